/**
 * Any sum of rows with multipliers that are not negative holds in every model, however badly they were chosen. So
 * the sum is computed afresh, and given a margin for its own rounding (Neumaier and Shcherbina). It comes out as a
 * budget: some literals have a price, and the true ones must not cost more.
 */
import { copyInto, Floats, Signs, zeros } from '@regatta/base/assembly';
import { positive } from '@regatta/ir/assembly';
import { Matrix } from './matrix';

/** Far more than the relative error of a sum with as many terms as a matrix may have. */
const MARGIN = 1e-10;

export class Certificate {
  /** By variable: the price of its being true or, if negative, minus that of its being false. */
  readonly prices: Floats = zeros<f64>(this.matrix.columnCount);
  work: f64 = 0;
  private limit: f64 = 0;
  /** At least the sizes of all that was added. */
  private magnitude: f64 = 0;
  private costMagnitude: f64 = 0;

  constructor(
    private readonly matrix: Matrix,
    private readonly costs: Floats,
  ) {
    for (let variable = 0; variable < costs.length; variable++) this.costMagnitude += abs(costs[variable]);
  }

  /** Starts with the costs being at most `cutoff`, or with nothing if that is infinite. */
  begin(cutoff: f64): void {
    const hasCutoff = cutoff < Infinity;
    if (hasCutoff) copyInto(this.prices, 0, this.costs, 0, this.costs.length);
    else this.prices.fill(0);
    this.limit = hasCutoff ? cutoff : 0;
    this.magnitude = hasCutoff ? abs(cutoff) + this.costMagnitude : 0;
  }

  add(row: i32, multiplier: f64): void {
    if (!(multiplier > 0)) return;
    const bound = this.matrix.bounds[row];
    const length = this.matrix.addRow(row, -multiplier, this.prices);
    this.limit -= multiplier * bound;
    this.magnitude += multiplier * (abs(bound) + Math.sqrt(length));
    this.work += length;
  }

  /** What is left of the budget after the true literals, by `values`. Not a number if the multipliers overflowed. */
  spare(values: Signs): f64 {
    const prices = this.prices;
    let spare = this.limit + MARGIN * this.magnitude;
    for (let variable = 0, count = prices.length; variable < count; variable++) {
      const price = prices[variable];
      const value = values[positive(variable)];
      if (price < 0 ? value >= 0 : value > 0) spare -= price;
    }
    this.work += 4 * prices.length;
    return spare;
  }
}
