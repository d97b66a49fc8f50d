import { Floats, FloatSorter, zeros } from '@regatta/base/assembly';
import { isNegative, variableOf, WeightedLists } from '@regatta/ir/assembly';

/** One level of the objective as a linear function of the variables, scaled so that its median weight is 1. */
export class LinearCosts {
  readonly coefficients: Floats;
  private unit: f64 = 1;
  /** The cost when all variables are false. */
  private offset: f64 = 0;
  /** Every cost is a multiple of this. */
  private step: f64 = 1;

  /** Without such a level, everything costs nothing. */
  constructor(
    sums: WeightedLists,
    readonly level: i32,
    variableCount: i32,
  ) {
    this.coefficients = zeros<f64>(variableCount);
    if (level < sums.count && sums.sizeOf(level) > 0)
      this.read(sums, sums.starts[level], sums.starts[level + 1]);
  }

  /** The most that the linear function can be if the level costs at most `bound`. */
  cutoffFor(bound: f64): f64 {
    return bound === Infinity ? bound : (bound - (bound % this.step) - this.offset) / this.unit;
  }

  /** The least that the level can cost if the linear function is at least `value`. */
  costFor(value: f64): f64 {
    return Math.ceil((value * this.unit + this.offset) / this.step) * this.step;
  }

  private read(sums: WeightedLists, start: i32, end: i32): void {
    const order = new FloatSorter().byFallingKey(sums.weights, start, end);
    this.unit = sums.weights[order.data[(order.length - 1) >> 1]];
    let divisor: i64 = 0;
    for (let term = start; term < end; term++) {
      const weight = isNegative(sums.items[term]) ? -sums.weights[term] : sums.weights[term];
      this.coefficients[variableOf(sums.items[term])] = weight / this.unit;
      if (weight < 0) this.offset -= weight;
      divisor = greatestCommonDivisor(i64(sums.weights[term]), divisor);
    }
    this.step = f64(divisor);
  }
}

function greatestCommonDivisor(first: i64, second: i64): i64 {
  return second === 0 ? first : greatestCommonDivisor(second, first % second);
}
