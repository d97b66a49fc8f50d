import { FloatVector, IntVector } from '@regatta/base';
import { FALSE_LITERAL, TRUE_LITERAL, negate, variableOf } from './literals';

/**
 * A sum of weighted literals in normal form: a constant, and positive weights on distinct variables.
 * It is exact as long as the absolute values of all that is added sum to a safe integer.
 */
export class LinearSum {
  readonly literals = new IntVector();
  readonly weights = new FloatVector();
  constant = 0;
  /** For each variable, one more than its place in `literals` while a sum is being read, else 0. */
  private readonly places = new IntVector();

  /** Becomes the sum of the first `length` terms, whose weights may have any sign. */
  assign(literals: ArrayLike<number>, weights: ArrayLike<number>, length: number): void {
    this.literals.clear();
    this.weights.clear();
    this.constant = 0;
    for (let index = 0; index < length; index++) this.addTerm(literals[index], weights[index]);
    this.makeWeightsPositive();
  }

  has(variable: number): boolean {
    const { data, length } = this.literals;
    for (let index = 0; index < length; index++) if (variableOf(data[index]) === variable) return true;
    return false;
  }

  total(): number {
    const { data, length } = this.weights;
    let total = 0;
    for (let index = 0; index < length; index++) total += data[index];
    return total;
  }

  leastWeight(): number {
    const { data, length } = this.weights;
    let least = Infinity;
    for (let index = 0; index < length; index++) if (data[index] < least) least = data[index];
    return least;
  }

  negateLiterals(): void {
    const { data, length } = this.literals;
    for (let index = 0; index < length; index++) data[index] = negate(data[index]);
  }

  /** Makes the weights as small as "at least `bound`", a positive number, allows. Returns the new bound. */
  reduceFor(bound: number): number {
    const { data, length } = this.weights;
    let divisor = 0;
    for (let index = 0; index < length && divisor !== 1; index++) {
      if (data[index] < bound) divisor = greatestCommonDivisor(data[index], divisor);
    }
    divisor ||= bound;
    const remainder = bound % divisor;
    const reduced = (bound - remainder) / divisor + (remainder > 0 ? 1 : 0);
    for (let index = 0; index < length; index++) {
      data[index] = data[index] < bound ? data[index] / divisor : reduced;
    }
    return reduced;
  }

  private addTerm(literal: number, weight: number): void {
    if (literal === TRUE_LITERAL) this.constant += weight;
    if (literal <= FALSE_LITERAL) return;
    const variable = variableOf(literal);
    if (variable >= this.places.length) this.places.resize(variable + 1);
    const place = this.places.data[variable] - 1;
    if (place < 0) {
      this.literals.push(literal);
      this.weights.push(weight);
      this.places.data[variable] = this.literals.length;
    } else if (this.literals.data[place] === literal) {
      this.weights.data[place] += weight;
    } else {
      this.constant += weight;
      this.weights.data[place] -= weight;
    }
  }

  private makeWeightsPositive(): void {
    const literals = this.literals.data;
    const weights = this.weights.data;
    let kept = 0;
    for (let index = 0; index < this.literals.length; index++) {
      const literal = literals[index];
      const weight = weights[index];
      this.places.data[variableOf(literal)] = 0;
      if (weight === 0) continue;
      if (weight < 0) this.constant += weight;
      literals[kept] = weight < 0 ? negate(literal) : literal;
      weights[kept++] = Math.abs(weight);
    }
    this.literals.length = this.weights.length = kept;
  }
}

export function greatestCommonDivisor(first: number, second: number): number {
  while (second > 0) {
    const remainder = first % second;
    first = second;
    second = remainder;
  }
  return first;
}
