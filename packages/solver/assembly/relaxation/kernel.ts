/**
 * The part of a simplex tableau that matters: most rows have room to spare and most variables are at a bound,
 * so only the square block between the tight rows and the basic variables is kept, as its dense inverse.
 */
import { Floats, Ints, zeros } from '@regatta/base/assembly';
import { Matrix } from './matrix';

export const NOWHERE = -1;
export const NEGLIGIBLE = 1e-11;

export class Kernel {
  size: i32 = 0;
  /** A spare row and column hold what a pivot brings in. */
  readonly stride: i32 = this.capacity + 1;
  /** Entry `place * stride + slot` is how the basic variable at `place` follows the tight row at `slot`. */
  readonly entries: Floats = zeros<f64>(this.stride * this.stride);
  readonly basicAt: Ints = zeros<i32>(this.stride);
  readonly tightAt: Ints = zeros<i32>(this.stride);
  /** By variable. */
  readonly placeOf: Ints = zeros<i32>(this.matrix.columnCount).fill(NOWHERE);
  /** By row. */
  readonly slotOf: Ints = zeros<i32>(this.matrix.rowCount).fill(NOWHERE);
  work: f64 = 0;
  private readonly support: Ints = zeros<i32>(this.stride);

  constructor(
    private readonly matrix: Matrix,
    readonly capacity: i32,
  ) {}

  clear(): void {
    this.size = 0;
    this.placeOf.fill(NOWHERE);
    this.slotOf.fill(NOWHERE);
  }

  /** Writes to the spare place how `row`, which is not tight, follows the tight rows. */
  expressRow(row: i32): void {
    const entries = this.entries;
    const size = this.size;
    const rows = this.matrix.rows;
    const target = size * this.stride;
    entries.fill(0, target, target + size);
    for (let entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
      const place = this.placeOf[rows.items[entry]];
      if (place === NOWHERE) continue;
      const weight = rows.weights[entry];
      const source = place * this.stride;
      for (let slot = 0; slot < size; slot++) entries[target + slot] += weight * entries[source + slot];
      this.work += size;
    }
  }

  /** Writes to the spare slot how the basic variables follow `variable`, which is not basic. */
  expressColumn(variable: i32): void {
    const entries = this.entries;
    const stride = this.stride;
    const size = this.size;
    const columns = this.matrix.columns;
    const end = size * stride;
    for (let line = 0; line < end; line += stride) entries[line + size] = 0;
    for (let entry = columns.starts[variable]; entry < columns.starts[variable + 1]; entry++) {
      const slot = this.slotOf[columns.items[entry]];
      if (slot === NOWHERE) continue;
      const weight = columns.weights[entry];
      for (let line = 0; line < end; line += stride) entries[line + size] -= weight * entries[line + slot];
      this.work += size;
    }
  }

  /**
   * Exchanges what is at `place` with what is at `slot`, where `pivot` is how the one follows the other. At the
   * spare place is `row`, which becomes tight; at the spare slot is `variable`, which becomes basic.
   */
  exchange(place: i32, slot: i32, pivot: f64, row: i32, variable: i32): void {
    const gainsRow = place === this.size;
    const gainsVariable = slot === this.size;
    this.eliminate(place, slot, pivot, this.size + i32(gainsVariable));
    if (!gainsRow) this.placeOf[this.basicAt[place]] = NOWHERE;
    if (!gainsVariable) this.slotOf[this.tightAt[slot]] = NOWHERE;
    if (gainsRow) this.slotOf[(this.tightAt[slot] = row)] = slot;
    if (gainsVariable) this.placeOf[(this.basicAt[place] = variable)] = place;
    if (gainsRow && gainsVariable) this.size++;
    if (!gainsRow && !gainsVariable) this.drop(place, slot);
  }

  private eliminate(place: i32, slot: i32, pivot: f64, width: i32): void {
    const entries = this.entries;
    const stride = this.stride;
    const support = this.support;
    const pivotLine = place * stride;
    let count = 0;
    entries[pivotLine + slot] = -1;
    for (let index = 0; index < width; index++) {
      const entry = entries[pivotLine + index];
      const isZero = abs(entry) < NEGLIGIBLE;
      entries[pivotLine + index] = isZero ? 0 : -entry / pivot;
      if (!isZero) support[count++] = index;
    }
    let work = 2 * this.size;
    for (let line = 0, end = this.size * stride; line < end; line += stride) {
      if (line === pivotLine) continue;
      const factor = entries[line + slot];
      entries[line + slot] = 0;
      if (abs(factor) < NEGLIGIBLE) continue;
      for (let index = 0; index < count; index++) {
        const column = support[index];
        entries[line + column] += factor * entries[pivotLine + column];
      }
      work += count;
    }
    this.work += work;
  }

  /** Moves the last place and slot into those that are freed. */
  private drop(place: i32, slot: i32): void {
    const entries = this.entries;
    const stride = this.stride;
    const last = --this.size;
    if (place !== last) {
      entries.copyWithin(place * stride, last * stride, last * stride + last + 1);
      this.placeOf[(this.basicAt[place] = this.basicAt[last])] = place;
    }
    if (slot !== last) {
      for (let line = 0; line < last * stride; line += stride) entries[line + slot] = entries[line + last];
      this.slotOf[(this.tightAt[slot] = this.tightAt[last])] = slot;
    }
  }
}
