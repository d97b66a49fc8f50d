/**
 * Shortens learnt clauses by making their literals false one by one (Piette et al.; Luo et al.): on a conflict,
 * or when a literal becomes true, the decisions behind it are a clause of their own. Candidates are sorted so
 * that neighbours begin with the same decisions, which are then made once.
 */
import { Ints, IntVector, KeySorter, withRoom, zeros } from '@regatta/base/assembly';
import { negate } from '@regatta/ir/assembly';
import { Clause, endOf, Flag, glueOf, withGlue } from '../core/arena';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';
import { Journal } from '../core/journal';
import { Causes } from '../learning/causes';
import { CORE_GLUE } from '../learning/glue';
import { Technique } from './inprocessor';

const MAX_CANDIDATE_GLUE = 7;
const NO_LITERAL = 0;

/** What candidates are sorted by, the least significant first. */
const enum SortKey {
  SecondLiteral,
  FirstLiteral,
  FirstCount,
  Tier,
}

export class Vivifier implements Technique {
  /** The next candidate is the last. */
  private readonly candidates: IntVector = new IntVector();
  /** By literal: in how many candidates it is. */
  private counts: Ints = zeros<i32>(0);
  private readonly sorter: KeySorter = new KeySorter();
  private readonly open: IntVector = new IntVector();
  private readonly shorter: IntVector = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly journal: Journal,
    private readonly causes: Causes,
  ) {}

  /** Lines up the clauses of low glue that have not been tried. Their offsets hold until the next collection. */
  schedule(): void {
    const arena = this.engine.arena;
    const words = arena.data;
    const counts = (this.counts = withRoom(this.counts, 2 * this.engine.trail.variableCount).fill(0));
    this.candidates.clear();
    for (let clause = this.store.firstLearnt; clause < arena.length; clause = endOf(words, clause)) {
      const flags = words[clause + Clause.Flags];
      if ((flags & (Flag.Learnt | Flag.Vivified | Flag.Garbage)) !== Flag.Learnt) continue;
      if (glueOf(flags) > MAX_CANDIDATE_GLUE) continue;
      this.candidates.push(clause);
      for (let index = clause + Clause.Literals; index < endOf(words, clause); index++)
        counts[words[index]]++;
    }
    for (let key = SortKey.SecondLiteral; key <= SortKey.Tier; key++) this.sortCandidates(key);
    this.engine.counters.spend(20 * this.candidates.length);
  }

  hasCandidates(): bool {
    return this.candidates.length > 0;
  }

  /** Leaves trial decisions on the trail for the next call, or else a top level that is still to be propagated. */
  tryNext(): void {
    const engine = this.engine;
    const trail = engine.trail;
    const clause = this.candidates.pop();
    if (engine.arena.data[clause + Clause.Flags] & Flag.Garbage) return;
    engine.arena.data[clause + Clause.Flags] |= Flag.Vivified;
    if (!this.sortOpenLiterals(clause)) return;

    let level = 0;
    for (let index = 0; index < this.open.length && !engine.conflict.isPending(); index++) {
      const literal = this.open.data[index];
      if (level < trail.level && trail.decisionAt(level + 1) === negate(literal)) {
        level++;
        continue;
      }
      if (trail.values[literal] === 0 || trail.levelOf(literal) > level) engine.retract(level);
      if (trail.values[literal] > 0) return this.conclude(clause, literal);
      if (trail.values[literal] < 0) continue;
      engine.decide(negate(literal));
      level++;
      engine.propagate();
    }
    if (engine.conflict.isPending()) this.conclude(clause, NO_LITERAL);
  }

  /** The decisions have made `implied` true or, without one, have led to a conflict. */
  private conclude(clause: i32, implied: i32): void {
    const engine = this.engine;
    const shorter = this.shorter;
    const isByOthers = implied !== NO_LITERAL && engine.trail.reasonOf(implied) !== clause;
    shorter.clear();
    if (implied !== NO_LITERAL) this.causes.ofLiteral(implied, shorter);
    else this.causes.ofConflict(shorter);
    for (let index = 0; index < shorter.length; index++) shorter.data[index] = negate(shorter.data[index]);
    if (implied !== NO_LITERAL) shorter.push(implied);
    else engine.retract(engine.trail.level - 1);

    const words = engine.arena.data;
    const flags = words[clause + Clause.Flags];
    if (isByOthers && shorter.length > 2 && glueOf(flags) > CORE_GLUE) {
      words[clause + Clause.Flags] |= Flag.Garbage;
      return engine.counters.tally('Implied clauses');
    }
    if (shorter.length >= words[clause + Clause.Size]) return;
    words[clause + Clause.Flags] |= Flag.Garbage;
    const glue = min(glueOf(flags), shorter.length);
    this.retractBelowWatches();
    this.journal.learnt(shorter, glue);
    this.store.add(shorter.data, 0, shorter.length, withGlue(flags, glue));
    engine.counters.tally('Vivified clauses');
  }

  /** Frees two literals of the new clause, so that adding it implies nothing. */
  private retractBelowWatches(): void {
    const trail = this.engine.trail;
    const shorter = this.shorter;
    for (; trail.level > 0; this.engine.retract(trail.level - 1)) {
      let free = 0;
      for (let index = 0; index < shorter.length; index++)
        free += i32(trail.values[shorter.data[index]] === 0);
      if (free >= 2) return;
    }
  }

  /** Puts the commonest first, and the lowest of equals. Returns false if a fact satisfies the clause. */
  private sortOpenLiterals(clause: i32): bool {
    const words = this.engine.arena.data;
    const open = this.open;
    const end = endOf(words, clause);
    open.clear();
    for (let index = clause + Clause.Literals; index < end; index++) {
      const value = this.engine.trail.fixedValue(words[index]);
      if (value > 0) return false;
      if (value === 0) open.push(words[index]);
    }
    this.sorter.sortValues(open);
    this.sorter.start(open.length);
    for (let index = 0; index < open.length; index++)
      this.sorter.add(i32.MAX_VALUE - this.counts[open.data[index]], open.data[index]);
    this.sorter.sortInto(open.data, 0);
    this.engine.counters.spend(2 * (end - clause));
    return true;
  }

  /** The clause's literal that is in most candidates, the lowest of equals, leaving out `except`. */
  private commonest(clause: i32, except: i32): i32 {
    const counts = this.counts;
    const words = this.engine.arena.data;
    let best = NO_LITERAL;
    for (let index = clause + Clause.Literals, end = endOf(words, clause); index < end; index++) {
      const literal = words[index];
      if (literal === except) continue;
      if (counts[literal] > counts[best] || (counts[literal] === counts[best] && literal < best))
        best = literal;
    }
    return best;
  }

  private sortCandidates(key: SortKey): void {
    const clauses = this.candidates.data;
    this.sorter.start(this.candidates.length);
    for (let index = 0; index < this.candidates.length; index++)
      this.sorter.add(this.keyOf(clauses[index], key), clauses[index]);
    this.sorter.sortInto(clauses, 0);
  }

  private keyOf(clause: i32, key: SortKey): i32 {
    if (key === SortKey.Tier) return i32(glueOf(this.engine.arena.data[clause + Clause.Flags]) <= CORE_GLUE);
    const first = this.commonest(clause, NO_LITERAL);
    if (key === SortKey.SecondLiteral) return this.commonest(clause, first);
    return key === SortKey.FirstLiteral ? first : this.counts[first];
  }
}
