import type { PriorityScale } from '../cost-scale';
import type { ProblemBuilder } from '../problem-builder';
import { binaryDigits, columnsOf, divideUntilSafe, divided, totalOf } from './long-division';
import type { BigTerm, WeightedSum } from './weighted-sum';

/** Adds `sum` as the next priority to minimise, less significant than those before, in as many levels as it needs. */
export function addSumObjective(builder: ProblemBuilder, sum: WeightedSum): PriorityScale {
  if (sum.isSafe) {
    const offset = builder.addObjectiveLevel(sum.literals.data, sum.weights.data, sum.literals.length);
    return { offset: BigInt(offset), units: [1n] };
  }
  const { constant, terms } = sum.normalForm();
  const levels = levelsOf(builder, terms).reverse();
  for (const level of levels) builder.addObjectiveLevel(...columnsOf(level.terms));
  return { offset: constant, units: levels.map(({ unit }) => unit) };
}

interface Level {
  readonly unit: bigint;
  readonly terms: readonly BigTerm[];
}

/** Least significant first. */
function levelsOf(builder: ProblemBuilder, terms: BigTerm[]): Level[] {
  const levels: Level[] = [];
  let unit = 1n;
  const highest = divideUntilSafe(terms, (dividend, divisor) => {
    const { quotients, remainders } = divided(dividend, divisor);
    // A level must stay below a unit of the next, so remainders that can carry are replaced by their binary digits.
    const mayCarry = totalOf(remainders) >= divisor;
    const low = divided(mayCarry ? binaryDigits(builder, remainders, 0n, 1n) : remainders, divisor);
    if (low.remainders.length > 0) levels.push({ unit, terms: low.remainders });
    unit *= divisor;
    return quotients.concat(low.quotients);
  });
  return [...levels, { unit, terms: highest }];
}
