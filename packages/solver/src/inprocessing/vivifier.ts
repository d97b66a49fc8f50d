/**
 * Shortens learnt clauses by making their literals false one by one (Piette et al.; Luo et al.): on a conflict,
 * or when a literal becomes true, the decisions behind it are a clause of their own. Candidates are sorted so
 * that neighbours begin with the same decisions, which are then made once.
 */
import { IntVector } from '@regatta/base';
import { Clause, endOf, Flag, glueOf, withGlue } from '../core/arena';
import type { ClauseStore } from '../core/clause-store';
import type { Engine } from '../core/engine';
import type { Journal } from '../core/journal';
import { KeySorter } from '../containers/key-sorter';
import type { Causes } from '../learning/causes';
import { CORE_GLUE } from '../learning/glue';

const MAX_CANDIDATE_GLUE = 7;

export class Vivifier {
  /** The next candidate is the last. */
  private readonly candidates = new IntVector();
  /** By literal: in how many candidates it is. */
  private counts = new Int32Array(0);
  private readonly sorter = new KeySorter();
  private readonly shorter = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly journal: Journal,
    private readonly causes: Causes,
  ) {}

  /** Lines up the clauses of low glue that have not been tried. Their offsets hold until the next collection. */
  schedule(): void {
    const { arena, trail, counters } = this.engine;
    const { candidates } = this;
    const words = arena.data;
    const counts = (this.counts = new Int32Array(2 * trail.variableCount));
    candidates.clear();
    for (let clause = this.store.firstLearnt; clause < arena.length; clause = endOf(words, clause)) {
      const flags = words[clause + Clause.Flags];
      if ((flags & (Flag.Learnt | Flag.Vivified | Flag.Garbage)) !== Flag.Learnt) continue;
      if (glueOf(flags) > MAX_CANDIDATE_GLUE) continue;
      candidates.push(clause);
      for (let index = clause + Clause.Literals; index < endOf(words, clause); index++)
        counts[words[index]]++;
    }
    this.sortCandidates((clause) => this.commonest(clause, this.commonest(clause, 0)));
    this.sortCandidates((clause) => this.commonest(clause, 0));
    this.sortCandidates((clause) => counts[this.commonest(clause, 0)]);
    this.sortCandidates((clause) => +(glueOf(words[clause + Clause.Flags]) <= CORE_GLUE));
    counters.ticks += 20 * candidates.length;
  }

  hasCandidates(): boolean {
    return this.candidates.length > 0;
  }

  /** Leaves trial decisions on the trail for the next call, or else a top level that is still to be propagated. */
  tryNext(): void {
    const { engine, sorter, shorter } = this;
    const { trail } = engine;
    const clause = this.candidates.pop();
    engine.arena.data[clause + Clause.Flags] |= Flag.Vivified;
    if (!this.sortOpenLiterals(clause)) return;

    shorter.clear();
    let level = 0;
    let implied = 0;
    for (let index = 0; index < sorter.length && implied === 0 && !engine.conflict.isPending(); index++) {
      const literal = sorter.itemAt(index);
      if (level < trail.level && trail.decisionAt(level + 1) === (literal ^ 1)) {
        level++;
        continue;
      }
      if (trail.values[literal] === 0 || trail.levelOf(literal) > level) engine.retract(level);
      if (trail.values[literal] > 0) implied = literal;
      else if (trail.values[literal] === 0) {
        engine.decide(literal ^ 1);
        level++;
        engine.propagate();
      }
    }
    this.conclude(clause, implied);
  }

  private conclude(clause: number, implied: number): void {
    const { engine, shorter, causes } = this;
    const { trail } = engine;
    const isByOthers = implied !== 0 && trail.reasonOf(implied) !== clause;
    if (implied !== 0) causes.ofLiteral(implied, shorter);
    else if (engine.conflict.isPending()) causes.ofConflict(shorter);
    else return;
    for (let index = 0; index < shorter.length; index++) shorter.data[index] ^= 1;
    if (implied !== 0) shorter.push(implied);
    else engine.retract(trail.level - 1);

    const words = engine.arena.data;
    const flags = words[clause + Clause.Flags];
    if (isByOthers && shorter.length > 2 && glueOf(flags) > CORE_GLUE) {
      words[clause + Clause.Flags] |= Flag.Garbage;
      return engine.counters.tally('Implied clauses');
    }
    if (shorter.length >= words[clause + Clause.Size]) return;
    words[clause + Clause.Flags] |= Flag.Garbage;
    const glue = Math.min(glueOf(flags), shorter.length);
    this.retractBelowWatches();
    this.journal.learnt(shorter, glue);
    this.store.add(shorter.data, 0, shorter.length, withGlue(flags, glue));
    engine.counters.tally('Vivified clauses');
  }

  /** Frees two literals of the new clause, so that adding it implies nothing. */
  private retractBelowWatches(): void {
    const { trail } = this.engine;
    const { data, length } = this.shorter;
    for (; trail.level > 0; this.engine.retract(trail.level - 1)) {
      let free = 0;
      for (let index = 0; index < length; index++) free += +(trail.values[data[index]] === 0);
      if (free >= 2) return;
    }
  }

  /** Returns false if a fact satisfies the clause. */
  private sortOpenLiterals(clause: number): boolean {
    const { trail, arena, counters } = this.engine;
    const { sorter, counts } = this;
    const words = arena.data;
    const end = endOf(words, clause);
    sorter.start(end - clause);
    for (let index = clause + Clause.Literals; index < end; index++) sorter.add(words[index], words[index]);
    sorter.sort();
    this.shorter.clear();
    for (let index = 0; index < sorter.length; index++) this.shorter.push(sorter.itemAt(index));
    sorter.start(end - clause);
    for (let index = 0; index < this.shorter.length; index++) {
      const literal = this.shorter.data[index];
      if (trail.fixedValue(literal) > 0) return false;
      if (trail.fixedValue(literal) === 0)
        sorter.add(this.store.learntCount - counts[literal] + (1 << 20), literal);
    }
    sorter.sort();
    counters.ticks += 2 * (end - clause);
    return true;
  }

  /** The clause's literal that is in most candidates, the lowest of equals, leaving out `except`. */
  private commonest(clause: number, except: number): number {
    const { counts } = this;
    const words = this.engine.arena.data;
    let best = 0;
    for (let index = clause + Clause.Literals, end = endOf(words, clause); index < end; index++) {
      const literal = words[index];
      if (literal === except) continue;
      if (counts[literal] > counts[best] || (counts[literal] === counts[best] && literal < best))
        best = literal;
    }
    return best;
  }

  private sortCandidates(keyOf: (clause: number) => number): void {
    const { sorter } = this;
    const { data, length } = this.candidates;
    sorter.start(length);
    for (let index = 0; index < length; index++) sorter.add(keyOf(data[index]), data[index]);
    sorter.sort();
    for (let index = 0; index < length; index++) data[index] = sorter.itemAt(index);
  }
}
