import { Floats, FloatSorter, zeros } from '@regatta/base/assembly';
import { isNegative, WeightedLists } from '@regatta/ir/assembly';
import { Trail } from '../core/trail';
import { Columns, NO_COLUMN } from './columns';
import { greatestCommonDivisor, powerOfTwoBelow } from './rows';

/** One level of the objective as a linear function of the columns, scaled so that its median weight is about 1. */
export class LinearCosts {
  readonly coefficients: Floats;
  /** A power of two: the cost that a coefficient of 1 stands for. */
  unit: f64 = 1;
  /** The cost when all columns are 0. */
  private offset: f64 = 0;
  /** Every cost is the offset and a multiple of this. */
  private step: f64 = 1;

  /** Without such a level, everything costs nothing. */
  constructor(
    sums: WeightedLists,
    readonly level: i32,
    columns: Columns,
    trail: Trail,
  ) {
    this.coefficients = zeros<f64>(columns.count);
    if (level < sums.count && sums.sizeOf(level) > 0) this.read(sums, columns, trail);
  }

  /** The most that the linear function can be if the level costs at most `bound`. */
  cutoffFor(bound: f64): f64 {
    if (bound === Infinity) return bound;
    const room = bound - this.offset;
    const rest = room % this.step;
    return (room - (rest < 0 ? rest + this.step : rest)) / this.unit;
  }

  /** The least that the level can cost if the columns cost at least `value`, which is not scaled. */
  costFor(value: f64): f64 {
    return this.offset + Math.ceil(value / this.step) * this.step;
  }

  private read(sums: WeightedLists, columns: Columns, trail: Trail): void {
    const start = sums.starts[this.level];
    const end = sums.starts[this.level + 1];
    const order = new FloatSorter().byFallingKey(sums.weights, start, end);
    this.unit = powerOfTwoBelow(sums.weights[order.data[(order.length - 1) >> 1]]);
    let divisor: i64 = 0;
    for (let term = start; term < end; term++) {
      const literal = sums.items[term];
      const weight = sums.weights[term];
      const column = columns.of(literal);
      if (column === NO_COLUMN ? trail.values[literal] > 0 : isNegative(literal)) this.offset += weight;
      if (column === NO_COLUMN) continue;
      this.coefficients[column] += (isNegative(literal) ? -weight : weight) / this.unit;
      divisor = greatestCommonDivisor(i64(weight), divisor);
    }
    this.step = f64(max(divisor, 1));
  }
}
