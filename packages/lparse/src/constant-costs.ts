import { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';

/** Costs for a format that has no constants: exactly one of an atom and its negation holds. */
export function withoutConstants(literals: IntVector, weights: ArrayLike<number>): [IntVector, number[]] {
  const signed = new IntVector();
  const signedWeights: number[] = [];
  literals.view().forEach((literal, index) => {
    for (const part of literal === ALWAYS ? [1, -1] : [literal]) {
      signed.push(part);
      signedWeights.push(weights[index]);
    }
  });
  return [signed, signedWeights];
}
