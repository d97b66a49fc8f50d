import { FloatVector, IntVector } from '@regatta/base/assembly';
import { SparseVectors } from './sparse-vectors';

/**
 * The rows that the simplex method works on, each a sum of columns between two finite bounds. A row's sum is a
 * variable too, its logical: variable `columnCount + row`.
 */
export class Matrix {
  readonly rows: SparseVectors = new SparseVectors();
  /** By variable, logicals included, such that all variables times their columns sum to zero. */
  readonly columns: SparseVectors = new SparseVectors();
  readonly lowers: FloatVector = new FloatVector();
  readonly uppers: FloatVector = new FloatVector();
  /** By row: a number that identifies it from one matrix to the next. They rise. */
  readonly ids: IntVector = new IntVector();

  constructor(readonly columnCount: i32) {}

  get rowCount(): i32 {
    return this.rows.count;
  }

  /** Ends the row whose entries were pushed to `rows`. */
  endRow(id: i32, lower: f64, upper: f64): void {
    this.rows.end();
    this.ids.push(id);
    this.lowers.push(lower);
    this.uppers.push(upper);
  }

  finish(): void {
    this.rows.transposeInto(this.columns, this.columnCount);
    for (let row = 0; row < this.rowCount; row++) {
      this.columns.push(row, -1);
      this.columns.end();
    }
  }
}
