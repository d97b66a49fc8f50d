/**
 * Tries literals that imply others through binary clauses and are implied by none: if one leads to a conflict,
 * its negation is a fact. Each round goes on where the last one ended.
 */
import { negate } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { Learner } from '../learning/learner';
import { Technique } from './inprocessor';

const SHARE = 0.1;

export class Prober implements Technique {
  private next: i32 = 0;
  private untried: i32 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly learner: Learner,
  ) {}

  beginTurn(): f64 {
    this.untried = this.engine.watches.literalCount;
    return SHARE;
  }

  endTurn(): void {}

  hasCandidates(): bool {
    return this.untried > 0;
  }

  /** From the propagated top level back to the top level. */
  tryNext(): void {
    const engine = this.engine;
    const watches = engine.watches;
    const literal = this.next % watches.literalCount;
    this.next = literal + 1;
    this.untried--;
    engine.counters.spend(1);
    const isRoot = watches.binaryCount(literal) === 0 && watches.binaryCount(negate(literal)) > 0;
    if (!isRoot || engine.trail.values[literal] !== 0) return;
    engine.decide(literal);
    if (engine.propagate()) return engine.retract(0);
    this.learner.resolve(engine.reasons.ofConflict());
    engine.counters.tally('Failed probes');
  }
}
