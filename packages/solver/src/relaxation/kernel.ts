/**
 * The part of a simplex tableau that matters: most rows have room to spare and most variables are at a bound,
 * so only the square block between the tight rows and the basic variables is kept, as its dense inverse.
 */
import type { Matrix } from './matrix';

export const NOWHERE = -1;
export const NEGLIGIBLE = 1e-11;

export class Kernel {
  size = 0;
  /** Entry `place * stride + slot` is how the basic variable at `place` follows the tight row at `slot`. */
  readonly entries: Float64Array;
  readonly stride: number;
  readonly basicAt: Int32Array;
  readonly tightAt: Int32Array;
  /** By variable. */
  readonly placeOf: Int32Array;
  /** By row. */
  readonly slotOf: Int32Array;
  work = 0;
  private readonly support: Int32Array;

  /** A spare row and column hold what a pivot brings in. */
  constructor(
    private readonly matrix: Matrix,
    readonly capacity: number,
  ) {
    this.stride = capacity + 1;
    this.entries = new Float64Array(this.stride * this.stride);
    this.basicAt = new Int32Array(this.stride);
    this.tightAt = new Int32Array(this.stride);
    this.support = new Int32Array(this.stride);
    this.placeOf = new Int32Array(matrix.columnCount).fill(NOWHERE);
    this.slotOf = new Int32Array(matrix.rowCount).fill(NOWHERE);
  }

  clear(): void {
    this.size = 0;
    this.placeOf.fill(NOWHERE);
    this.slotOf.fill(NOWHERE);
  }

  /** Writes to the spare place how `row`, which is not tight, follows the tight rows. */
  expressRow(row: number): void {
    const { entries, stride, size, placeOf } = this;
    const { starts, items, weights } = this.matrix.rows;
    const target = size * stride;
    for (let slot = 0; slot < size; slot++) entries[target + slot] = 0;
    for (let entry = starts[row]; entry < starts[row + 1]; entry++) {
      const place = placeOf[items[entry]];
      if (place === NOWHERE) continue;
      const weight = weights[entry];
      const source = place * stride;
      for (let slot = 0; slot < size; slot++) entries[target + slot] += weight * entries[source + slot];
      this.work += size;
    }
  }

  /** Writes to the spare slot how the basic variables follow `variable`, which is not basic. */
  expressColumn(variable: number): void {
    const { entries, stride, size, slotOf } = this;
    const { starts, items, weights } = this.matrix.columns;
    const end = size * stride;
    for (let line = 0; line < end; line += stride) entries[line + size] = 0;
    for (let entry = starts[variable]; entry < starts[variable + 1]; entry++) {
      const slot = slotOf[items[entry]];
      if (slot === NOWHERE) continue;
      const weight = weights[entry];
      for (let line = 0; line < end; line += stride) entries[line + size] -= weight * entries[line + slot];
      this.work += size;
    }
  }

  /**
   * Exchanges what is at `place` with what is at `slot`, where `pivot` is how the one follows the other. At the
   * spare place is `row`, which becomes tight; at the spare slot is `variable`, which becomes basic.
   */
  exchange(place: number, slot: number, pivot: number, row: number, variable: number): void {
    const { size, basicAt, tightAt, placeOf, slotOf } = this;
    const gainsRow = place === size;
    const gainsVariable = slot === size;
    this.eliminate(place, slot, pivot, size + Number(gainsVariable));
    if (!gainsRow) placeOf[basicAt[place]] = NOWHERE;
    if (!gainsVariable) slotOf[tightAt[slot]] = NOWHERE;
    if (gainsRow) slotOf[(tightAt[slot] = row)] = slot;
    if (gainsVariable) placeOf[(basicAt[place] = variable)] = place;
    if (gainsRow && gainsVariable) this.size++;
    if (!gainsRow && !gainsVariable) this.drop(place, slot);
  }

  private eliminate(place: number, slot: number, pivot: number, width: number): void {
    const { entries, stride, support } = this;
    const pivotLine = place * stride;
    let count = 0;
    entries[pivotLine + slot] = -1;
    for (let index = 0; index < width; index++) {
      const entry = entries[pivotLine + index];
      const isZero = Math.abs(entry) < NEGLIGIBLE;
      entries[pivotLine + index] = isZero ? 0 : -entry / pivot;
      if (!isZero) support[count++] = index;
    }
    let work = 2 * this.size;
    for (let line = 0, end = this.size * stride; line < end; line += stride) {
      if (line === pivotLine) continue;
      const factor = entries[line + slot];
      entries[line + slot] = 0;
      if (Math.abs(factor) < NEGLIGIBLE) continue;
      for (let index = 0; index < count; index++) {
        entries[line + support[index]] += factor * entries[pivotLine + support[index]];
      }
      work += count;
    }
    this.work += work;
  }

  /** Moves the last place and slot into those that are freed. */
  private drop(place: number, slot: number): void {
    const { entries, stride, basicAt, tightAt } = this;
    const last = --this.size;
    if (place !== last) {
      entries.copyWithin(place * stride, last * stride, last * stride + last + 1);
      this.placeOf[(basicAt[place] = basicAt[last])] = place;
    }
    if (slot !== last) {
      for (let line = 0; line < last * stride; line += stride) entries[line + slot] = entries[line + last];
      this.slotOf[(tightAt[slot] = tightAt[last])] = slot;
    }
  }
}
