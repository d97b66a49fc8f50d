/** Makes a core smaller by leaving out each of its assumptions in turn. */
import { IntVector } from '@regatta/base/assembly';
import { Status } from '../../search';
import { CoreShrinker, Trials, Verdict } from './core-shrinker';

const NO_CANDIDATE = -1;

export class CoreMinimiser implements CoreShrinker {
  private readonly needed: IntVector = new IntVector();
  /** The assumption that is left out now. */
  private candidate: i32 = NO_CANDIDATE;

  /** `untried` is the core, and is used up. */
  constructor(
    private readonly trials: Trials,
    private readonly untried: IntVector,
  ) {}

  core(): IntVector {
    const core = new IntVector();
    core.appendAll(this.untried);
    core.appendAll(this.needed);
    if (this.candidate !== NO_CANDIDATE) core.push(this.candidate);
    return core;
  }

  isDone(): bool {
    const untried = this.untried.length;
    return this.candidate === NO_CANDIDATE && (untried === 0 || untried + this.needed.length < 2);
  }

  run(deadline: f64): Status {
    const trials = this.trials;
    if (this.candidate === NO_CANDIDATE) this.startTrial();
    const status = trials.run(deadline);
    if (trials.verdict === Verdict.Refuted) this.narrowTo(trials.culprits());
    if (trials.verdict === Verdict.Passed) this.needed.push(this.candidate);
    if (trials.verdict !== Verdict.Open) this.candidate = NO_CANDIDATE;
    return status;
  }

  private startTrial(): void {
    const candidate = this.untried.pop();
    const others = this.core();
    this.trials.start(others, others.length);
    this.candidate = candidate;
  }

  /** A trial assumes the untried literals, and after them the needed ones. */
  private narrowTo(places: IntVector): void {
    const tried = this.core();
    const firstNeeded = this.untried.length;
    this.untried.clear();
    this.needed.clear();
    for (let index = 0; index < places.length; index++) {
      const place = places.data[index];
      (place < firstNeeded ? this.untried : this.needed).push(tried.data[place]);
    }
  }
}
