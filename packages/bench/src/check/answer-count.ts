import type { Result } from '../result';
import type { Observation } from './answer';

/** How many answers a run found, if that is all there are. Of an optimisation problem, the optimal ones count. */
export function answerCountOf(
  { task, output, ending }: Observation,
  { verdict, cost }: Pick<Result, 'verdict' | 'cost'>,
): number | undefined {
  if (verdict === 'UNSAT') return 0;
  if (!verdict || ending.exceeded || !output.isExhausted || output.showsConsequences) return undefined;
  if (!cost) return output.models;
  // Otherwise the models are the steps towards the optimum. clasp leaves out the count if it is 1.
  const mode = [...task.command.join(' ').matchAll(/--opt-mode[= ](\w+)/g)].at(-1)?.[1];
  const enumeratesOptima = verdict === 'OPTIMUM' && mode?.toLowerCase() === 'optn';
  return enumeratesOptima ? (output.optimalModels ?? 1) : undefined;
}
