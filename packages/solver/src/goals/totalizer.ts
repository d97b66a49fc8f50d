/**
 * Counts true literals in unary, with a tree of clauses (Bailleux and Boufkhad) that is only built as far as
 * it is asked (Martins et al.). Outputs are forced up, never down, which is all that minimising needs.
 */
import { IntVector } from '@regatta/base';
import type { Solver } from '../solver';

export class Totalizer {
  readonly size: number;
  /** Output `k` is true if more than `k` inputs are. */
  private readonly outputs: number[] = [];
  private readonly halves: readonly [Totalizer, Totalizer] | undefined;

  constructor(
    private readonly solver: Solver,
    inputs: Int32Array,
  ) {
    this.size = inputs.length;
    const middle = inputs.length >> 1;
    if (middle === 0) this.outputs.push(inputs[0]);
    else
      this.halves = [
        new Totalizer(solver, inputs.subarray(0, middle)),
        new Totalizer(solver, inputs.subarray(middle)),
      ];
  }

  /** A literal that is true if at least `count` inputs are, for a count from 1 to `size`. */
  atLeast(count: number): number {
    while (this.halves && this.outputs.length < count) this.addOutput(this.halves[0], this.halves[1]);
    return this.outputs[count - 1];
  }

  private addOutput(left: Totalizer, right: Totalizer): void {
    const output = this.solver.addPrivateVariable();
    const count = this.outputs.push(output);
    for (let fromLeft = Math.max(0, count - right.size); fromLeft <= Math.min(count, left.size); fromLeft++) {
      const clause = IntVector.from([output]);
      if (fromLeft > 0) clause.push(left.atLeast(fromLeft) ^ 1);
      if (fromLeft < count) clause.push(right.atLeast(count - fromLeft) ^ 1);
      this.solver.parts.store.require(clause);
    }
  }
}
