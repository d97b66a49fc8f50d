/**
 * Most rows have room to spare at most vertices, and would only slow the simplex method down. So it works on those
 * that have been violated, and gives up those that have not been tight for long.
 */
import { Floats, FloatSorter, FloatVector, IntVector } from '@regatta/base/assembly';
import { NOWHERE } from './lp/basis';
import { Matrix } from './lp/matrix';
import { FEASIBILITY_TOLERANCE } from './lp/simplex';
import { Vertex } from './lp/vertex';
import { Work } from './lp/work';
import { Rows } from './rows';

const INACTIVE = -1;
/** A row goes after so many optima at which it was not tight. */
const MOST_IDLE = 50;
const LEAST_BATCH = 100;

export class ActiveRows {
  /** By row: for how many optima it has not been tight, or `INACTIVE`. */
  private readonly idle: IntVector = new IntVector();
  private readonly violations: FloatVector = new FloatVector();
  private readonly sorter: FloatSorter = new FloatSorter();
  private activeCount: i32 = 0;

  constructor(
    private readonly rows: Rows,
    private readonly columnCount: i32,
    private readonly work: Work,
  ) {
    const areFew = rows.count <= columnCount;
    for (let row = 0; row < rows.count; row++) {
      const lower = rows.lowers.data[row];
      const upper = rows.uppers.data[row];
      this.idle.push(lower === upper || (areFew && (isFinite(lower) || isFinite(upper))) ? 0 : INACTIVE);
    }
  }

  /** Takes in the rows that an optimal vertex violates most. Returns whether there were any. */
  addViolated(point: Floats): bool {
    const rows = this.rows;
    const violated = this.sorter.indices;
    this.idle.resize(rows.count, INACTIVE);
    this.violations.resize(rows.count, 0);
    violated.clear();
    for (let row = 0; row < rows.count; row++) {
      if (this.idle.data[row] !== INACTIVE) continue;
      const violation = rows.violationOf(row, point);
      this.work.add(10 + rows.sums.sizeOf(row));
      if (violation <= 10 * FEASIBILITY_TOLERANCE) continue;
      this.violations.data[row] = -violation / Math.sqrt(rows.sums.sizeOf(row));
      violated.push(row);
    }
    this.sorter.sortRising(this.violations.data);
    const count = min(violated.length, LEAST_BATCH + (max(this.activeCount, this.columnCount) >> 1));
    for (let index = 0; index < count; index++) this.idle.data[violated.data[index]] = 0;
    return count > 0;
  }

  /** Returns whether so many rows are idle that a new matrix pays. */
  noteOptimum(vertex: Vertex): bool {
    let stale = 0;
    for (let place = 0; place < vertex.rowCount; place++) {
      const row = vertex.matrix.ids.data[place];
      const logical = this.columnCount + place;
      const isIdle =
        vertex.basis.placeOf[logical] !== NOWHERE && vertex.lowers[logical] < vertex.uppers[logical];
      this.idle.data[row] = isIdle ? this.idle.data[row] + 1 : 0;
      if (this.idle.data[row] > MOST_IDLE) stale++;
    }
    this.work.add(4 * vertex.rowCount);
    return stale > 10 + (vertex.rowCount >> 2);
  }

  /** Call it only right after `noteOptimum`, or at first: a tight row must stay. */
  matrix(): Matrix {
    const matrix = new Matrix(this.columnCount);
    for (let row = 0; row < this.idle.length; row++) {
      if (this.idle.data[row] > MOST_IDLE) this.idle.data[row] = INACTIVE;
      if (this.idle.data[row] !== INACTIVE) this.append(row, matrix);
    }
    matrix.finish();
    this.activeCount = matrix.rowCount;
    this.work.add(
      10 * matrix.rows.indices.length + 40 * (this.columnCount + matrix.rowCount) + this.idle.length,
    );
    return matrix;
  }

  /** An infinite bound gives way to one that the sum cannot reach. */
  private append(row: i32, matrix: Matrix): void {
    const rows = this.rows;
    const scale = rows.scales.data[row];
    let reach: f64 = 1;
    for (let entry = rows.sums.startOf(row); entry < rows.sums.endOf(row); entry++) {
      const coefficient = scale * rows.sums.values.data[entry];
      matrix.rows.push(rows.sums.indices.data[entry], coefficient);
      reach += abs(coefficient);
    }
    matrix.endRow(row, max(scale * rows.lowers.data[row], -reach), min(scale * rows.uppers.data[row], reach));
  }
}
