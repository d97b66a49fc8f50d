/**
 * Rounds single rows with unequal coefficients, trying each fraction's coefficient as the divisor and each fraction
 * as its complement (Marchand and Wolsey). Cover inequalities are among the results.
 */
import { Floats, FloatVector, IntVector, Vector } from '@regatta/base/assembly';
import { isFractional } from '../branching';
import { Work } from '../lp/work';
import { Rows } from '../rows';
import { CutPool } from './cut-pool';
import { Rounding } from './rounding';
import { WholeSum } from './whole-sum';

const MOST_DIVISORS = 8;
const MOST_FLIPS = 20;

export class KnapsackCuts {
  /** The row, over literals that are at most a half at first: their weights and values. */
  private readonly weights: Vector<i64> = new Vector<i64>();
  private readonly values: FloatVector = new FloatVector();
  private readonly isNegated: IntVector = new IntVector();
  private bound: i64 = 0;
  private readonly fractions: IntVector = new IntVector();
  private readonly rounding: Rounding = new Rounding();
  private divisor: i64 = 0;
  private depth: f64 = 0;

  constructor(
    private readonly rows: Rows,
    private readonly pool: CutPool,
    private readonly sum: WholeSum,
    private readonly work: Work,
  ) {}

  /** Of the row's lower bound if `sign` is 1, or its upper one if that is -1. */
  separate(row: i32, sign: i64, point: Floats): void {
    const rowBound = sign > 0 ? this.rows.lowers.data[row] : this.rows.uppers.data[row];
    if (!isFinite(rowBound)) return;
    const sum = this.sum;
    sum.clear();
    sum.addRow(this.rows, row, rowBound, sign);
    if (sum.hasOverflowed) return;
    this.read(point);
    const fractions = this.fractions;
    this.depth = 0;
    for (let index = 0; index < min(fractions.length, MOST_DIVISORS); index++)
      this.tryDivisor(abs(this.weights.data[fractions.data[index]]));
    if (fractions.length > 0) this.tryDivisor(this.largestWeight());
    for (let index = 0; index < min(fractions.length, MOST_FLIPS); index++) {
      const term = fractions.data[index];
      this.flip(term);
      const keepsDivisor = this.depth > 0 && this.tryDivisor(this.divisor);
      if (!this.tryDivisor(abs(this.weights.data[term])) && !keepsDivisor) this.flip(term);
    }
    if (this.depth > 0) this.offer(row, point);
  }

  private read(point: Floats): void {
    const sum = this.sum;
    this.weights.length = this.values.length = this.isNegated.length = this.fractions.length = 0;
    this.bound = sum.bound;
    for (let term = 0; term < sum.columns.length; term++) {
      const value = point[sum.columns.data[term]];
      this.weights.push(sum.coefficients[sum.columns.data[term]]);
      this.values.push(value);
      this.isNegated.push(0);
      if (value > 0.5) this.flip(term);
      if (isFractional(value)) this.fractions.push(term);
    }
    this.work.add(20 * sum.columns.length);
  }

  private flip(term: i32): void {
    this.bound -= this.weights.data[term];
    this.weights.data[term] = -this.weights.data[term];
    this.values.data[term] = 1 - this.values.data[term];
    this.isNegated.data[term] ^= 1;
  }

  private largestWeight(): i64 {
    let largest: i64 = 0;
    for (let term = 0; term < this.weights.length; term++)
      largest = max(largest, abs(this.weights.data[term]));
    return largest;
  }

  /** Keeps it, and says so, if it gives the deepest cut so far. */
  private tryDivisor(divisor: i64): bool {
    const rounding = this.rounding;
    if (rounding.prepare(this.bound, divisor) === 0) return false;
    let violation = f64(rounding.apply(this.bound));
    let squares: f64 = 0;
    for (let term = 0; term < this.weights.length; term++) {
      const weight = f64(rounding.apply(this.weights.data[term]));
      violation -= weight * this.values.data[term];
      squares += weight * weight;
    }
    this.work.add(15 * this.weights.length);
    if (!(violation / Math.sqrt(squares) > this.depth)) return false;
    this.depth = violation / Math.sqrt(squares);
    this.divisor = divisor;
    return true;
  }

  private offer(row: i32, point: Floats): void {
    const sum = this.sum;
    const sums = this.rows.sums;
    this.rounding.prepare(this.bound, this.divisor);
    sum.clear();
    sum.bound = this.rounding.apply(this.bound);
    for (let term = 0; term < this.weights.length; term++) {
      const weight = this.rounding.apply(this.weights.data[term]);
      sum.addLiteral(sums.indices.data[sums.startOf(row) + term], this.isNegated.data[term] === 1, weight);
    }
    this.pool.offer(sum, point);
  }
}
