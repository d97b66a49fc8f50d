import type { Integer } from '@regatta/base';
import { negate } from '../literals';
import type { ProblemBuilder } from '../problem-builder';
import { binaryDigits, columnsOf, divideUntilSafe, divided, totalOf } from './long-division';
import type { BigTerm, WeightedSum } from './weighted-sum';

/** Makes `head` true exactly when `sum` is at least `bound`. A plain inequality has the head `TRUE_LITERAL`. */
export function addSumConstraint(
  builder: ProblemBuilder,
  head: number,
  sum: WeightedSum,
  bound: Integer,
): void {
  if (sum.isSafe) {
    // A bound that this rounds is beyond the sum's range, before and after.
    return builder.addWeightConstraint(
      head,
      sum.literals.data,
      sum.weights.data,
      Number(bound),
      sum.literals.length,
    );
  }
  const { constant, terms } = sum.normalForm();
  addHugeConstraint(builder, head, terms, BigInt(bound) - constant);
}

function addHugeConstraint(builder: ProblemBuilder, head: number, terms: BigTerm[], bound: bigint): void {
  if (bound <= 0n) return builder.addShortClause(head);
  if (bound > totalOf(terms)) return builder.addShortClause(negate(head));
  const saturated = terms.map(({ literal, weight }) => ({
    literal,
    weight: weight < bound ? weight : bound,
  }));
  const safe = divideUntilSafe(saturated, (dividend, divisor) => {
    // Raising both sides to make the bound a multiple of the divisor leaves only the carry to matter.
    const padding = (divisor - (bound % divisor)) % divisor;
    const { quotients, remainders } = divided(dividend, divisor);
    bound = (bound + padding) / divisor;
    return quotients.concat(binaryDigits(builder, remainders, padding, divisor));
  });
  builder.addWeightConstraint(head, ...columnsOf(safe), Number(bound));
}
