/**
 * Lucky phases (Biere): some problems that are hard to search have a model that propagation alone finds, if all
 * variables are given one value in the order of the input or its reverse. Such a model becomes the target.
 */
import { negative, positive } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { Phases } from '../decisions/phases';
import { Technique } from './inprocessor';

/** The bits of an attempt's number. */
const enum Attempt {
  AllTrue = 1,
  Backwards = 2,
  Count = 4,
}

export class LuckyPhases implements Technique {
  private attempt: i32 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly phases: Phases,
  ) {}

  /** Only once, and only while there has been no model. */
  beginTurn(): f64 {
    return this.hasCandidates() && !this.phases.hasSeenModel ? Infinity : 0;
  }

  endTurn(): void {}

  hasCandidates(): bool {
    return this.attempt < Attempt.Count;
  }

  tryNext(): void {
    if (this.assignAll(this.attempt++)) {
      this.phases.adoptTrail();
      this.attempt = Attempt.Count;
      this.engine.counters.tally('Lucky phases');
    }
    this.engine.retract(0);
  }

  /** A variable whose value fails at once gets the other. */
  private assignAll(attempt: i32): bool {
    const engine = this.engine;
    const count = engine.trail.variableCount;
    for (let place = 1; place < count; place++) {
      const variable = attempt & Attempt.Backwards ? count - place : place;
      const literal = attempt & Attempt.AllTrue ? positive(variable) : negative(variable);
      if (engine.trail.values[literal] === 0 && !this.holdsUp(literal) && !this.holdsUp(literal ^ 1))
        return false;
    }
    return true;
  }

  private holdsUp(literal: i32): bool {
    const engine = this.engine;
    engine.decide(literal);
    if (engine.propagate()) return true;
    engine.retract(engine.trail.level - 1);
    return false;
  }
}
