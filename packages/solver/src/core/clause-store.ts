/** Adds clauses, before the search or in the middle of it. */
import { IntVector } from '@regatta/base';
import type { Random } from '@regatta/base';
import { Clause, closeClause, Flag, openClause } from './arena';
import type { Engine } from './engine';
import type { Journal } from './journal';
import { Reason } from './trail';
import type { Trail } from './trail';

export class ClauseStore {
  /** The number of learnt clauses in the arena. */
  learntCount = 0;
  /** No learnt clause lies before this offset. */
  firstLearnt: number;
  /** The learnt binary clauses as pairs of literals; their watches look like any others. */
  readonly learntBinaries = new IntVector();
  private readonly open = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly journal: Journal,
  ) {
    this.firstLearnt = engine.arena.length;
  }

  /** The engine has dropped all clauses. */
  clear(): void {
    this.learntCount = 0;
    this.firstLearnt = this.engine.arena.length;
    this.learntBinaries.clear();
  }

  /** Adds a problem's clauses at the top level, and counts them. With `random`, any two literals may be watched. */
  load(clauses: Int32Array, random?: Random): number {
    const { engine, open } = this;
    this.reserveFor(clauses);
    let count = 0;
    for (let start = 1; start <= clauses.length && !engine.isInconsistent; count++) {
      const end = start + clauses[start - 1];
      if (this.takeOpenLiterals(clauses, start, end)) {
        if (open.length < end - start && open.length > 0) this.journal.derived(open.data, 0, open.length);
        if (random && open.length > 2) {
          swap(open.data, 0, random.below(open.length));
          swap(open.data, 1, 1 + random.below(open.length - 1));
        }
        if (open.length < 2) this.addFact();
        else this.attach(open, Flag.None);
      }
      start = end + 1;
    }
    if (this.learntCount === 0) this.firstLearnt = engine.arena.length;
    return count;
  }

  /**
   * Adds a clause that has no variable twice, under any assignment. If it is unit or false, this backtracks
   * to where it became so, and assigns its literal or raises a conflict.
   */
  add(literals: Int32Array, start: number, end: number, flags: number): void {
    const { engine, open } = this;
    const { trail } = engine;
    if (!this.takeOpenLiterals(literals, start, end)) return;
    if (open.length < 2) return this.addFact();

    swap(open.data, 0, this.bestWatchFrom(0));
    swap(open.data, 1, this.bestWatchFrom(1));
    const first = open.data[0];
    const second = open.data[1];
    const reason = this.attach(open, flags);
    if (trail.values[second] >= 0) return;
    const level = trail.levelOf(second);
    if (trail.values[first] > 0 && trail.levelOf(first) <= level) return;
    engine.backtrack(level);
    engine.imply(first, reason, second);
  }

  /** Adds a clause that stays. */
  require(literals: IntVector): void {
    this.add(literals.data, 0, literals.length, Flag.None);
  }

  /** Watches the first two literals, and returns the clause as a reason. */
  attach(literals: IntVector, flags: number): number {
    const { arena, watches } = this.engine;
    const first = literals.data[0];
    const second = literals.data[1];
    if (literals.length === 2) {
      watches.addBinary(first, second);
      watches.addBinary(second, first);
      if (flags & Flag.Learnt) this.learntBinaries.append(literals.data, 0, 2);
      return Reason.Binary;
    }
    const clause = openClause(arena, flags);
    arena.append(literals.data, 0, literals.length);
    closeClause(arena, clause);
    watches.addLong(first, second, clause);
    watches.addLong(second, first, clause);
    if (flags & Flag.Learnt) this.learntCount++;
    return clause;
  }

  /** Notes that the empty clause follows. */
  refute(): void {
    if (!this.engine.isInconsistent) this.journal.derived(this.open.data, 0, 0);
    this.engine.isInconsistent = true;
  }

  private addFact(): void {
    if (this.open.length === 0) return this.refute();
    this.engine.backtrack(0);
    this.engine.trail.assign(this.open.data[0], Reason.None, 0);
  }

  /** Copies the literals that are no facts to `open`. Returns false if a fact satisfies the clause. */
  private takeOpenLiterals(literals: Int32Array, start: number, end: number): boolean {
    const { open } = this;
    const { trail } = this.engine;
    open.clear();
    for (let index = start; index < end; index++) {
      const value = trail.fixedValue(literals[index]);
      if (value > 0) return false;
      if (value === 0) open.push(literals[index]);
    }
    return true;
  }

  /** The first literal that is not false, or else the one that became false last. */
  private bestWatchFrom(start: number): number {
    const { trail } = this.engine;
    const { data, length } = this.open;
    let best = start;
    for (let index = start; index < length; index++) {
      if (trail.values[data[index]] >= 0) return index;
      if (trail.levelOf(data[index]) > trail.levelOf(data[best])) best = index;
    }
    return best;
  }

  /** Sizes the arena and the watch lists in one go, unless the clauses are few. */
  private reserveFor(clauses: Int32Array): void {
    const { arena, watches } = this.engine;
    if (clauses.length < watches.literalCount) return;
    const extra = new Int32Array(watches.literalCount);
    let words = 0;
    for (let start = 0; start < clauses.length; start += clauses[start] + 1) {
      const size = clauses[start];
      if (size < 2) continue;
      const watchWords = size === 2 ? 1 : 2;
      extra[clauses[start + 1]] += watchWords;
      extra[clauses[start + 2]] += watchWords;
      if (size > 2) words += Clause.Literals + size;
    }
    arena.reserve(words);
    watches.repack(extra);
  }
}

function swap(items: Int32Array, first: number, second: number): void {
  const item = items[first];
  items[first] = items[second];
  items[second] = item;
}

/** Brings the literal of the highest level, among the assigned ones from `start` on, to `start`. */
export function moveLatestTo(start: number, { data, length }: IntVector, trail: Trail): void {
  let latest = start;
  for (let index = start + 1; index < length; index++) {
    if (trail.levelOf(data[index]) > trail.levelOf(data[latest])) latest = index;
  }
  swap(data, start, latest);
}
