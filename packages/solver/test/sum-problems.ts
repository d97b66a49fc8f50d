/** Problems with sums, for the methods that count. */
import { negative, positive, TRUE_LITERAL } from '@regatta/ir';

export const range = (count) => Array.from({ length: count }, (_, index) => index);

export function pigeons(holes) {
  const sits = (pigeon, hole) => 1 + pigeon * holes + hole;
  const isAlone = (hole) => range(holes + 1).map((pigeon) => [negative(sits(pigeon, hole)), 1]);
  return {
    variables: holes * (holes + 1),
    clauses: range(holes + 1).map((pigeon) => range(holes).map((hole) => positive(sits(pigeon, hole)))),
    sums: range(holes).map((hole) => ({ head: TRUE_LITERAL, bound: holes, terms: isAlone(hole) })),
  };
}

/** Some sums must reach half their weight, for the least cost. Most weights are multiples of `scale`, nearly. */
export function knapsacks(random, variables, scale) {
  const literal = (variable) => (random.chance(0.95) ? positive : negative)(variable + 1);
  const weight = () =>
    (1 + random.below(20)) * random.pick([scale, scale, scale, scale, 1]) + random.below(3);
  const terms = () =>
    range(variables)
      .filter(() => random.chance(0.9))
      .map((variable) => [literal(variable), weight()]);
  const sums = range(3 + random.below(6)).map(() => terms());
  return {
    variables,
    clauses: range(random.below(12)).map((first) => [
      literal(first) ^ 1,
      literal(first + 1 + random.below(4)) ^ 1,
    ]),
    sums: sums.map((sum) => ({
      head: TRUE_LITERAL,
      terms: sum,
      bound: Math.ceil(sum.reduce((total, [, part]) => total + part, 0) / 2),
    })),
    objective: range(1 + random.below(2)).map(() => terms()),
  };
}
