/** Takes clauses out of the arena and the watch lists, and closes the gaps. */
import { Bytes, IntVector, release, Signs, withRoom, zeros } from '@regatta/base/assembly';
import { positive } from '@regatta/ir/assembly';
import { Clause, endOf, FIRST_CLAUSE, Flag } from './arena';
import { ClauseStore } from './clause-store';
import { Engine } from './engine';
import { Journal } from './journal';

const NOTHING = -1;

export class Collector {
  private isUnwatched: Bytes = zeros<u8>(0);
  private readonly shortened: IntVector = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly journal: Journal,
  ) {}

  isReason(clause: i32): bool {
    return this.impliedBy(clause) !== NOTHING;
  }

  /**
   * Removes the clauses from `start` on that are marked as garbage; none of them may be a reason. It visits
   * only the lists that watch a clause behind the first of them, so a large problem does not slow it.
   */
  collect(start: i32): void {
    const arena = this.engine.arena;
    const words = arena.data;
    let first = start;
    while (first < arena.length && !(words[first + Clause.Flags] & Flag.Garbage)) first = endOf(words, first);
    this.journal.reportFacts();
    this.unwatchFrom(first);

    const store = this.store;
    const firstLearnt = store.firstLearnt;
    let free = first;
    for (let clause = first; clause < arena.length;) {
      const end = endOf(words, clause);
      if (words[clause + Clause.Flags] & Flag.Garbage) {
        if (words[clause + Clause.Flags] & Flag.Learnt) store.learntCount--;
        if (clause < firstLearnt) store.firstLearnt -= end - clause;
        this.journal.deleted(words, clause + Clause.Literals, end);
      } else {
        this.move(clause, end, free);
        free += end - clause;
      }
      clause = end;
    }
    this.engine.counters.spend((arena.length - first) >> 1);
    arena.length = free;
  }

  /** At the propagated top level: removes satisfied clauses, and false literals from the learnt ones. */
  applyFacts(): void {
    const arena = this.engine.arena;
    this.journal.reportFacts();
    for (let clause = FIRST_CLAUSE, last = arena.length; clause < last; clause = endOf(arena.data, clause)) {
      this.applyFactsTo(clause);
    }
    this.engine.counters.spend(arena.length >> 2);
    this.removeBinariesWith(this.engine.trail.values);
    this.collect(FIRST_CLAUSE);
  }

  /** At the top level: removes every clause that has a variable from `firstVariable` on. */
  removeVariables(firstVariable: i32): void {
    const arena = this.engine.arena;
    const words = arena.data;
    const goes = zeros<i8>(this.engine.watches.literalCount).fill(1, positive(firstVariable));
    for (let clause = FIRST_CLAUSE; clause < arena.length; clause = endOf(words, clause)) {
      for (let index = clause + Clause.Literals, end = endOf(words, clause); index < end; index++) {
        if (goes[words[index]]) words[clause + Clause.Flags] |= Flag.Garbage;
      }
    }
    this.removeBinariesWith(goes);
    release(goes);
    this.collect(FIRST_CLAUSE);
  }

  /** At the top level: removes all learnt clauses. */
  removeLearnt(): void {
    const arena = this.engine.arena;
    const words = arena.data;
    for (let clause = this.store.firstLearnt; clause < arena.length; clause = endOf(words, clause)) {
      if (words[clause + Clause.Flags] & Flag.Learnt) words[clause + Clause.Flags] |= Flag.Garbage;
    }
    this.collect(this.store.firstLearnt);
    const pairs = this.store.learntBinaries;
    for (let index = 0; index < pairs.length; index++) {
      this.engine.watches.dropBinary(pairs.data[index], pairs.data[index ^ 1]);
    }
    pairs.clear();
  }

  /** The literal that `clause` is the reason of, above the top level. */
  private impliedBy(clause: i32): i32 {
    const trail = this.engine.trail;
    const words = this.engine.arena.data;
    const first = words[clause + Clause.Literals];
    const literal = trail.values[first] > 0 ? first : words[clause + Clause.Literals + 1];
    const isImplied = trail.values[literal] > 0 && trail.reasonOf(literal) === clause;
    return isImplied && trail.levelOf(literal) > 0 ? literal : NOTHING;
  }

  /** Moves an unwatched clause down to `target`, and watches it there. */
  private move(clause: i32, end: i32, target: i32): void {
    const words = this.engine.arena.data;
    const implied = this.impliedBy(clause);
    if (implied !== NOTHING) this.engine.trail.setReason(implied, target);
    const first = words[clause + Clause.Literals];
    const second = words[clause + Clause.Literals + 1];
    this.engine.watches.addLong(first, second, target);
    this.engine.watches.addLong(second, first, target);
    for (let index = clause; index < end; index++) words[target++] = words[index];
  }

  private applyFactsTo(clause: i32): void {
    const values = this.engine.trail.values;
    const words = this.engine.arena.data;
    const flags = words[clause + Clause.Flags];
    const shortened = this.shortened;
    const end = endOf(words, clause);
    shortened.clear();
    for (let index = clause + Clause.Literals; index < end; index++) {
      if (values[words[index]] === 0) shortened.push(words[index]);
      if (values[words[index]] <= 0) continue;
      words[clause + Clause.Flags] |= Flag.Garbage;
      return;
    }
    const hasFalse = shortened.length < end - clause - Clause.Literals;
    if (!hasFalse || (flags & (Flag.Learnt | Flag.Garbage)) !== Flag.Learnt) return;
    words[clause + Clause.Flags] |= Flag.Garbage;
    this.journal.derived(shortened.data, 0, shortened.length);
    this.store.attach(shortened, flags);
  }

  /** Removes the binary clauses with a literal for which `goes` is positive. */
  private removeBinariesWith(goes: Signs): void {
    const watches = this.engine.watches;
    for (let literal = 0; literal < watches.literalCount; literal++) {
      const start = watches.binaryStart(literal);
      let kept = watches.binaryEnd(literal);
      for (let place = kept - 1; place >= start; place--) {
        const other = watches.pool[place];
        if (goes[literal] <= 0 && goes[other] <= 0) watches.pool[--kept] = other;
        else if (literal < other) this.journal.deletedBinary(literal, other);
      }
      watches.dropBinariesBefore(literal, kept);
    }
    this.engine.counters.spend(watches.poolEnd >> 2);

    const pairs = this.store.learntBinaries;
    const literals = pairs.data;
    const length = pairs.length;
    pairs.clear();
    for (let index = 0; index < length; index += 2) {
      if (goes[literals[index]] <= 0 && goes[literals[index + 1]] <= 0)
        pairs.append(literals, index, index + 2);
    }
  }

  private unwatchFrom(first: i32): void {
    const arena = this.engine.arena;
    const watches = this.engine.watches;
    const words = arena.data;
    const isUnwatched = (this.isUnwatched = withRoom(this.isUnwatched, watches.literalCount).fill(0));
    for (let clause = first; clause < arena.length; clause = endOf(words, clause)) {
      for (let index = clause + Clause.Literals; index < clause + Clause.Unwatched; index++) {
        if (!isUnwatched[words[index]]) watches.dropLongFrom(words[index], first);
        isUnwatched[words[index]] = 1;
      }
    }
  }
}
