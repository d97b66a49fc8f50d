/**
 * Gaussian elimination that keeps a sparse matrix sparse (Markowitz; Suhl and Suhl): it pivots where a column or a
 * row has one entry left, and else in the shortest column, on the shortest row whose entry is not too small.
 */
import { Floats, FloatVector, Ints, IntVector, zeros } from '@regatta/base/assembly';
import { SparseVectors } from './sparse-vectors';
import { Work } from './work';

const DONE = -1;
const SMALLEST_PIVOT = 1e-9;
/** A pivot is at least this share of the largest entry in its column. */
const STABILITY = 0.1;

/** A basis as a series of steps. Its columns are known by their places. */
export class Factors {
  readonly pivotRows: IntVector = new IntVector();
  readonly pivotPlaces: IntVector = new IntVector();
  readonly pivots: FloatVector = new FloatVector();
  /** By step: the rest of the pivot's row, by place. */
  readonly upper: SparseVectors = new SparseVectors();
  /** The same entries by place, and there by step. */
  readonly upperByPlace: SparseVectors = new SparseVectors();
  /** For the steps that change other rows: the pivot's row, and how often it is taken from each. */
  readonly lowerRows: IntVector = new IntVector();
  readonly lower: SparseVectors = new SparseVectors();

  clear(): void {
    this.pivotRows.length = this.pivotPlaces.length = this.pivots.length = this.lowerRows.length = 0;
    this.upper.clear();
    this.lower.clear();
  }
}

class Row {
  readonly places: IntVector = new IntVector();
  readonly values: FloatVector = new FloatVector();
  isDone: bool = false;

  indexOf(place: i32): i32 {
    const places = this.places.data;
    let index = 0;
    while (places[index] !== place) index++;
    return index;
  }

  take(place: i32): f64 {
    const index = this.indexOf(place);
    const value = this.values.data[index];
    this.places.data[index] = this.places.last();
    this.values.data[index] = this.values.last();
    this.values.length = --this.places.length;
    return value;
  }
}

export class Factoriser {
  private readonly rows: Row[] = [];
  /** By place: the rows that have an entry there, or had until they were done. */
  private readonly rowsAt: IntVector[] = [];
  /** By place: how many of those are not done, or `DONE`. */
  private counts: Ints = zeros<i32>(0);
  private readonly openPlaces: IntVector = new IntVector();
  private readonly singlePlaces: IntVector = new IntVector();
  private readonly singleRows: IntVector = new IntVector();
  private readonly entries: FloatVector = new FloatVector();
  /** By place: the pivot's row. */
  private scattered: Floats = zeros<f64>(0);

  constructor(private readonly work: Work) {}

  /** Of the `columns` that `basic` names. Returns false if they are as good as dependent. */
  factorise(columns: SparseVectors, basic: Ints, factors: Factors): bool {
    const size = basic.length;
    this.load(columns, basic);
    factors.clear();
    for (let step = 0; step < size; step++) {
      const place = this.choosePlace();
      const row = this.chooseRow(place);
      if (row < 0) return false;
      this.eliminate(row, place, factors);
    }
    factors.upper.transposeInto(factors.upperByPlace, size);
    this.work.add(60 * size + 20 * factors.upper.indices.length);
    return true;
  }

  private load(columns: SparseVectors, basic: Ints): void {
    const size = basic.length;
    while (this.rows.length < size) {
      this.rows.push(new Row());
      this.rowsAt.push(new IntVector());
    }
    if (this.counts.length < size) {
      this.counts = zeros<i32>(2 * size);
      this.scattered = zeros<f64>(2 * size);
    }
    this.openPlaces.length = this.singlePlaces.length = this.singleRows.length = 0;
    for (let index = 0; index < size; index++) {
      const row = this.rows[index];
      row.places.length = row.values.length = this.rowsAt[index].length = 0;
      row.isDone = false;
    }
    for (let place = 0; place < size; place++) {
      const variable = basic[place];
      for (let entry = columns.startOf(variable); entry < columns.endOf(variable); entry++)
        this.insert(columns.indices.data[entry], place, columns.values.data[entry]);
      this.counts[place] = columns.sizeOf(variable);
      (this.counts[place] === 1 ? this.singlePlaces : this.openPlaces).push(place);
    }
    for (let row = 0; row < size; row++) if (this.rows[row].places.length === 1) this.singleRows.push(row);
  }

