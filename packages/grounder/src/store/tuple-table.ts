import { RegattaError } from '@regatta/base';
import { mix } from '../terms/hash';

export const NO_ROW = -1;

const FIRST_SLOTS = 8;
const MOST_SLOTS = 2 ** 30;
const MOST_CELLS = 2 ** 31 - 1;
/** Tables below this size grow in big leaps, as rehashing costs them more than space does. */
const SMALL_SLOTS = 1 << 18;

/** A set of integer tuples of one length, numbered in the order in which they came. */
export class TupleTable {
  count = 0;
  /** Row `r` is the `arity` cells from `r * arity` on. Growing replaces it. */
  cells: Int32Array;
  /** Open addressing. The bits that index it hold a row plus one, the others the rest of the row's hash. */
  slots = new Int32Array(FIRST_SLOTS);
  /** The tuple that `find` and `add` are about: callers fill it first. */
  readonly key: Int32Array;

  constructor(readonly arity: number) {
    this.cells = new Int32Array(2 * arity);
    this.key = new Int32Array(arity);
  }

  /** The row of `key`, or `NO_ROW`. */
  find(): number {
    return (this.slots[this.slotOf(this.hashOf(this.key, 0))] & (this.slots.length - 1)) - 1;
  }

  /** The row of `key`, which is the next one if the tuple is new. */
  add(): number {
    const hash = this.hashOf(this.key, 0);
    const slot = this.slotOf(hash);
    const mask = this.slots.length - 1;
    if (this.slots[slot] !== 0) return (this.slots[slot] & mask) - 1;
    const { arity, key } = this;
    const row = this.count++;
    if (this.count * arity > this.cells.length) this.growCells();
    const cells = this.cells;
    for (let column = 0; column < arity; column++) cells[row * arity + column] = key[column];
    this.slots[slot] = (hash & ~mask) | (row + 1);
    if (row > (mask >> 1) + (mask >> 3)) this.growSlots();
    return row;
  }

  /** Fills `key` with the values from `source[start]` on. */
  setKey(source: ArrayLike<number>, start = 0): this {
    const key = this.key;
    for (let column = 0; column < key.length; column++) key[column] = source[start + column];
    return this;
  }

  /** Takes time in proportion to the rows that it drops. */
  clear(): void {
    if (this.slots.length > 64 * (this.count + FIRST_SLOTS)) this.slots = new Int32Array(FIRST_SLOTS);
    else if (this.count > 0) this.slots.fill(0);
    this.count = 0;
  }

  private hashOf(source: Int32Array, start: number): number {
    let hash = 0;
    for (let column = 0; column < this.arity; column++) hash = mix(hash, source[start + column]);
    return hash;
  }

  /** The slot that holds `key`, or the free one where it belongs. */
  private slotOf(hash: number): number {
    const { arity, cells, key, slots } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      if (entry === 0) return slot;
      if (((entry ^ hash) & ~mask) !== 0) continue;
      const start = ((entry & mask) - 1) * arity;
      let column = 0;
      while (column < arity && cells[start + column] === key[column]) column++;
      if (column === arity) return slot;
    }
  }

  private growCells(): void {
    if (this.count * this.arity > MOST_CELLS) throw tooLarge();
    const grown = new Int32Array(Math.min(2 * this.count * this.arity, MOST_CELLS));
    grown.set(this.cells);
    this.cells = grown;
  }

  private growSlots(): void {
    if (this.slots.length === MOST_SLOTS) throw tooLarge();
    const slots = new Int32Array(this.slots.length * (this.slots.length < SMALL_SLOTS ? 4 : 2));
    const mask = slots.length - 1;
    for (let row = 0; row < this.count; row++) {
      const hash = this.hashOf(this.cells, row * this.arity);
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (hash & ~mask) | (row + 1);
    }
    this.slots = slots;
  }
}

function tooLarge(): RegattaError {
  return new RegattaError(
    'limit',
    'a predicate has more than 670 million atoms, or 2 billion arguments in all',
  );
}
