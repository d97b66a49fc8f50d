import { IntVector } from '@regatta/base/assembly';

/** The resolution steps of the last analysis, for the techniques that look back on it. */
export class Derivation {
  /** The true literals resolved on, the latest on the trail first. */
  readonly pivots: IntVector = new IntVector();
  /** The size of the conflict's clause, and then of each resolvent, without facts. */
  readonly sizes: IntVector = new IntVector();

  start(size: i32): void {
    this.pivots.clear();
    this.sizes.clear();
    this.sizes.push(size);
  }

  add(pivot: i32, size: i32): void {
    this.pivots.push(pivot);
    this.sizes.push(size);
  }
}
