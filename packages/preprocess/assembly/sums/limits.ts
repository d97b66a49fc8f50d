import { Ints, sliceOf } from '@regatta/base/assembly';
import { negate, TRUE_LITERAL, WeightConstraints } from '@regatta/ir/assembly';

export class Limit {
  /** `most` of the inputs may be true. */
  constructor(
    readonly inputs: Ints,
    readonly most: i32,
  ) {}
}

/** The constraints that always hold and have no weights but 1. */
export function limitsOf(constraints: WeightConstraints): Limit[] {
  const sums = constraints.sums;
  const limits: Limit[] = [];
  for (let index = 0; index < sums.count; index++) {
    if (constraints.heads[index] !== TRUE_LITERAL || sums.totalOf(index) !== sums.sizeOf(index)) continue;
    const inputs = sliceOf(sums.items, sums.starts[index], sums.starts[index + 1]);
    for (let place = 0; place < inputs.length; place++) inputs[place] = negate(inputs[place]);
    limits.push(new Limit(inputs, inputs.length - i32(constraints.bounds[index])));
  }
  return limits;
}
