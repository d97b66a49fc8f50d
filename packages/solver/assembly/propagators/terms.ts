import { IntVector, Vector } from '@regatta/base/assembly';
import { Propagator } from '../core/propagator';

/** A linear constraint in whole numbers: its true literals must weigh `degree`. */
export class Terms {
  readonly literals: IntVector = new IntVector();
  readonly weights: Vector<i64> = new Vector<i64>();
  degree: i64 = 0;

  get length(): i32 {
    return this.literals.length;
  }

  /** The false literals among those that are pushed from now on may weigh `room`. */
  start(room: i64): void {
    this.truncate(0);
    this.degree = -room;
  }

  @inline push(literal: i32, weight: i64): void {
    this.literals.push(literal);
    this.weights.push(weight);
    this.degree += weight;
  }

  @inline put(index: i32, literal: i32, weight: i64): void {
    this.literals.data[index] = literal;
    this.weights.data[index] = weight;
  }

  /** Leaves the degree as it is. */
  truncate(length: i32): void {
    this.literals.length = this.weights.length = length;
  }

  weightOf(literal: i32): i64 {
    for (let index = 0; index < this.length; index++)
      if (this.literals.data[index] === literal) return this.weights.data[index];
    return 0;
  }

  total(): i64 {
    let total: i64 = 0;
    for (let index = 0; index < this.length; index++) total += this.weights.data[index];
    return total;
  }

  /** The share of the weight that watches would need. The first term must be the heaviest. */
  watchedShare(): f64 {
    return f64(this.degree + this.weights.data[0]) / f64(this.total());
  }
}

export abstract class LinearPropagator implements Propagator {
  abstract propagate(): bool;
  abstract undo(size: i32): void;
  abstract explain(payload: i32, detail: i32, out: IntVector): void;
  /** Like `explain`, but gives the whole constraint. Returns false if the reason is not one linear constraint. */
  abstract explainLinearly(payload: i32, detail: i32, out: Terms): bool;
}
