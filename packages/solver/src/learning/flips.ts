/** Search without lookback (Davis, Logemann and Loveland): a conflict flips the last decision, and nothing is kept. */
import { IntVector } from '@regatta/base';
import { TRUE_LITERAL } from '@regatta/ir';
import { Clause, endOf } from '../core/arena';
import type { ClauseStore } from '../core/clause-store';
import type { Engine } from '../core/engine';
import type { Journal } from '../core/journal';
import { lazyReason, Slot } from '../core/propagator';
import type { Propagator } from '../core/propagator';
import type { Decider } from '../decisions/decider';
import type { ConflictResolver } from './learner';

export class Flips implements ConflictResolver, Propagator {
  private readonly involved = new IntVector();
  private readonly clause = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly journal: Journal,
    private readonly decider: Decider,
  ) {
    engine.install(Slot.Flips, this);
  }

  resolve(conflict: number, arenaLength: number): number {
    const { engine, involved, clause } = this;
    const { trail, arena } = engine;
    involved.clear();
    for (let index = conflict + Clause.Literals; index < endOf(arena.data, conflict); index++) {
      if (trail.levelOf(arena.data[index]) > 0) involved.push(arena.data[index] >> 1);
    }
    arena.length = arenaLength;

    let level = trail.level;
    while (level > 0 && trail.decisionAt(level) === TRUE_LITERAL) level--;
    if (level === 0) {
      this.store.refute();
      return 0;
    }
    clause.clear();
    this.explain(0, level, clause);
    this.decider.onConflict(involved, clause);
    this.journal.derived(clause.data, 0, clause.length);
    engine.backtrack(level - 1);
    trail.assign(clause.data[0], lazyReason(Slot.Flips, 0), level - 1);
    return level;
  }

  /** A flipped decision follows from those before it. */
  explain(_payload: number, lastLevel: number, out: IntVector): void {
    for (let level = lastLevel; level > 0; level--) {
      const decision = this.engine.trail.decisionAt(level);
      if (decision !== TRUE_LITERAL) out.push(decision ^ 1);
    }
  }

  propagate(): boolean {
    return true;
  }

  undo(): void {}
}
