/**
 * Rounds the sum of rows that isolates a fractional basic variable (Gomory). The simplex method only proposes the
 * multipliers: they are made whole, and all that follows is exact.
 */
import { FloatVector, IntVector, Vector } from '@regatta/base/assembly';
import { Simplex } from '../lp/simplex';
import { Work } from '../lp/work';
import { Rows } from '../rows';
import { CutPool } from './cut-pool';
import { Rounding } from './rounding';
import { WholeSum } from './whole-sum';

/** Has many small factors, so that the multipliers of small problems stay exact. */
const DIVISOR: i64 = 720_720 * 64;
const LEAST_FRACTION = 0.02;

export class GomoryCuts {
  /** The rows of the sum, their multipliers, and the bounds that their slacks are measured from. */
  private readonly usedRows: IntVector = new IntVector();
  private readonly multipliers: Vector<i64> = new Vector<i64>();
  private readonly bounds: FloatVector = new FloatVector();
  private readonly rounding: Rounding = new Rounding();

  constructor(
    private readonly rows: Rows,
    private readonly pool: CutPool,
    private readonly sum: WholeSum,
    private readonly cut: WholeSum,
    private readonly work: Work,
  ) {}

  separate(simplex: Simplex, place: i32): void {
    const sum = this.sum;
    const cut = this.cut;
    const rounding = this.rounding;
    const point = simplex.vertex.values;
    this.sumRows(simplex, place);
    if (sum.hasOverflowed) return;
    let bound = sum.bound;
    for (let index = 0; index < sum.columns.length; index++) {
      if (point[sum.columns.data[index]] > 0.5) bound -= sum.coefficients[sum.columns.data[index]];
    }
    if (abs(rounding.prepare(bound, DIVISOR) - 0.5) > 0.5 - LEAST_FRACTION) return;
    cut.clear();
    cut.bound = rounding.apply(bound);
    for (let index = 0; index < sum.columns.length; index++) {
      const column = sum.columns.data[index];
      const isNegated = point[column] > 0.5;
      const coefficient = sum.coefficients[column];
      cut.addLiteral(column, isNegated, rounding.apply(isNegated ? -coefficient : coefficient));
    }
    for (let index = 0; index < this.usedRows.length; index++) this.addSlack(index);
    this.work.add(40 * sum.columns.length);
    this.pool.offer(cut, point);
  }

  /** With the rows' slacks, the sum is an equation. Whole parts of the multipliers would round to themselves. */
  private sumRows(simplex: Simplex, place: i32): void {
    const rows = this.rows;
    const vertex = simplex.vertex;
    simplex.isolate(place, 1);
    this.sum.clear();
    this.usedRows.length = this.multipliers.length = this.bounds.length = 0;
    for (let index = 0; index < vertex.rowCount; index++) {
      const row = vertex.matrix.ids.data[index];
      const exact = simplex.ray[index] * rows.scales.data[row];
      const multiplier = i64(nearest((exact - nearest(exact)) * f64(DIVISOR)) || 0);
      if (multiplier === 0) continue;
      const value = vertex.values[vertex.columnCount + index] / rows.scales.data[row];
      const lower = rows.lowers.data[row];
      const upper = rows.uppers.data[row];
      const bound = value - lower <= upper - value ? lower : upper;
      this.sum.addRow(rows, row, bound, multiplier);
      this.usedRows.push(row);
      this.multipliers.push(multiplier);
      this.bounds.push(bound);
      this.work.add(10 * rows.sums.sizeOf(row));
    }
  }

  /** Rounds the slack's coefficient, and writes the slack in terms of columns again. */
  private addSlack(index: i32): void {
    const row = this.usedRows.data[index];
    const bound = this.bounds.data[index];
    const sign: i64 = bound === this.rows.lowers.data[row] ? 1 : -1;
    // An equation has no slack.
    if (this.rows.lowers.data[row] === this.rows.uppers.data[row]) return;
    this.cut.addRow(this.rows, row, bound, sign * this.rounding.apply(-sign * this.multipliers.data[index]));
  }
}
