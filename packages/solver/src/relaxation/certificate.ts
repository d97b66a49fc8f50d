/**
 * Any sum of rows with multipliers that are not negative holds in every model, however badly they were chosen. So
 * the sum is computed afresh, and given a margin for its own rounding (Neumaier and Shcherbina). It comes out as a
 * budget: some literals have a price, and the true ones must not cost more.
 */
import type { Matrix } from './matrix';

/** Far more than the relative error of a sum with as many terms as a matrix may have. */
const MARGIN = 1e-10;

export class Certificate {
  /** By variable: the price of its being true or, if negative, minus that of its being false. */
  readonly prices: Float64Array;
  work = 0;
  private limit = 0;
  /** At least the sizes of all that was added. */
  private magnitude = 0;
  private readonly costMagnitude: number;

  constructor(
    private readonly matrix: Matrix,
    private readonly costs: Float64Array,
  ) {
    this.prices = new Float64Array(matrix.columnCount);
    this.costMagnitude = costs.reduce((sum, cost) => sum + Math.abs(cost), 0);
  }

  /** Starts with the costs being at most `cutoff`, or with nothing if that is infinite. */
  begin(cutoff: number): void {
    const hasCutoff = cutoff < Infinity;
    if (hasCutoff) this.prices.set(this.costs);
    else this.prices.fill(0);
    this.limit = hasCutoff ? cutoff : 0;
    this.magnitude = hasCutoff ? Math.abs(cutoff) + this.costMagnitude : 0;
  }

  add(row: number, multiplier: number): void {
    if (!(multiplier > 0)) return;
    const bound = this.matrix.bounds[row];
    const length = this.matrix.addRow(row, -multiplier, this.prices);
    this.limit -= multiplier * bound;
    this.magnitude += multiplier * (Math.abs(bound) + Math.sqrt(length));
    this.work += length;
  }

  /** What is left of the budget after the true literals, by `values`. Not a number if the multipliers overflowed. */
  spare(values: Int8Array): number {
    const { prices } = this;
    let spare = this.limit + MARGIN * this.magnitude;
    for (let variable = 0; variable < prices.length; variable++) {
      const price = prices[variable];
      const value = values[variable << 1];
      if (price < 0 ? value >= 0 : value > 0) spare -= price;
    }
    this.work += 4 * prices.length;
    return spare;
  }
}
