/** Takes clauses out of the arena and the watch lists, and closes the gaps. */
import { IntVector } from '@regatta/base';
import { withRoom } from '../containers/arrays';
import { Clause, endOf, FIRST_CLAUSE, Flag } from './arena';
import type { ClauseStore } from './clause-store';
import type { Engine } from './engine';
import type { Journal } from './journal';
import { Field, recordOf } from './trail';

const NOTHING = -1;

export class Collector {
  private isUnwatched = new Uint8Array(0);
  private readonly shortened = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly journal: Journal,
  ) {}

  /** The literal that `clause` is the reason of, above the top level. */
  impliedBy(clause: number): number {
    const { trail, arena } = this.engine;
    const first = arena.data[clause + Clause.Literals];
    const literal = trail.values[first] > 0 ? first : arena.data[clause + Clause.Literals + 1];
    const isImplied = trail.values[literal] > 0 && trail.reasonOf(literal) === clause;
    return isImplied && trail.levelOf(literal) > 0 ? literal : NOTHING;
  }

  isReason(clause: number): boolean {
    return this.impliedBy(clause) !== NOTHING;
  }

  /**
   * Removes the clauses from `start` on that are marked as garbage; none of them may be a reason. It visits
   * only the lists that watch a clause behind the first of them, so a large problem does not slow it.
   */
  collect(start: number): void {
    const { arena, trail, watches, counters } = this.engine;
    const words = arena.data;
    let first = start;
    while (first < arena.length && !(words[first + Clause.Flags] & Flag.Garbage)) first = endOf(words, first);
    this.journal.reportFacts();
    this.unwatchFrom(first);

    const { store } = this;
    const { firstLearnt } = store;
    let free = first;
    for (let clause = first, end; clause < arena.length; clause = end) {
      end = endOf(words, clause);
      if (words[clause + Clause.Flags] & Flag.Garbage) {
        if (words[clause + Clause.Flags] & Flag.Learnt) store.learntCount--;
        if (clause < firstLearnt) store.firstLearnt -= end - clause;
        this.journal.deleted(words, clause + Clause.Literals, end);
        continue;
      }
      const implied = this.impliedBy(clause);
      if (implied !== NOTHING) trail.records[recordOf(implied) | Field.Reason] = free;
      watches.addLong(words[clause + Clause.Literals], words[clause + Clause.Literals + 1], free);
      watches.addLong(words[clause + Clause.Literals + 1], words[clause + Clause.Literals], free);
      for (let index = clause; index < end; index++) words[free++] = words[index];
    }
    counters.ticks += (arena.length - first) >> 1;
    arena.length = free;
  }

  /** At the propagated top level: removes satisfied clauses, and false literals from the others. */
  applyFacts(): void {
    const { arena, trail, counters } = this.engine;
    const { values } = trail;
    this.journal.reportFacts();
    for (let clause = FIRST_CLAUSE, last = arena.length; clause < last; clause = endOf(arena.data, clause)) {
      const words = arena.data;
      let isSatisfied = false;
      let hasFalse = false;
      for (let index = clause + Clause.Literals, end = endOf(words, clause); index < end; index++) {
        isSatisfied ||= values[words[index]] > 0;
        hasFalse ||= values[words[index]] < 0;
      }
      if (isSatisfied) words[clause + Clause.Flags] |= Flag.Garbage;
      else if (hasFalse && words[clause + Clause.Flags] & Flag.Learnt) this.replaceByOpenLiterals(clause);
    }
    counters.ticks += arena.length >> 2;
    this.removeBinaries((first, second) => values[first] > 0 || values[second] > 0);
    this.collect(FIRST_CLAUSE);
  }

  /** At the top level: removes every clause that has a variable from `firstVariable` on. */
  removeVariables(firstVariable: number): void {
    const { arena } = this.engine;
    const words = arena.data;
    for (let clause = FIRST_CLAUSE; clause < arena.length; clause = endOf(words, clause)) {
      for (let index = clause + Clause.Literals, end = endOf(words, clause); index < end; index++) {
        if (words[index] >> 1 >= firstVariable) words[clause + Clause.Flags] |= Flag.Garbage;
      }
    }
    this.removeBinaries((first, second) => Math.max(first, second) >> 1 >= firstVariable);
    this.collect(FIRST_CLAUSE);
  }

  /** At the top level: removes all learnt clauses. */
  removeLearnt(): void {
    const { arena, watches } = this.engine;
    const { learntBinaries, firstLearnt } = this.store;
    const words = arena.data;
    for (let clause = firstLearnt; clause < arena.length; clause = endOf(words, clause)) {
      if (words[clause + Clause.Flags] & Flag.Learnt) words[clause + Clause.Flags] |= Flag.Garbage;
    }
    this.collect(firstLearnt);
    for (let index = 0; index < learntBinaries.length; index++) {
      // The problem may have the same clause, so only one copy goes.
      let copies = 0;
      const partner = learntBinaries.data[index ^ 1];
      watches.filterBinaries(learntBinaries.data[index], (other) => other !== partner || ++copies > 1);
    }
    learntBinaries.clear();
  }

  private replaceByOpenLiterals(clause: number): void {
    const { shortened } = this;
    const words = this.engine.arena.data;
    const flags = words[clause + Clause.Flags];
    if (flags & Flag.Garbage) return;
    shortened.clear();
    for (let index = clause + Clause.Literals, end = endOf(words, clause); index < end; index++) {
      if (this.engine.trail.values[words[index]] === 0) shortened.push(words[index]);
    }
    words[clause + Clause.Flags] |= Flag.Garbage;
    this.journal.derived(shortened.data, 0, shortened.length);
    this.store.attach(shortened, flags);
  }

  private removeBinaries(goes: (first: number, second: number) => boolean): void {
    const { watches, counters } = this.engine;
    let literal = 0;
    const keeps = (other: number) => {
      if (!goes(literal, other)) return true;
      if (literal < other) this.journal.deletedBinary(literal, other);
      return false;
    };
    for (; literal < watches.literalCount; literal++) watches.filterBinaries(literal, keeps);
    counters.ticks += watches.poolEnd >> 2;

    const pairs = this.store.learntBinaries;
    const { data, length } = pairs;
    pairs.clear();
    for (let index = 0; index < length; index += 2) {
      if (!goes(data[index], data[index + 1])) pairs.append(data, index, index + 2);
    }
  }

  private unwatchFrom(first: number): void {
    const { arena, watches } = this.engine;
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
