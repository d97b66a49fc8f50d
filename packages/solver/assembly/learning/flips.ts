/** Search without lookback (Davis, Logemann and Loveland): a conflict flips the last decision, and nothing is kept. */
import { IntVector } from '@regatta/base/assembly';
import { negate, TRUE_LITERAL, variableOf } from '@regatta/ir/assembly';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';
import { Journal } from '../core/journal';
import { lazyReason, Propagator, Slot } from '../core/propagator';
import { Antecedent } from '../core/reasons';
import { Decider } from '../decisions/decider';
import { ConflictResolver } from './learner';

export class Flips implements ConflictResolver, Propagator {
  private readonly involved: IntVector = new IntVector();
  private readonly clause: IntVector = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly journal: Journal,
    private readonly decider: Decider,
  ) {
    engine.install(Slot.Flips, this);
  }

  resolve(conflict: Antecedent): i32 {
    const trail = this.engine.trail;
    const clause = this.clause;
    this.involved.clear();
    for (let index = conflict.start; index < conflict.end; index++) {
      if (trail.levelOf(conflict.literals[index]) > 0)
        this.involved.push(variableOf(conflict.literals[index]));
    }

    let level = trail.level;
    while (level > 0 && trail.decisionAt(level) === TRUE_LITERAL) level--;
    if (level === 0) {
      this.store.refute();
      return 0;
    }
    clause.clear();
    this.explain(0, level, clause);
    this.decider.onConflict(this.involved, clause);
    this.journal.derived(clause.data, 0, clause.length);
    this.engine.backtrack(level - 1);
    trail.assign(clause.data[0], lazyReason(Slot.Flips, 0), level - 1);
    return level;
  }

  /** A flipped decision follows from those before it. */
  explain(_payload: i32, lastLevel: i32, out: IntVector): void {
    for (let level = lastLevel; level > 0; level--) {
      const decision = this.engine.trail.decisionAt(level);
      if (decision !== TRUE_LITERAL) out.push(negate(decision));
    }
  }

  propagate(): bool {
    return true;
  }

  undo(_size: i32): void {}
}
