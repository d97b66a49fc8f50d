/**
 * Tries literals that imply others through binary clauses and are implied by none: if one leads to a conflict,
 * its negation is a fact. Each round goes on where the last one ended.
 */
import type { Engine } from '../core/engine';
import type { Learner } from '../learning/learner';

export class Prober {
  private next = 0;
  private untried = 0;

  constructor(
    private readonly engine: Engine,
    private readonly learner: Learner,
  ) {}

  schedule(): void {
    this.untried = this.engine.watches.literalCount;
  }

  hasCandidates(): boolean {
    return this.untried > 0;
  }

  /** From the propagated top level back to the top level. */
  tryNext(): void {
    const { engine } = this;
    const { watches, trail, counters } = engine;
    const literal = this.next % watches.literalCount;
    this.next = literal + 1;
    this.untried--;
    counters.ticks++;
    if (
      trail.values[literal] !== 0 ||
      watches.binaryCount(literal) > 0 ||
      watches.binaryCount(literal ^ 1) === 0
    )
      return;
    engine.decide(literal);
    if (engine.propagate()) return engine.retract(0);
    const arenaLength = engine.arena.length;
    this.learner.resolve(engine.conflictClause(), arenaLength);
    counters.tally('Failed probes');
  }
}
