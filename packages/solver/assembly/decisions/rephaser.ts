/**
 * Resets the saved phases at growing intervals, mostly to the best assignment so far and now and then to
 * something else, so that the search neither forgets its progress nor stays in one place (Biere and Fleury).
 */
import { Counters } from '../core/counters';
import { Demands } from '../demands';
import { Phases } from './phases';
import { Walker } from './walker';

const enum Source {
  Best,
  Walk,
  Initial,
  Inverted,
}

const INTERVAL: f64 = 1000;
/** Each of these follows a turn of the best assignment. */
const DIVERSIONS: Source[] = [Source.Walk, Source.Walk, Source.Initial, Source.Walk, Source.Inverted];

export class Rephaser {
  private count: i32 = 0;
  private nextConflicts: f64 = INTERVAL;

  constructor(
    private readonly phases: Phases,
    private readonly walker: Walker | null,
    private readonly demands: Demands,
    private readonly counters: Counters,
  ) {}

  isDue(): bool {
    return this.demands.allowsTargets && this.counters.conflicts >= this.nextConflicts;
  }

  /** Only at the propagated top level. */
  rephase(): void {
    const phases = this.phases;
    const walker = this.walker;
    const source = this.count & 1 ? DIVERSIONS[(this.count >> 1) % DIVERSIONS.length] : Source.Best;
    if (source === Source.Initial) phases.saved.fill(0);
    else if (source === Source.Inverted) phases.adoptInverted();
    else if (source === Source.Walk && walker && walker.isApplicable()) walker.improve(phases);
    else phases.adoptBest();
    phases.clearTarget();
    this.counters.tally('Rephasings');
    this.nextConflicts = this.counters.conflicts + INTERVAL * (++this.count + 1);
  }
}
