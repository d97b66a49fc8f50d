/**
 * Shortens clauses by making their literals false one by one (Piette et al.; Luo et al.): on a conflict, or when
 * a literal becomes true, the decisions behind it are a clause of their own. Decisions that the next candidate
 * begins with too are made once.
 */
import { IntVector, KeySorter } from '@regatta/base/assembly';
import { negate } from '@regatta/ir/assembly';
import { Clause, endOf, Flag, glueOf, withGlue } from '../core/arena';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';
import { Journal } from '../core/journal';
import { Causes } from '../learning/causes';
import { CORE_GLUE } from '../learning/glue';
import { Candidates, NO_LITERAL, Tier } from './candidates';
import { Technique } from './inprocessor';

const LEARNT_SHARE = 0.9;
const ORIGINAL_SHARE = 0.2;
/** Most encodings have no literal to spare. After a turn that shortened a smaller share, the pause triples. */
const USEFUL_SHARE = 0.02;

export class Vivifier implements Technique {
  private readonly sorter: KeySorter = new KeySorter();
  private readonly open: IntVector = new IntVector();
  private readonly shorter: IntVector = new IntVector();
  /** In this turn. */
  private tried: f64 = 0;
  private shortened: f64 = 0;
  /** In rounds, and only for the problem's clauses. */
  private pause: f64 = 2;
  private paused: f64 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly journal: Journal,
    private readonly causes: Causes,
    private readonly candidates: Candidates,
  ) {}

  beginTurn(): f64 {
    const isLearnt = this.candidates.tier === Tier.Learnt;
    if (!isLearnt && this.paused++ < this.pause) return 0;
    this.tried = this.shortened = this.paused = 0;
    this.candidates.lineUp();
    return isLearnt ? LEARNT_SHARE : ORIGINAL_SHARE;
  }

  endTurn(): void {
    this.pause = this.shortened > USEFUL_SHARE * this.tried ? 0 : 3 * this.pause + 1;
  }

  hasCandidates(): bool {
    return this.candidates.clauses.length > 0;
  }

  /** Leaves trial decisions on the trail for the next call, or else a top level that is still to be propagated. */
  tryNext(): void {
    const engine = this.engine;
    const trail = engine.trail;
    const clause = this.candidates.clauses.pop();
    if (engine.arena.data[clause + Clause.Flags] & Flag.Garbage) return;
    engine.arena.data[clause + Clause.Flags] |= Flag.Vivified;
    this.tried++;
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
    this.shortened++;
    this.retractBelowWatches();
    // The round's collection leaves the problem's clauses alone, as moving them all would be dear.
    if (clause < this.store.firstLearnt) this.store.detach(clause);
    this.journal.learnt(shorter, glue);
    this.store.add(shorter.data, 0, shorter.length, withGlue(flags, glue));
    engine.counters.tally(flags & Flag.Learnt ? 'Vivified clauses' : 'Vivified original clauses');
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
      this.sorter.add(i32.MAX_VALUE - this.candidates.counts[open.data[index]], open.data[index]);
    this.sorter.sortInto(open.data, 0);
    this.engine.counters.spend(2 * (end - clause));
    return true;
  }
}
