/** Tries a new counter's literal alone: if that is a core, the count rises with no larger one (Ansótegui et al.). */
import { IntVector } from '@regatta/base/assembly';
import { negate } from '@regatta/ir/assembly';
import { Status } from '../../search';
import { CoreShrinker, Trials, Verdict } from './core-shrinker';

export class Exhauster implements CoreShrinker {
  private readonly tried: IntVector;

  constructor(
    private readonly trials: Trials,
    literal: i32,
  ) {
    this.tried = IntVector.of(negate(literal));
    trials.start(this.tried, 1);
  }

  /** Empty unless the trial was refuted. */
  core(): IntVector {
    return this.trials.verdict === Verdict.Refuted ? this.tried : new IntVector();
  }

  isDone(): bool {
    return this.trials.verdict !== Verdict.Open;
  }

  run(deadline: f64): Status {
    return this.trials.run(deadline);
  }
}
