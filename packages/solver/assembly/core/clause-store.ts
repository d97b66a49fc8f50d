/** Adds clauses, before the search or in the middle of it. */
import { Ints, IntVector, release, swap, zeros } from '@regatta/base/assembly';
import { ClauseReader } from '@regatta/ir/assembly';
import { appendClause, Clause, FIRST_CLAUSE, Flag } from './arena';
import { Engine } from './engine';
import { InitialWatches } from './initial-watches';
import { Journal } from './journal';
import { Reason, Trail } from './trail';

export class ClauseStore {
  /** The number of learnt clauses in the arena. */
  learntCount: i32 = 0;
  /** No learnt clause lies before this offset. */
  firstLearnt: i32 = FIRST_CLAUSE;
  /** The learnt binary clauses as pairs of literals; their watches look like any others. */
  readonly learntBinaries: IntVector = new IntVector();
  private readonly open: IntVector = new IntVector();
  private readonly given: Ints = zeros<i32>(2);

  constructor(
    private readonly engine: Engine,
    private readonly journal: Journal,
  ) {}

  /** The engine has dropped all clauses. */
  clear(): void {
    this.learntCount = 0;
    this.firstLearnt = FIRST_CLAUSE;
    this.learntBinaries.clear();
  }

  /** Adds a problem's clauses at the top level, and counts them. */
  load(clauses: ClauseReader, watches: InitialWatches | null): i32 {
    this.reserveFor(clauses);
    let count = 0;
    for (; !this.engine.isInconsistent && clauses.next(); count++) {
      this.loadClause(clauses.literals, clauses.start, clauses.end, watches);
    }
    if (this.learntCount === 0) this.firstLearnt = this.engine.arena.length;
    return count;
  }

  /**
   * Adds a clause that has no variable twice, under any assignment. If it is unit or false, this backtracks
   * to where it became so, and assigns its literal or raises a conflict.
   */
  add(literals: Ints, start: i32, end: i32, flags: i32): void {
    const open = this.open;
    const trail = this.engine.trail;
    if (!this.takeOpenLiterals(literals, start, end)) return;
    if (open.length < 2) return this.addFact();

    swap(open.data, 0, this.bestWatchFrom(0));
    swap(open.data, 1, this.bestWatchFrom(1));
    const first = open.data[0];
    const second = open.data[1];
    // Other lanes, and a simplified problem, often bring a known binary clause; nothing would ever delete the copy.
    const isKnown =
      open.length === 2 && (flags & Flag.Learnt) !== 0 && this.engine.watches.hasBinary(first, second);
    const reason = isKnown ? Reason.Binary : this.attach(open, flags);
    if (trail.values[second] >= 0) return;
    const level = trail.levelOf(second);
    if (trail.values[first] > 0 && trail.levelOf(first) <= level) return;
    this.engine.backtrack(level);
    this.engine.imply(first, reason, second);
  }

  /** Adds a clause that stays. */
  require(literals: IntVector): void {
    this.add(literals.data, 0, literals.length, Flag.None);
  }

  /** Makes `literal` true wherever `condition` is. */
  requireIf(condition: i32, literal: i32): void {
    this.given[0] = literal;
    this.given[1] = condition ^ 1;
    this.add(this.given, 0, 2, Flag.None);
  }

  /** Watches the first two literals, and returns the clause as a reason. */
  attach(literals: IntVector, flags: i32): i32 {
    const watches = this.engine.watches;
    const first = literals.data[0];
    const second = literals.data[1];
    if (literals.length === 2) {
      watches.addBinary(first, second);
      watches.addBinary(second, first);
      if (flags & Flag.Learnt) this.learntBinaries.appendAll(literals);
      return Reason.Binary;
    }
    const clause = appendClause(this.engine.arena, literals, flags);
    watches.addLong(first, second, clause);
    watches.addLong(second, first, clause);
    if (flags & Flag.Learnt) this.learntCount++;
    return clause;
  }

  /** Stops watching a clause of the arena that is no reason. A later collection frees its words. */
  detach(clause: i32): void {
    const words = this.engine.arena.data;
    words[clause + Clause.Flags] |= Flag.Garbage;
    this.engine.watches.dropLong(words[clause + Clause.Literals], clause);
    this.engine.watches.dropLong(words[clause + Clause.Literals + 1], clause);
  }

  /** Notes that the empty clause follows. */
  refute(): void {
    if (!this.engine.isInconsistent) this.journal.derived(this.open.data, 0, 0);
    this.engine.isInconsistent = true;
  }

  private loadClause(literals: Ints, start: i32, end: i32, watches: InitialWatches | null): void {
    const open = this.open;
    if (!this.takeOpenLiterals(literals, start, end)) return;
    if (open.length < end - start && open.length > 0) this.journal.derived(open.data, 0, open.length);
    if (watches && open.length > 2) watches.choose(open);
    if (open.length < 2) this.addFact();
    else this.attach(open, Flag.None);
  }

  private addFact(): void {
    if (this.open.length === 0) return this.refute();
    this.engine.backtrack(0);
    this.engine.trail.assign(this.open.data[0], Reason.None, 0);
  }

  /** Copies the literals that are no facts to `open`. Returns false if a fact satisfies the clause. */
  private takeOpenLiterals(literals: Ints, start: i32, end: i32): bool {
    const open = this.open;
    const trail = this.engine.trail;
    open.clear();
    for (let index = start; index < end; index++) {
      const value = trail.fixedValue(literals[index]);
      if (value > 0) return false;
      if (value === 0) open.push(literals[index]);
    }
    return true;
  }

  /** The first literal that is not false, or else the one that became false last. */
  private bestWatchFrom(start: i32): i32 {
    const trail = this.engine.trail;
    const literals = this.open.data;
    let best = start;
    for (let index = start; index < this.open.length; index++) {
      if (trail.values[literals[index]] >= 0) return index;
      if (trail.levelOf(literals[index]) > trail.levelOf(literals[best])) best = index;
    }
    return best;
  }

  /** Sizes the arena and the watch lists in one go, unless the clauses are few. */
  private reserveFor(clauses: ClauseReader): void {
    const watches = this.engine.watches;
    if (clauses.wordCount < watches.literalCount) return;
    const extra = zeros<i32>(watches.literalCount);
    let words = 0;
    while (clauses.next()) {
      const size = clauses.end - clauses.start;
      if (size < 2) continue;
      const watchWords = size === 2 ? 1 : 2;
      extra[clauses.literals[clauses.start]] += watchWords;
      extra[clauses.literals[clauses.start + 1]] += watchWords;
      if (size > 2) words += Clause.Literals + size;
    }
    this.engine.arena.reserve(words);
    watches.repack(extra, 0);
    release(extra);
  }
}

/** Brings the literal of the highest level, among the assigned ones from `start` on, to `start`. */
export function moveLatestTo(start: i32, clause: IntVector, trail: Trail): void {
  const literals = clause.data;
  let latest = start;
  for (let index = start + 1; index < clause.length; index++) {
    if (trail.levelOf(literals[index]) > trail.levelOf(literals[latest])) latest = index;
  }
  swap(literals, start, latest);
}
