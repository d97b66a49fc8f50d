import { TRUE_LITERAL, negate, type WeightConstraints } from '@regatta/ir';

export interface Limit {
  readonly inputs: Int32Array;
  /** How many of them may be true. */
  readonly most: number;
}

/** The constraints that always hold and have no weights but 1. */
export function limitsOf({ heads, bounds, starts, items, weights }: WeightConstraints): Limit[] {
  const limits: Limit[] = [];
  heads.forEach((head, index) => {
    const [start, end] = [starts[index], starts[index + 1]];
    if (head !== TRUE_LITERAL || weights.subarray(start, end).some((weight) => weight !== 1)) return;
    limits.push({ inputs: items.subarray(start, end).map(negate), most: end - start - bounds[index] });
  });
  return limits;
}
