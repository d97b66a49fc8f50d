import { RegattaError } from '@regatta/base';
import { groupBy } from '../collections';
import type { Instance, Solver } from '../plan';
import type { Judged } from '../score/judge';
import type { Scoreboard } from '../score/scoreboard';

/** The repeats of one solver on one instance with one seed, before and after. */
export interface Pair {
  readonly instance: string;
  readonly seed: number;
  readonly before: readonly Judged[];
  /** Empty if the new results lack it. */
  readonly after: readonly Judged[];
}

export interface Matchup {
  readonly before: Solver;
  readonly after?: Solver;
  /** One for each race of which the base has results. */
  readonly pairs: readonly Pair[];
}

/** Solvers are matched by name. Two results with one solver each are matched whatever the names. */
export function matchupsOf(base: Scoreboard, next: Scoreboard): Matchup[] {
  const isDuel = base.plan.solvers.length === 1 && next.plan.solvers.length === 1;
  const matchups = base.plan.solvers.map((before) => {
    const after = next.plan.solvers.find(({ name }) => isDuel || name === before.name);
    const newRuns = racesOf(next, after);
    const pairs = [...racesOf(base, before)].map(([race, runs]) => {
      const [{ instance, seed }] = runs;
      return { instance, seed, before: runs, after: newRuns.get(race) ?? [] };
    });
    return { before, after, pairs };
  });
  if (matchups.some(({ pairs }) => pairs.some(({ after }) => after.length > 0))) return matchups;
  throw new RegattaError(
    'input',
    'the two results have no run in common: solvers, instances and seeds must match',
  );
}

function racesOf({ runs }: Scoreboard, solver: Solver | undefined): Map<string, Judged[]> {
  const own = runs.filter((run) => run.solver === solver?.name);
  return groupBy(own, ({ instance, seed }) => `${seed} ${instance}`);
}

/** They are compared all the same: a changed encoding may be just what is on trial. */
export function changedInstances(base: Scoreboard, next: Scoreboard): Instance[] {
  const digests = new Map(base.plan.instances.map(({ name, digest }) => [name, digest]));
  return next.plan.instances.filter(({ name, digest }) => (digests.get(name) ?? digest) !== digest);
}
