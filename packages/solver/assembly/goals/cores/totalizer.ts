/**
 * Counts true literals in unary, with a tree of clauses (Bailleux and Boufkhad) that is only built as far as
 * it is asked (Martins et al.). Outputs are forced up, never down, which is all that minimising needs.
 */
import { Ints, IntVector } from '@regatta/base/assembly';
import { negate } from '@regatta/ir/assembly';
import { ClauseStore } from '../../core/clause-store';
import { Variables } from '../../variables';

export class Totalizer {
  readonly size: i32;
  /** Output `k` is true if more than `k` inputs are. */
  private readonly outputs: IntVector = new IntVector(1);
  private left: Totalizer | null = null;
  private right: Totalizer | null = null;

  constructor(
    private readonly variables: Variables,
    private readonly store: ClauseStore,
    inputs: Ints,
    start: i32,
    end: i32,
    /** Whether to add that each output implies the one before it. */
    private readonly isOrdered: bool = false,
  ) {
    this.size = end - start;
    const middle = (start + end) >> 1;
    if (middle === start) this.outputs.push(inputs[start]);
    else {
      this.left = new Totalizer(variables, store, inputs, start, middle);
      this.right = new Totalizer(variables, store, inputs, middle, end);
    }
  }

  /** A literal that is true if at least `count` inputs are, for a count from 1 to `size`. */
  atLeast(count: i32): i32 {
    while (this.outputs.length < count) this.addOutput(this.left!, this.right!);
    return this.outputs.data[count - 1];
  }

  private addOutput(left: Totalizer, right: Totalizer): void {
    const output = this.variables.addPrivate();
    this.outputs.push(output);
    const count = this.outputs.length;
    const clause = IntVector.of(output);
    for (let fromLeft = max(0, count - right.size); fromLeft <= min(count, left.size); fromLeft++) {
      clause.length = 1;
      if (fromLeft > 0) clause.push(negate(left.atLeast(fromLeft)));
      if (fromLeft < count) clause.push(negate(right.atLeast(count - fromLeft)));
      this.store.require(clause);
    }
    if (this.isOrdered && count > 1) this.store.requireIf(output, this.outputs.data[count - 2]);
  }
}
