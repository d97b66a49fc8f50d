import { firstDifference } from '../costs';
import type { Cost } from '../plan';
import type { Improvement } from '../result';

/**
 * From 0 to 1. For costs that are not negative this is the MaxSAT Evaluation's (best + 1) / (cost + 1).
 * With several levels, the first one that differs counts.
 */
export function qualityOf(cost: Cost, best: Cost): number {
  const difference = firstDifference(cost, best);
  if (!difference) return 1;
  const [found, known] = difference.map(Number);
  return Math.max(0, 1 - Math.abs(found - known) / (Math.max(Math.abs(found), Math.abs(known)) + 1)) || 0;
}

/**
 * The quality of the best solution so far, averaged over the time limit, so being good early counts
 * (the idea of Berthold's primal integral). Several lists give the score of their solvers run together.
 */
export function anytimeScore(
  runs: readonly (readonly Improvement[])[],
  best: Cost,
  timeLimit: number,
): number {
  let score = 0;
  let reached = 0;
  for (const { seconds, cost } of runs.flat().sort((a, b) => a.seconds - b.seconds)) {
    const quality = Math.max(reached, qualityOf(cost, best));
    score += (quality - reached) * Math.max(0, 1 - seconds / timeLimit);
    reached = quality;
  }
  return score;
}
