/**
 * Makes a core smaller by leaving out each of its assumptions in turn, with a little search for each. A smaller
 * core needs a smaller counter, and leaves more literals to other cores.
 */
import { IntVector } from '@regatta/base/assembly';
import { Assumptions } from '../assumptions';
import { Engine } from '../core/engine';
import { Search, Status } from '../search';

const TRIAL_TICKS: f64 = 50_000;
const NO_CANDIDATE = -1;

export class CoreMinimiser {
  private readonly needed: IntVector = new IntVector();
  /** The assumption that is left out now. */
  private candidate: i32 = NO_CANDIDATE;
  private trialEnd: f64 = 0;

  /** `base` is the number of assumptions that belong to the task. `untried` is the core, and is used up. */
  constructor(
    private readonly engine: Engine,
    private readonly search: Search,
    private readonly assumptions: Assumptions,
    private readonly base: i32,
    private readonly untried: IntVector,
  ) {}

  /** The smallest set so far of assumptions that cannot all hold. */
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

  /** Works on one trial. `Status.Paused` stands for all that leaves nothing for the caller to see to. */
  run(deadline: f64): Status {
    if (this.candidate === NO_CANDIDATE) this.startTrial();
    const status = this.search.run(min(deadline, this.trialEnd));
    if (status === Status.Refuted && this.engine.trail.level >= this.base) {
      this.narrowTo(this.assumptions.core(this.base));
      this.candidate = NO_CANDIDATE;
      return Status.Paused;
    }
    if (status === Status.Model || this.engine.counters.ticks >= this.trialEnd) {
      this.needed.push(this.candidate);
      this.candidate = NO_CANDIDATE;
    }
    return status;
  }

  private startTrial(): void {
    const candidate = this.untried.pop();
    const others = this.core();
    for (let index = 0; index < others.length; index++)
      this.assumptions.assumeAt(this.base + index, others.data[index]);
    this.assumptions.dropFrom(this.base + others.length);
    this.engine.counters.spend(10 * others.length);
    this.trialEnd = this.engine.counters.ticks + TRIAL_TICKS;
    this.candidate = candidate;
  }

  /** A trial assumes the untried literals, and after them the needed ones. */
  private narrowTo(indices: IntVector): void {
    const firstNeeded = this.base + this.untried.length;
    this.untried.clear();
    this.needed.clear();
    for (let place = 0; place < indices.length; place++) {
      const index = indices.data[place];
      (index < firstNeeded ? this.untried : this.needed).push(this.assumptions.at(index));
    }
  }
}
