import { type WeightedLists, greatestCommonDivisor, isNegative, listCount, variableOf } from '@regatta/ir';

/** One level of the objective as a linear function of the variables, scaled so that its median weight is 1. */
export class LinearCosts {
  readonly coefficients: Float64Array;
  private readonly unit: number;
  /** The cost when all variables are false. */
  private readonly offset: number = 0;
  /** Every cost is a multiple of this. */
  private readonly step: number;

  /** Without such a level, everything costs nothing. */
  constructor(
    sums: WeightedLists,
    readonly level: number,
    variableCount: number,
  ) {
    const [start, end] = level < listCount(sums) ? sums.starts.subarray(level) : [0, 0];
    const weights = sums.weights.slice(start, end).sort();
    this.unit = weights[weights.length >> 1] ?? 1;
    this.step = weights.reduce(greatestCommonDivisor, 0) || 1;
    this.coefficients = new Float64Array(variableCount);
    for (let term = start; term < end; term++) {
      const weight = isNegative(sums.items[term]) ? -sums.weights[term] : sums.weights[term];
      this.coefficients[variableOf(sums.items[term])] = weight / this.unit;
      if (weight < 0) this.offset -= weight;
    }
  }

  /** The most that the linear function can be if the level costs at most `bound`. */
  cutoffFor(bound: number): number {
    return bound === Infinity ? bound : (bound - (bound % this.step) - this.offset) / this.unit;
  }

  /** The least that the level can cost if the linear function is at least `value`. */
  costFor(value: number): number {
    return Math.ceil((value * this.unit + this.offset) / this.step) * this.step;
  }
}
