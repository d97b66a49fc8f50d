import { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';

/** A sum: a constant, and a non-zero weight for each of some literals that are not constant. */
export class WeightedLiterals {
  readonly literals = new IntVector();
  readonly weights: number[] = [];
  constant = 0;
  /** The totals of the negative and of the positive weights. */
  least = 0;
  most = 0;
  /** For a translation's own use: an assignment asks for the same bounds on behalf of neighbouring values. */
  translatedBounds: Map<number, number> | undefined = undefined;

  static counting(literals: Iterable<number>): WeightedLiterals {
    const sum = new WeightedLiterals();
    for (const literal of literals) sum.add(literal, 1);
    return sum;
  }

  add(literal: number, weight: number): void {
    if (literal === ALWAYS) {
      this.constant += weight;
      // Once it has left the exact integers, it must not come back.
      if (!Number.isSafeInteger(this.constant)) this.constant = NaN;
    } else if (weight !== 0) {
      this.literals.push(literal);
      this.weights.push(weight);
      if (weight < 0) this.least += weight;
      else this.most += weight;
    }
  }

  /** Whether all sums that can arise, and their differences, are exact. */
  isExact(): boolean {
    const { constant, least, most } = this;
    return Math.max(most - least, -constant - least, constant + most) <= Number.MAX_SAFE_INTEGER;
  }
}
