/** Discards results at the user's wish, so that their runs count as missing. */
import { counted } from '../collections';
import { namesMatching } from '../names';
import { keyOf, runsOf, type Plan } from '../plan';
import { isRejected, judge, type Judged } from '../score/judge';
import { keepAside } from '../store/earlier';
import type { ResultStore } from '../store/result-store';
import { forgetGroundProgram } from './inputs';

const KINDS = {
  failed: (run: Judged) => run.status === 'error' || run.message !== undefined,
  wrong: isRejected,
  unsolved: (run: Judged) => run.status !== 'solved',
  all: () => true,
};

export type RedoKind = keyof typeof KINDS;
export const REDO_KINDS = Object.keys(KINDS) as RedoKind[];

export interface Redo {
  readonly kinds: readonly RedoKind[];
  /** Names, in which `*` stands for anything. Without any, all are meant. */
  readonly solvers?: readonly string[];
  readonly instances?: readonly string[];
}

/** Throws if a pattern matches nothing. */
export function selectionOf(redo: Redo, plan: Plan): (run: Judged) => boolean {
  const { kinds, solvers = ['*'], instances = ['*'] } = redo;
  const solverNames = new Set(solvers.flatMap((it) => namesMatching(it, plan.solvers, 'solver')));
  const instanceNames = new Set(instances.flatMap((it) => namesMatching(it, plan.instances, 'instance')));
  return (run) =>
    solverNames.has(run.solver) && instanceNames.has(run.instance) && kinds.some((kind) => KINDS[kind](run));
}

export function discard(
  store: ResultStore,
  plan: Plan,
  isChosen: (run: Judged) => boolean,
  tell: (message: string) => void,
): void {
  const results = [...runsOf(plan)].flatMap(({ id }) => store.get(keyOf(id)) ?? []);
  const chosen = judge({ plan, results }).filter(isChosen);
  if (chosen.length === 0) return tell('There is no such result to redo.');

  const copy = keepAside(store.folder, plan, store.all(), 'redone');
  const keys = new Set(chosen.map(keyOf));
  store.replaceAll(store.all().filter((result) => !keys.has(keyOf(result))));
  // A file that it includes may be why it is redone.
  const names = new Set(chosen.map((run) => run.instance));
  for (const instance of plan.instances) {
    if (names.has(instance.name)) forgetGroundProgram(instance, store.folder);
  }
  tell(`Redoing ${counted(chosen.length, 'run')}, as asked. The results so far are kept in ${copy}.`);
}
