import { RegattaError } from '@regatta/base';
import { mix } from './hash';
import { Names } from './names';
import { isSmall, LEAST_SMALL, MOST_SMALL, type Name, type Term, TermKind } from './term';

const KIND_MASK = 7;
const NEGATED = 8;
const NAME_SHIFT = 4;
const LOW_RANGE = 2 ** 30;
const MOST_CELLS = 2 ** 30;
const NO_ARGS = new Int32Array(0);

/** How many cells come before a term's arguments: its tag and its arity. */
export const HEADER_CELLS = 2;

/** The first cell of the function terms with this name and sign. */
export function functionTag(name: Name, negated: boolean): number {
  return (name << NAME_SHIFT) | (negated ? NEGATED : 0) | TermKind.Function;
}

/** Interns ground terms. The odd term `t` is the cells from `t >> 1` on: its tag, its arity, its arguments. */
export class TermStore {
  readonly names = new Names();
  /** Growing replaces it. */
  cells = new Int32Array(1024);
  private used = 0;
  private count = 0;
  /** Open addressing, as pairs of a term and its hash. */
  private slots = new Int32Array(512);
  private readonly halves = new Int32Array(2);

  constructor() {
    this.intern(TermKind.Infimum, NO_ARGS, 0, 0);
    this.intern(TermKind.Supremum, NO_ARGS, 0, 0);
  }

  /** `value` must be a safe integer. */
  integer(value: number): Term {
    if (value >= LEAST_SMALL && value <= MOST_SMALL) return value << 1;
    const high = Math.floor(value / LOW_RANGE);
    this.halves[0] = high;
    this.halves[1] = value - high * LOW_RANGE;
    return this.intern(TermKind.Integer, this.halves, 0, 2);
  }

  /** The string whose content, without quotes or escapes, is `content`. */
  string(content: Name): Term {
    return this.intern((content << NAME_SHIFT) | TermKind.String, NO_ARGS, 0, 0);
  }

  constant(name: Name, negated = false): Term {
    return this.intern(functionTag(name, negated), NO_ARGS, 0, 0);
  }

  /** A function term, or a tuple for `EMPTY_NAME`. */
  compound(name: Name, args: readonly Term[], negated = false): Term {
    return this.intern(functionTag(name, negated), Int32Array.from(args), 0, args.length);
  }

  /** The term with this tag whose arguments start at `args[start]`. */
  intern(tag: number, args: Int32Array, start: number, arity: number): Term {
    const { cells, slots } = this;
    const mask = slots.length - 2;
    let hash = mix(arity, tag);
    for (let index = 0; index < arity; index++) hash = mix(hash, args[start + index]);
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const term = slots[slot];
      if (term === 0) return this.append(slot, hash, tag, args, start, arity);
      const cell = term >> 1;
      if (slots[slot + 1] !== hash || cells[cell] !== tag || cells[cell + 1] !== arity) continue;
      let index = 0;
      while (index < arity && cells[cell + HEADER_CELLS + index] === args[start + index]) index++;
      if (index === arity) return term;
    }
  }

  kind(term: Term): TermKind {
    return isSmall(term) ? TermKind.Integer : this.cells[term >> 1] & KIND_MASK;
  }

  /** The value of an integer, and `NaN` for any other term. */
  value(term: Term): number {
    if (isSmall(term)) return term >> 1;
    return this.kind(term) === TermKind.Integer ? this.arg(term, 0) * LOW_RANGE + this.arg(term, 1) : NaN;
  }

  /** The name of a function term, or the content of a string. */
  name(term: Term): Name {
    return this.cells[term >> 1] >>> NAME_SHIFT;
  }

  isNegated(term: Term): boolean {
    return (this.cells[term >> 1] & NEGATED) !== 0;
  }

  arity(term: Term): number {
    return this.cells[(term >> 1) + 1];
  }

  arg(term: Term, index: number): Term {
    return this.cells[(term >> 1) + HEADER_CELLS + index];
  }

  /** The function term with the other sign. */
  opposite(term: Term): Term {
    const cell = term >> 1;
    return this.intern(this.cells[cell] ^ NEGATED, this.cells, cell + HEADER_CELLS, this.arity(term));
  }

  private append(
    slot: number,
    hash: number,
    tag: number,
    args: Int32Array,
    start: number,
    arity: number,
  ): Term {
    const cell = this.used;
    this.used += HEADER_CELLS + arity;
    if (this.used > this.cells.length) this.growCells();
    const cells = this.cells;
    cells[cell] = tag;
    cells[cell + 1] = arity;
    for (let index = 0; index < arity; index++) cells[cell + HEADER_CELLS + index] = args[start + index];
    const term = (cell << 1) | 1;
    this.slots[slot] = term;
    this.slots[slot + 1] = hash;
    if (3 * ++this.count > this.slots.length) this.growSlots();
    return term;
  }

  private growCells(): void {
    if (this.used > MOST_CELLS) throw new RegattaError('limit', 'the ground terms need more than 4 GB');
    const grown = new Int32Array(Math.min(2 * this.used, MOST_CELLS));
    grown.set(this.cells);
    this.cells = grown;
  }

  private growSlots(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let slot = (old[from + 1] << 1) & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
