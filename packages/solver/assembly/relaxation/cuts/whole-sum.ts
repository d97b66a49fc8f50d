import { Bytes, IntVector, zeros } from '@regatta/base/assembly';
import { Rows } from '../rows';

/** Leaves room for a few sums of numbers below it. */
const LARGEST: f64 = 1e18;

/** A sum of columns that is at least `bound`, in exact arithmetic. */
export class WholeSum {
  readonly columns: IntVector = new IntVector();
  /** By column. */
  readonly coefficients: StaticArray<i64>;
  bound: i64 = 0;
  /** At least the sizes of all that was added. */
  magnitude: f64 = 0;
  private readonly isListed: Bytes;

  constructor(columnCount: i32) {
    this.coefficients = zeros<i64>(columnCount);
    this.isListed = zeros<u8>(columnCount);
  }

  get hasOverflowed(): bool {
    return !(this.magnitude < LARGEST);
  }

  clear(): void {
    for (let index = 0; index < this.columns.length; index++) {
      this.coefficients[this.columns.data[index]] = 0;
      this.isListed[this.columns.data[index]] = 0;
    }
    this.columns.clear();
    this.bound = 0;
    this.magnitude = 0;
  }

  add(column: i32, coefficient: i64): void {
    if (!this.isListed[column]) this.columns.push(column);
    this.isListed[column] = 1;
    this.coefficients[column] += coefficient;
    this.magnitude += abs(f64(coefficient));
  }

  /** Adds `weight` for the column's being 0 if `isNegated`, and else for its being 1. */
  addLiteral(column: i32, isNegated: bool, weight: i64): void {
    this.add(column, isNegated ? -weight : weight);
    if (isNegated) this.bound -= weight;
  }

  /** Adds a multiple of a row's sum, and of `rowBound` to the bound. */
  addRow(rows: Rows, row: i32, rowBound: f64, factor: i64): void {
    const sums = rows.sums;
    const size = abs(rowBound) + (2 * sums.sizeOf(row)) / rows.scales.data[row];
    // From here on, a double may not be the whole number that it stands for.
    this.magnitude += size > f64.MAX_SAFE_INTEGER ? Infinity : abs(f64(factor)) * size;
    if (this.hasOverflowed) return;
    for (let entry = sums.startOf(row); entry < sums.endOf(row); entry++)
      this.add(sums.indices.data[entry], factor * i64(sums.values.data[entry]));
    this.bound += factor * i64(rowBound);
  }
}
