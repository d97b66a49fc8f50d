/**
 * A clause learnt from a native cardinality constraint names the very literals that were true, although any others
 * would have done. Counting them in a tree of clauses (Bailleux and Boufkhad) gives the search variables for "so
 * many of these". The constraints stay, for the linear relaxation.
 */
import {
  FALSE_LITERAL,
  Role,
  TRUE_LITERAL,
  negate,
  positive,
  type Problem,
  type ProblemBuilder,
} from '@regatta/ir';
import { builderFor, extended } from '../extension';
import { limitsOf } from './limits';

/** The counters of all constraints together have about this many clauses at most. */
const MOST_CLAUSES = 15_000;
/** Shorter constraints have too few subsets for counting to save conflicts. */
const LEAST_INPUTS = 30;

/** A model may turn into several, since nothing keeps a counter from being too high. */
export function addCounters(problem: Problem): Problem {
  // "At most one" is explained by single literals anyway.
  const limits = limitsOf(problem.weightConstraints).filter(
    ({ inputs, most }) => most > 1 && inputs.length >= LEAST_INPUTS,
  );
  const clauses = limits.reduce((sum, { inputs, most }) => sum + inputs.length * (most + 1), 0);
  if (limits.length === 0 || clauses > MOST_CLAUSES) return problem;
  const builder = builderFor(problem);
  for (const { inputs, most } of limits) count(builder, inputs, most);
  return extended(problem, builder.build());
}

/** Forbids more than `most` true inputs. Entry `k` of the result is true if more than `k` are. */
function count(builder: ProblemBuilder, inputs: Int32Array, most: number): number[] {
  if (inputs.length === 1) return [inputs[0]];
  const middle = inputs.length >> 1;
  const left = [TRUE_LITERAL, ...count(builder, inputs.subarray(0, middle), most)];
  const right = [TRUE_LITERAL, ...count(builder, inputs.subarray(middle), most)];
  const outputs = Array.from({ length: Math.min(inputs.length, most) }, () =>
    positive(builder.newVariable(Role.Counter)),
  );
  const atLeast = [TRUE_LITERAL, ...outputs, FALSE_LITERAL];
  left.forEach((leftReaches, fromLeft) => {
    right.slice(0, most + 2 - fromLeft).forEach((rightReaches, fromRight) => {
      builder.addShortClause(negate(leftReaches), negate(rightReaches), atLeast[fromLeft + fromRight]);
    });
  });
  return outputs;
}
