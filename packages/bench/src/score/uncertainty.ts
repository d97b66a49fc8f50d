/** How far a ranking would hold on other instances like these. Seeds of one instance count as one observation. */
import { Random } from '@regatta/base';
import { groupBy, mean } from '../collections';
import type { Plan } from '../plan';
import { estimateMean, intervalOf, type Interval } from '../statistics';
import type { Entry, Race } from './scoreboard';
import { byScore, scoreOfTeam, type Score } from './standings';

/** Of fewer, resampling says too little. */
export const LEAST_INSTANCES = 5;
const RESAMPLINGS = 1000;
const TAIL = 0.025;
/** Added to every time, so that differences that nobody would wait for do not decide a mean. */
const SHIFT_SECONDS = 1;

export interface Difference {
  readonly value: number;
  readonly interval?: Interval;
}

export function byInstance(races: readonly Race[]): Race[][] {
  return [...groupBy(races, (race) => race.instance).values()];
}

/** For each solver of the plan, the ranks that it gets in 95% of resamplings of the instances (Efron's bootstrap). */
export function rankIntervals(races: readonly Race[], plan: Plan): Interval[] {
  const solvers = [...plan.solvers.keys()];
  const scores = byInstance(races).map((seeds) =>
    solvers.map((solver) => scoreOfTeam([solver], seeds, plan)),
  );
  const random = new Random(1);
  const ranks = solvers.map((): number[] => []);
  for (let round = 0; round < RESAMPLINGS; round++) {
    const drawn = scores.map(() => random.pick(scores));
    const totals = solvers.map((solver) => totalOf(drawn, solver));
    for (const solver of solvers) {
      ranks[solver].push(1 + totals.filter((other) => byScore(other, totals[solver]) < 0).length);
    }
  }
  const outer = Math.floor(TAIL * RESAMPLINGS);
  return ranks.map((own) => {
    own.sort((a, b) => a - b);
    return { low: own[outer], high: own[RESAMPLINGS - 1 - outer] };
  });
}

function totalOf(instances: readonly Score[][], solver: number): Score {
  const total = { solved: 0, par2: 0, anytime: 0 };
  for (const scores of instances) {
    total.solved += scores[solver].solved;
    total.par2 += scores[solver].par2;
    total.anytime += scores[solver].anytime ?? 0;
  }
  return total;
}

/** The mean of one difference an instance. */
export function differenceOf(values: readonly number[]): Difference | undefined {
  if (values.length === 0) return undefined;
  const estimate = estimateMean(values);
  return {
    value: estimate.value,
    interval: values.length < LEAST_INSTANCES ? undefined : intervalOf(estimate),
  };
}

/** The logarithm of some solvers' time over others', on the instances that one of them solved and none refused. */
export function timeDifference(
  races: readonly Race[],
  solvers: readonly number[],
  others: readonly number[],
): Difference | undefined {
  const levelOf = (entries: Entry[]) => mean(entries.map(({ par2 }) => Math.log(par2 + SHIFT_SECONDS)));
  const differences = byInstance(races).flatMap((seeds) => {
    const sides = [solvers, others].map((side) =>
      seeds.flatMap(({ entries }) => side.map((it) => entries[it])),
    );
    const isRefused = sides.some((side) =>
      side.every(({ status }) => status === 'error' || status === 'missing'),
    );
    const isSolved = sides.flat().some(({ status }) => status === 'solved');
    return isSolved && !isRefused ? levelOf(sides[0]) - levelOf(sides[1]) : [];
  });
  return differenceOf(differences);
}
