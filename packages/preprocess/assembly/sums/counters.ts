/**
 * A clause learnt from a native cardinality constraint names the very literals that were true, although any others
 * would have done. Counting them in a tree of clauses (Bailleux and Boufkhad) gives the search variables for "so
 * many of these". The constraints stay, for the linear relaxation.
 */
import { IntVector } from '@regatta/base/assembly';
import { FALSE_LITERAL, negate, positive, Role, TRUE_LITERAL, WeightConstraints } from '@regatta/ir/assembly';
import { addShortClause, newVariable } from './builder';
import { Limit, limitsOf } from './limits';

/** The counters of all constraints together have about this many clauses at most. */
const MOST_CLAUSES: f64 = 15_000;
/** Shorter constraints have too few subsets for counting to save conflicts. */
const LEAST_INPUTS = 30;

/** A model may turn into several, since nothing keeps a counter from being too high. */
export function addCounters(constraints: WeightConstraints): void {
  // "At most one" is explained by single literals anyway.
  const limits = limitsOf(constraints).filter(
    (limit: Limit) => limit.most > 1 && limit.inputs.length >= LEAST_INPUTS,
  );
  const clauses = limits.reduce<f64>(
    (sum: f64, limit: Limit) => sum + f64(limit.inputs.length) * (limit.most + 1),
    0,
  );
  if (clauses > MOST_CLAUSES) return;
  for (let index = 0; index < limits.length; index++) count(limits[index], 0, limits[index].inputs.length);
}

/** Holds a range of the inputs to the limit. Entry `k` of the result is true if at least `k` of them are. */
function count(limit: Limit, start: i32, end: i32): IntVector {
  const atLeast = IntVector.of(TRUE_LITERAL);
  if (end - start === 1) {
    atLeast.push(limit.inputs[start]);
    return atLeast;
  }
  const left = count(limit, start, (start + end) >> 1);
  const right = count(limit, (start + end) >> 1, end);
  while (atLeast.length <= min(end - start, limit.most)) atLeast.push(positive(newVariable(Role.Counter)));
  for (let fromLeft = 0; fromLeft < left.length; fromLeft++) {
    for (let fromRight = 0; fromRight < right.length && fromLeft + fromRight <= limit.most + 1; fromRight++) {
      const total = fromLeft + fromRight;
      const reaches = total <= limit.most ? atLeast.data[total] : FALSE_LITERAL;
      addShortClause(negate(left.data[fromLeft]), negate(right.data[fromRight]), reaches);
    }
  }
  return atLeast;
}
