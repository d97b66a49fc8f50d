import { RegattaError } from '@regatta/base';
import { counted, least } from '../collections';
import type { Solver } from '../plan';
import { isRejected } from './judge';
import type { Scoreboard } from './scoreboard';
import { byScore, scoreOfTeam, type Score } from './standings';

/** Every team is tried while teams times races stays below this. */
const EXHAUSTIVE_WORK = 2_000_000;

type Team = readonly number[];
type Order = (a: Team, b: Team) => number;

export interface Lane {
  readonly solver: Solver;
  /** Of this lane and those before it together. */
  readonly score: Score;
}

/** The configurations whose virtual best solver ranks highest, each next one adding the most. */
export function pickLanes({ plan, races, runs }: Scoreboard, count: number, takesOutsiders = false): Lane[] {
  const erring = new Set(runs.filter(isRejected).map((run) => run.solver));
  const candidates = plan.solvers.flatMap(({ name, options, threads }, solver) =>
    (options || takesOutsiders) && threads === 1 && !erring.has(name) ? solver : [],
  );
  if (count > candidates.length) {
    throw new RegattaError(
      'option',
      `cannot pick ${counted(count, 'lane')} from ${counted(candidates.length, 'configuration')}: ` +
        `only those on one thread without a wrong answer count${takesOutsiders ? '' : ', and outside solvers only with --outside'}`,
    );
  }
  const scores = new WeakMap<Team, Score>();
  const scoreOf = (team: Team) => {
    const score = scores.get(team) ?? scoreOfTeam(team, races, plan);
    scores.set(team, score);
    return score;
  };
  const order: Order = (a, b) => byScore(scoreOf(a), scoreOf(b));

  // Ties go to the earlier candidate, so to the one that is better alone.
  const ranked = candidates
    .map((solver) => [solver])
    .sort(order)
    .flat();
  const isAffordable = binomial(ranked.length, count) * races.length <= EXHAUSTIVE_WORK;
  const team = isAffordable
    ? least(teamsOf(ranked, count), order)
    : improvedBySwaps(greedyTeam(ranked, count, order), ranked, order);
  return greedyTeam(team, count, order).map((solver, lane, lanes) => ({
    solver: plan.solvers[solver],
    score: scoreOf(lanes.slice(0, lane + 1)),
  }));
}

function binomial(n: number, k: number): number {
  let product = 1;
  for (let i = 1; i <= k; i++) product *= (n - k + i) / i;
  return product;
}

function teamsOf(candidates: Team, count: number): Team[] {
  if (count === 0) return [[]];
  return candidates
    .slice(0, candidates.length - count + 1)
    .flatMap((first, index) =>
      teamsOf(candidates.slice(index + 1), count - 1).map((rest) => [first, ...rest]),
    );
}

function greedyTeam(candidates: Team, count: number, order: Order): Team {
  let team: Team = [];
  while (team.length < count) {
    const others = candidates.filter((solver) => !team.includes(solver));
    team = least(
      others.map((solver) => [...team, solver]),
      order,
    );
  }
  return team;
}

function improvedBySwaps(start: Team, candidates: Team, order: Order): Team {
  for (let team = start; ;) {
    const others = candidates.filter((solver) => !team.includes(solver));
    const swaps = team.flatMap((_, lane) => others.map((solver) => team.with(lane, solver)));
    const best = least([team, ...swaps], order);
    if (best === team) return team;
    team = best;
  }
}
