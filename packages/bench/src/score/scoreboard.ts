import { groupBy, least } from '../collections';
import { isCheaper } from '../costs';
import { keyOf, type Cost, type Plan } from '../plan';
import type { Improvement } from '../result';
import type { Results } from '../store/load-results';
import { isRejected, judge, type Judged, type Status } from './judge';

/** PAR-2 counts a run that solves nothing as twice the time limit. */
export const PENALTY = 2;

/** How one solver did in one race. */
export interface Entry {
  readonly status: Status | 'missing';
  /** The time taken if it is solved, and the penalty if not. */
  readonly par2: number;
  readonly cost?: Cost;
  readonly improvements: readonly Improvement[];
  /** The repeat that counts. */
  readonly run?: Judged;
}

/** One instance with one seed. */
export interface Race {
  readonly instance: string;
  readonly family: string;
  readonly seed: number;
  /** The best cost known, if the instance is one of optimisation. */
  readonly best?: Cost;
  /** In the order of the plan's solvers. */
  readonly entries: readonly Entry[];
}

export interface Scoreboard {
  readonly plan: Plan;
  readonly runs: readonly Judged[];
  readonly races: readonly Race[];
}

export function scoreboardOf(results: Results): Scoreboard {
  const { plan } = results;
  const runs = judge(results);
  const byInstance = groupBy(runs, (run) => run.instance);
  const repeats = groupBy(runs, (run) => keyOf({ ...run, repeat: 0 }));
  const races = plan.instances.flatMap(({ name: instance, family, expected }) => {
    const best = expected?.cost ?? bestCost(byInstance.get(instance) ?? []);
    return plan.seeds.map((seed) => {
      const groups = plan.solvers.map(({ name }) =>
        repeats.get(keyOf({ solver: name, instance, seed, repeat: 0 })),
      );
      return { instance, family, seed, best, entries: groups.map((group) => entryOf(group ?? [], plan)) };
    });
  });
  return { plan, runs, races };
}

export function bestCost(runs: readonly Judged[]): Cost | undefined {
  const costs = runs.filter(counts).flatMap(({ cost }) => (cost ? [cost] : []));
  return costs.length > 0 ? least(costs, (a, b) => (isCheaper(a, b) ? -1 : 0)) : undefined;
}

export function counts(run: Judged): boolean {
  return run.status === 'solved' || run.status === 'feasible';
}

/** Of several repeats the median counts, but one wrong answer spoils them all. */
function entryOf(repeats: readonly Judged[], { timeLimit }: Plan): Entry {
  const penalty = PENALTY * timeLimit;
  const par2 = (run: Judged) => (run.status === 'solved' ? run.seconds : penalty);
  const run =
    repeats.find(isRejected) ?? repeats.toSorted((a, b) => par2(a) - par2(b)).at(repeats.length >> 1);
  if (!run || !counts(run)) return { status: run?.status ?? 'missing', par2: penalty, improvements: [], run };
  return { status: run.status, par2: par2(run), cost: run.cost, improvements: run.improvements ?? [], run };
}
