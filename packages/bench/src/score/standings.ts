import { mean } from '../collections';
import type { Plan } from '../plan';
import { anytimeScore } from './anytime';
import { isRejected } from './judge';
import type { Race } from './scoreboard';

export interface Score {
  readonly solved: number;
  /** Mean seconds a race. */
  readonly par2: number;
  /** From 0 to 1, over the races of optimisation, if there are any. */
  readonly anytime?: number;
}

export interface Standing extends Score {
  readonly solver: string;
  readonly rank: number;
  /** The races that no other solver solved. */
  readonly unique: number;
  readonly wrong: number;
}

export interface Ranking {
  readonly races: number;
  readonly standings: readonly Standing[];
  /** The score of always choosing the solver that does best in a race. */
  readonly virtualBest: Score;
}

/** The score of some solvers, given by their places in the plan, as if they ran side by side. */
export function scoreOfTeam(team: readonly number[], races: readonly Race[], { timeLimit }: Plan): Score {
  const anytime = races.flatMap(({ entries, best }) =>
    best
      ? anytimeScore(
          team.map((solver) => entries[solver].improvements),
          best,
          timeLimit,
        )
      : [],
  );
  return {
    solved: races.filter(({ entries }) => team.some((solver) => entries[solver].status === 'solved')).length,
    par2: mean(
      races.map(({ entries }) =>
        team.reduce((best, solver) => Math.min(best, entries[solver].par2), Infinity),
      ),
    ),
    anytime: anytime.length > 0 ? mean(anytime) : undefined,
  };
}

/** Negative if `a` is better. */
export function byScore(a: Score, b: Score): number {
  return b.solved - a.solved || a.par2 - b.par2 || (b.anytime ?? 0) - (a.anytime ?? 0);
}

export function rankingOf(races: readonly Race[], plan: Plan): Ranking {
  const soleSolvers = races.flatMap(({ entries }) => {
    const solvers = entries.flatMap(({ status }, solver) => (status === 'solved' ? solver : []));
    return solvers.length === 1 ? solvers : [];
  });
  const scores = plan.solvers.map(({ name }, solver) => ({
    solver: name,
    ...scoreOfTeam([solver], races, plan),
    unique: soleSolvers.filter((sole) => sole === solver).length,
    wrong: races.filter(({ entries }) => isRejected(entries[solver])).length,
  }));
  scores.sort(byScore);
  return {
    races: races.length,
    standings: scores.map((score) => ({
      ...score,
      rank: 1 + scores.findIndex((other) => byScore(other, score) === 0),
    })),
    virtualBest: scoreOfTeam([...plan.solvers.keys()], races, plan),
  };
}