  private insert(row: i32, place: i32, value: f64): void {
    this.rows[row].places.push(place);
    this.rows[row].values.push(value);
    this.rowsAt[place].push(row);
  }

  private choosePlace(): i32 {
    const counts = this.counts;
    while (this.singlePlaces.length > 0) {
      const place = this.singlePlaces.pop();
      if (counts[place] !== DONE) return place;
    }
    while (this.singleRows.length > 0) {
      const row = this.rows[this.singleRows.pop()];
      if (!row.isDone && row.places.length === 1) return row.places.data[0];
    }
    const open = this.openPlaces;
    let best = -1;
    for (let index = open.length - 1; index >= 0; index--) {
      const place = open.data[index];
      this.work.add(1);
      if (counts[place] === DONE) open.data[index] = open.data[--open.length];
      else if (best < 0 || counts[place] < counts[best]) best = place;
      if (best >= 0 && counts[best] <= 2) break;
    }
    return best;
  }

  /** Also drops the rows that are done from the place's list. */
  private chooseRow(place: i32): i32 {
    const candidates = this.rowsAt[place];
    const entries = this.entries;
    let largest: f64 = 0;
    entries.clear();
    for (let index = 0; index < candidates.length; index++) {
      const row = this.rows[candidates.data[index]];
      if (row.isDone) continue;
      candidates.data[entries.length] = candidates.data[index];
      entries.push(abs(row.values.data[row.indexOf(place)]));
      largest = max(largest, entries.last());
    }
    candidates.length = entries.length;
    if (!(largest > SMALLEST_PIVOT)) return -1;
    let best = -1;
    for (let index = 0; index < candidates.length; index++) {
      const row = candidates.data[index];
      if (entries.data[index] < STABILITY * largest) continue;
      if (best < 0 || this.rows[row].places.length < this.rows[best].places.length) best = row;
    }
    return best;
  }

  private eliminate(pivotRow: i32, place: i32, factors: Factors): void {
    const row = this.rows[pivotRow];
    const pivot = row.take(place);
    row.isDone = true;
    this.counts[place] = DONE;
    factors.pivotRows.push(pivotRow);
    factors.pivotPlaces.push(place);
    factors.pivots.push(pivot);
    const others = this.rowsAt[place];
    for (let index = 0; index < others.length; index++) {
      const other = others.data[index];
      if (other === pivotRow) continue;
      const multiple = this.rows[other].take(place) / pivot;
      factors.lower.push(other, multiple);
      this.subtract(row, multiple, other);
      if (this.rows[other].places.length === 1) this.singleRows.push(other);
    }
    if (others.length > 1) {
      factors.lowerRows.push(pivotRow);
      factors.lower.end();
    }
    for (let index = 0; index < row.places.length; index++) {
      const rest = row.places.data[index];
      if (row.values.data[index] !== 0) factors.upper.push(rest, row.values.data[index]);
      if (--this.counts[rest] === 1) this.singlePlaces.push(rest);
    }
    factors.upper.end();
  }

  private subtract(source: Row, multiple: f64, target: i32): void {
    const scattered = this.scattered;
    const row = this.rows[target];
    const places = source.places.data;
    const count = source.places.length;
    this.work.add(10 + 3 * (count + row.places.length));
    if (count === 0 || multiple === 0) return;
    for (let index = 0; index < count; index++)
      scattered[places[index]] = -multiple * source.values.data[index];
    for (let index = 0; index < row.places.length; index++) {
      const place = row.places.data[index];
      row.values.data[index] += scattered[place];
      scattered[place] = 0;
    }
    for (let index = 0; index < count; index++) {
      const place = places[index];
      if (scattered[place] === 0) continue;
      this.insert(target, place, scattered[place]);
      this.counts[place]++;
      scattered[place] = 0;
    }
  }
}
