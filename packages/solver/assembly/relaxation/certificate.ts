/**
 * Any sum of rows holds in every model, however badly its multipliers were chosen. So they are made whole, and the
 * sum is computed afresh from the exact rows, in integers of 128 bits. Dividing by 2^64 and rounding down (Chvátal)
 * then leaves a budget in whole numbers that doubles hold exactly: some literals have a price, and the true ones must
 * not cost more.
 */
import { Floats, Ints, IntVector, Signs, zeros } from '@regatta/base/assembly';
import { positive } from '@regatta/ir/assembly';
import { LinearCosts } from './linear-costs';
import { Work } from './lp/work';
import { powerOfTwoBelow, Rows } from './rows';
import { WideSums } from './wide-sums';

/** Every scaled row is whole when multiplied by 2 to this power. */
const ROW_BITS = 53;
/** The whole multipliers bring the sizes of all scaled terms together to about this, and the prices to 2^51. */
const MAGNITUDE: f64 = 2 ** 62;
/** A price of 1 is a scaled cost of this, over the whole multiplier of the costs. */
const PRICE_UNIT: f64 = 2 ** (64 - ROW_BITS);

export class Certificate {
  /** By column: the price of its being 1 or, if negative, minus that of its being 0. */
  readonly prices: Floats = zeros<f64>(this.costs.coefficients.length);
  private limit: f64 = 0;
  /** By column, and then the limit. */
  private readonly sums: WideSums = new WideSums(this.prices.length + 1);
  private costMagnitude: f64 = 0;
  private cutoff: f64 = 0;
  /** Makes the multipliers whole; that of the costs is 1 before. */
  private factor: f64 = 1;

  constructor(
    private readonly rows: Rows,
    private readonly costs: LinearCosts,
    private readonly work: Work,
  ) {
    const coefficients = costs.coefficients;
    for (let column = 0; column < coefficients.length; column++)
      this.costMagnitude += abs(coefficients[column]);
  }

  /**
   * Sums the costs being at most `cutoff`, unless that is infinite, and the rows `ids`. Their multipliers start at
   * `first` and are for the scaled rows: for the lower bound if positive, and else for the upper one.
   */
  combine(cutoff: f64, ids: IntVector, multipliers: Floats, first: i32): void {
    const hasCutoff = cutoff < Infinity;
    this.cutoff = max(-this.costMagnitude - 1 / this.costs.unit, min(cutoff, this.costMagnitude));
    let magnitude = hasCutoff ? 1 + abs(this.cutoff) + this.costMagnitude : 0;
    for (let place = 0; place < ids.length; place++)
      magnitude += this.magnitudeOf(ids.data[place], multipliers[first + place]);
    this.limit = NaN;
    if (!(magnitude > 0 && magnitude <= MAGNITUDE)) return;
    this.factor = hasCutoff
      ? powerOfTwoBelow(MAGNITUDE / magnitude)
      : min(MAGNITUDE / magnitude, f64.MAX_VALUE);

    const sums = this.sums;
    const prices = this.prices;
    sums.clear();
    if (hasCutoff) this.addCosts();
    for (let place = 0; place < ids.length; place++) this.addRow(ids.data[place], multipliers[first + place]);
    for (let column = 0; column < prices.length; column++) prices[column] = f64(sums.highWordOf(column));
    this.limit = f64(sums.highWordOf(prices.length));
  }

  /** What is left of the budget after the true literals. Not a number if the multipliers were of no use. */
  spare(variables: Ints, values: Signs): f64 {
    const prices = this.prices;
    let spare = this.limit;
    for (let column = 0, count = prices.length; column < count; column++) {
      const price = prices[column];
      const value = values[positive(variables[column])];
      if (price < 0 ? value >= 0 : value > 0) spare -= price;
    }
    this.work.add(10 * prices.length);
    return spare;
  }

  /** After a sum with a cutoff: the least that a model can cost. Rounding took less than 1 off the limit. */
  leastCost(spare: f64): f64 {
    const unit = this.costs.unit;
    const saving = Math.ceil(((spare + 1) * PRICE_UNIT * unit) / this.factor) - 1;
    return this.costs.costFor(this.cutoff * unit - saving);
  }

  private boundOf(row: i32, multiplier: f64): f64 {
    return multiplier > 0 ? this.rows.lowers.data[row] : this.rows.uppers.data[row];
  }

  private magnitudeOf(row: i32, multiplier: f64): f64 {
    const bound = this.boundOf(row, multiplier);
    if (!isFinite(bound)) return 0;
    return abs(multiplier) * (abs(bound) * this.rows.scales.data[row] + 2 * this.rows.sums.sizeOf(row));
  }

  private addCosts(): void {
    const sums = this.sums;
    const coefficients = this.costs.coefficients;
    const unit = this.costs.unit;
    const shift = shiftFor(unit);
    for (let column = 0, last: f64 = 0; column < coefficients.length; column++) {
      const coefficient = coefficients[column];
      if (coefficient === 0) continue;
      if (coefficient !== last) sums.multiply(i64(this.factor), i64(coefficient * unit), shift);
      last = coefficient;
      sums.addTo(column);
    }
    sums.multiply(i64(this.factor), i64(this.cutoff * unit), shift);
    sums.addTo(coefficients.length);
  }

  private addRow(row: i32, multiplier: f64): void {
    const bound = this.boundOf(row, multiplier);
    if (multiplier === 0 || !isFinite(bound)) return;
    const sums = this.sums;
    const entries = this.rows.sums;
    const whole = -i64(multiplier * this.factor);
    const shift = shiftFor(1 / this.rows.scales.data[row]);
    let last: f64 = 0;
    for (let entry = entries.startOf(row), end = entries.endOf(row); entry < end; entry++) {
      const coefficient = entries.values.data[entry];
      if (coefficient !== last) sums.multiply(whole, i64(coefficient), shift);
      last = coefficient;
      sums.addTo(entries.indices.data[entry]);
    }
    sums.multiply(whole, i64(bound), shift);
    sums.addTo(this.prices.length);
    this.work.add(20 + 2 * entries.sizeOf(row));
  }
}

/** For a row that is scaled by dividing it by `unit`, a power of two. */
function shiftFor(unit: f64): i64 {
  return ROW_BITS - ctz(i64(unit));
}
