/** Brings a results folder in line with a suite that has changed since. */
import { counted, groupBy } from '../collections';
import { keyOf, runsOf, type Limits, type Plan, type PlannedRun } from '../plan';
import type { Result } from '../result';
import { keepAside, resultsKeptAside } from '../store/earlier';
import type { ResultStore } from '../store/result-store';
import { setupOf } from './task';

const MOST_LISTED_CAUSES = 10;

export function adaptToChanges(store: ResultStore, plan: Plan, tell: (message: string) => void): void {
  const before = store.storedPlan ?? plan;
  const results = new Map(store.all().map((result) => [keyOf(result), result]));
  const outdated: PlannedRun[] = [];
  let hasChanged = false;
  for (const run of runsOf(plan)) {
    const [key, setup] = [keyOf(run.id), setupOf(run, plan)];
    const result = results.get(key);
    if (!result || result.setup === setup) continue;
    hasChanged = true;
    const onlyLimitsDiffer = result.setup === setupOf(run, { ...plan, ...limitsOf(before) });
    if (onlyLimitsDiffer && standsUnder(plan, before, run, result)) {
      results.set(key, { ...result, setup });
    } else {
      results.delete(key);
      outdated.push(run);
    }
  }
  const copy = hasChanged && keepAside(store.folder, before, store.all(), 'changed');
  const restored = restore(results, plan, store.folder);
  if (hasChanged || restored > 0) store.replaceAll([...results.values()]);

  const redone = outdated.filter(({ id }) => !results.has(keyOf(id)));
  const causes = [...groupBy(redone, (run) => causeOf(run, before, plan))];
  for (const [cause, runs] of causes.slice(0, MOST_LISTED_CAUSES)) {
    tell(`Redoing ${counted(runs.length, 'run')}, as ${cause}.`);
  }
  const others = causes.slice(MOST_LISTED_CAUSES).flatMap(([, runs]) => runs);
  if (others.length > 0) tell(`Redoing ${counted(others.length, 'run')} for other such changes.`);
  if (restored > 0) tell(`Taking back ${counted(restored, 'earlier result')} of this same setup.`);
  if (copy) tell(`The results so far are kept in ${copy}.`);
}

function limitsOf({ timeLimit, memoryLimit }: Limits): Limits {
  return { timeLimit, memoryLimit };
}

/** Whether a run would have gone just the same under other limits. */
function standsUnder(now: Limits, before: Limits, { solver }: PlannedRun, result: Result): boolean {
  const { outcome, seconds, megabytes = 0 } = result;
  const isKnownToSolver = (limit: keyof Limits) => solver.command.some((word) => word.includes(`{${limit}}`));
  const timeStands =
    now.timeLimit === before.timeLimit ||
    (!isKnownToSolver('timeLimit') && outcome !== 'timeout' && seconds <= now.timeLimit);
  const memoryStands =
    now.memoryLimit === before.memoryLimit ||
    (!isKnownToSolver('memoryLimit') && outcome !== 'memout' && megabytes <= (now.memoryLimit ?? Infinity));
  return timeStands && memoryStands;
}

/** A typo that is mended costs nothing: what it displaced comes back, unless the user has since discarded it. */
function restore(results: Map<string, Result>, plan: Plan, out: string): number {
  const missing = [...runsOf(plan)].filter(({ id }) => !results.has(keyOf(id)));
  if (missing.length === 0) return 0;
  const wanted = new Map(missing.map((run) => [keyOf(run.id), setupOf(run, plan)]));
  const sizeBefore = results.size;
  for (const { result, wasRedone } of resultsKeptAside(out)) {
    const key = keyOf(result);
    if (wanted.get(key) !== result.setup) continue;
    wanted.delete(key);
    if (!wasRedone) results.set(key, result);
  }
  return results.size - sizeBefore;
}

function causeOf({ solver, instance }: PlannedRun, before: Plan, now: Plan): string {
  const differ = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);
  const oldSolver = before.solvers.find(({ name }) => name === solver.name) ?? solver;
  const oldInstance = before.instances.find(({ name }) => name === instance.name) ?? instance;
  if (differ(oldSolver.command, solver.command)) return `the command of '${solver.name}' has changed`;
  if (oldSolver.version !== solver.version) return `the build of '${solver.name}' has changed`;
  if (oldSolver.threads !== solver.threads || oldSolver.check !== solver.check) {
    return `the settings of '${solver.name}' have changed`;
  }
  if (oldInstance.digest !== instance.digest || !oldInstance.answers !== !instance.answers)
    return `the instance '${instance.name}' has changed`;
  if (differ(before.measures, now.measures)) return 'the measures have changed';
  if (before.timeLimit !== now.timeLimit) return 'the time limit has changed';
  return before.memoryLimit === now.memoryLimit ? 'their setup has changed' : 'the memory limit has changed';
}
