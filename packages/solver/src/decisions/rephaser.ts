/**
 * Resets the saved phases at growing intervals, mostly to the best assignment so far and now and then to
 * something else, so that the search neither forgets its progress nor stays in one place (Biere and Fleury).
 */
import type { Engine } from '../core/engine';
import type { Configuration } from '../options/configuration';
import type { Decider } from './decider';
import type { Walker } from './walker';

const INTERVAL = 1000;
const CYCLE = [
  'best',
  'walk',
  'best',
  'walk',
  'best',
  'initial',
  'best',
  'walk',
  'best',
  'inverted',
] as const;

export class Rephaser {
  private count = 0;
  private nextConflicts = INTERVAL;

  constructor(
    private readonly engine: Engine,
    private readonly decider: Decider,
    private readonly walker: Walker,
    private readonly options: Pick<Configuration, 'walk'>,
  ) {}

  isDue(): boolean {
    return this.decider.allowsTargets && this.engine.counters.conflicts >= this.nextConflicts;
  }

  /** Only at the propagated top level. */
  rephase(): void {
    const { phases } = this.decider;
    const { counters, trail } = this.engine;
    const kind = CYCLE[this.count++ % CYCLE.length];
    if (kind === 'initial') phases.saved.fill(0);
    else if (kind === 'inverted') {
      for (let variable = 1; variable < trail.variableCount; variable++)
        phases.saved[variable] = -phases.initial[variable];
    } else if (kind === 'walk' && this.options.walk && this.walker.isApplicable())
      this.walker.improve(phases);
    else phases.adoptBest();
    phases.clearTarget();
    counters.tally('Rephasings');
    this.nextConflicts = counters.conflicts + INTERVAL * (this.count + 1);
  }
}
