/**
 * Any sum of rows holds in every model, however badly its multipliers were chosen. So the sum is computed afresh,
 * from the exact rows, and given a margin that covers all of its own rounding (Neumaier and Shcherbina). It comes
 * out as a budget: some literals have a price, and the true ones must not cost more.
 */
import { copyInto, Floats, Ints, Signs, zeros } from '@regatta/base/assembly';
import { positive } from '@regatta/ir/assembly';
import { Work } from './lp/work';
import { Rows } from './rows';

/** Twice the relative error of one operation. */
const ROUNDING = 2.3e-16;

export class Certificate {
  /** By column: the price of its being 1 or, if negative, minus that of its being 0. */
  readonly prices: Floats = zeros<f64>(this.costs.length);
  private limit: f64 = 0;
  /** At least the sizes of all that was added. */
  private magnitude: f64 = 0;
  private costMagnitude: f64 = 0;

  constructor(
    private readonly rows: Rows,
    private readonly costs: Floats,
    private readonly work: Work,
  ) {
    for (let column = 0; column < costs.length; column++) this.costMagnitude += abs(costs[column]);
  }

  /** Starts with the costs being at most `cutoff`, or with nothing if that is infinite. */
  begin(cutoff: f64): void {
    const hasCutoff = cutoff < Infinity;
    if (hasCutoff) copyInto(this.prices, 0, this.costs, 0, this.costs.length);
    else this.prices.fill(0);
    this.limit = hasCutoff ? cutoff : 0;
    this.magnitude = hasCutoff ? abs(cutoff) + this.costMagnitude : 0;
  }

  /** `multiplier` is for the scaled row: for its lower bound if positive, and else for its upper one. */
  add(row: i32, multiplier: f64): void {
    const rows = this.rows;
    const bound = multiplier > 0 ? rows.lowers.data[row] : rows.uppers.data[row];
    if (multiplier === 0 || !isFinite(bound)) return;
    const factor = multiplier * rows.scales.data[row];
    const size = rows.sums.addTo(this.prices, row, -factor);
    this.limit -= factor * bound;
    this.magnitude += abs(factor * bound) + 2 * abs(multiplier) * size;
    this.work.add(10 + size);
  }

  /** What is left of the budget after the true literals. Not a number if the multipliers overflowed. */
  spare(variables: Ints, values: Signs): f64 {
    const prices = this.prices;
    // No number goes through more operations than this, an explanation's included.
    const operations = f64(this.rows.count) + 2 * prices.length + 8;
    let spare = this.limit + operations * ROUNDING * this.magnitude;
    for (let column = 0, count = prices.length; column < count; column++) {
      const price = prices[column];
      const value = values[positive(variables[column])];
      if (price < 0 ? value >= 0 : value > 0) spare -= price;
    }
    this.work.add(8 * prices.length);
    return spare;
  }
}
