/** A smaller core needs a smaller counter, and leaves more literals to other cores. Trials look for one. */
import { IntVector } from '@regatta/base/assembly';
import { Assumptions } from '../../assumptions';
import { Engine } from '../../core/engine';
import { Search, Status } from '../../search';
import { OptimisationOptions, Shrinking } from '../options';

export interface CoreShrinker {
  /** The smallest set so far of assumptions that cannot all hold. */
  core(): IntVector;
  isDone(): bool;
  /** Works on one trial. `Status.Paused` stands for all that leaves nothing for the caller to see to. */
  run(deadline: f64): Status;
}

export const enum Verdict {
  Open,
  /** The literals tried are a core. */
  Refuted,
  /** They have a model, or the trial has run out. */
  Passed,
}

const BUDGETED_TICKS: f64 = 50_000;

/** Short searches, each under some literals of a core. */
export class Trials {
  verdict: Verdict = Verdict.Passed;
  private lastTick: f64 = Infinity;
  private lastConflict: f64 = Infinity;

  /** `base` is the number of assumptions that belong to the task. */
  constructor(
    private readonly engine: Engine,
    private readonly search: Search,
    private readonly assumptions: Assumptions,
    private readonly base: i32,
    private readonly options: OptimisationOptions,
  ) {}

  /** Assumes the first `count` literals. */
  start(literals: IntVector, count: i32): void {
    const counters = this.engine.counters;
    for (let index = 0; index < count; index++)
      this.assumptions.assumeAt(this.base + index, literals.data[index]);
    this.assumptions.dropFrom(this.base + count);
    counters.spend(10 * count);
    counters.tally('Core trials');
    if (this.options.shrinking === Shrinking.Budgeted) this.lastTick = counters.ticks + BUDGETED_TICKS;
    else this.lastConflict = counters.conflicts + this.options.trialConflicts;
    this.verdict = Verdict.Open;
  }

  run(deadline: f64): Status {
    const counters = this.engine.counters;
    const end = min(deadline, this.lastTick);
    const countsConflicts = this.lastConflict < Infinity;
    let status: Status;
    do status = this.search.run(countsConflicts ? counters.ticks + 1 : end);
    while (status === Status.Paused && counters.ticks < end && counters.conflicts < this.lastConflict);

    if (status === Status.Refuted && this.engine.trail.level >= this.base) {
      this.verdict = Verdict.Refuted;
      return Status.Paused;
    }
    if (status === Status.Model || counters.ticks >= this.lastTick || counters.conflicts >= this.lastConflict)
      this.verdict = Verdict.Passed;
    return status;
  }

  /** Of a trial that was just refuted: the places, in order, of the literals that are to blame. */
  culprits(): IntVector {
    const places = this.assumptions.core(this.base);
    for (let index = 0; index < places.length; index++) places.data[index] -= this.base;
    return places;
  }
}
