import { Floats, FloatVector, Ints, IntVector, withRoom, zeros } from '@regatta/base/assembly';
import { FALSE_LITERAL, negate, TRUE_LITERAL, variableOf } from '@regatta/ir/assembly';

/** A sum of weighted literals in normal form: a constant, and positive integer weights on distinct variables. */
export class LinearSum {
  readonly literals: IntVector = new IntVector();
  readonly weights: FloatVector = new FloatVector();
  constant: f64 = 0;
  total: f64 = 0;
  /** For each variable, one more than its place in `literals` while a sum is being read, else 0. */
  private places: Ints = zeros<i32>(0);

  /** Starts a new sum, which is in normal form again after `finish`. */
  clear(): void {
    this.literals.clear();
    this.weights.clear();
    this.constant = this.total = 0;
  }

  add(literal: i32, weight: f64): void {
    if (literal === TRUE_LITERAL) this.constant += weight;
    if (literal <= FALSE_LITERAL) return;
    const variable = variableOf(literal);
    this.places = withRoom(this.places, variable + 1);
    const place = this.places[variable] - 1;
    if (place < 0) {
      this.literals.push(literal);
      this.weights.push(weight);
      this.places[variable] = this.literals.length;
    } else if (this.literals.data[place] === literal) {
      this.weights.data[place] += weight;
    } else {
      this.constant += weight;
      this.weights.data[place] -= weight;
    }
  }

  finish(): void {
    const literals = this.literals.data;
    const weights = this.weights.data;
    let kept = 0;
    for (let index = 0; index < this.literals.length; index++) {
      const literal = literals[index];
      const weight = weights[index];
      this.places[variableOf(literal)] = 0;
      if (weight === 0) continue;
      if (weight < 0) this.constant += weight;
      literals[kept] = weight < 0 ? negate(literal) : literal;
      weights[kept++] = abs(weight);
      this.total += abs(weight);
    }
    this.literals.length = this.weights.length = kept;
  }

  leastWeight(): f64 {
    let least = Infinity;
    for (let index = 0; index < this.weights.length; index++) least = min(least, this.weights.data[index]);
    return least;
  }

  /** Makes the weights as small as "at least `bound`", a positive number, allows. Returns the new bound. */
  reduceFor(bound: f64): f64 {
    const weights = this.weights.data;
    const divisor = commonDivisorBelow(bound, weights, this.weights.length);
    const reduced = f64((i64(bound) + divisor - 1) / divisor);
    this.total = 0;
    for (let index = 0; index < this.weights.length; index++) {
      weights[index] = weights[index] < bound ? weights[index] / f64(divisor) : reduced;
      this.total += weights[index];
    }
    return reduced;
  }
}

/** The greatest common divisor of the weights below `bound`, or that itself if there are none. */
function commonDivisorBelow(bound: f64, weights: Floats, count: i32): i64 {
  let divisor: i64 = 0;
  for (let index = 0; index < count && divisor !== 1; index++) {
    if (weights[index] >= bound) continue;
    for (let other = i64(weights[index]); other > 0;) {
      const remainder = divisor % other;
      divisor = other;
      other = remainder;
    }
  }
  return divisor > 0 ? divisor : i64(bound);
}
