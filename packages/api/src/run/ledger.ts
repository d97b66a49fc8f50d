import type { Stopped } from '@regatta/base';
import type { RunSummary, StageSeconds, StepSummary } from './events';
import type { StepSearch } from './step-search';

const SETBACKS = {
  searchLimit: 'the search limit was reached',
  lostLane: 'a lane failed, so its part of the search space was not searched',
};

export function stopOf(stopped: Stopped | undefined, gaveUp: StepSearch['gaveUp']): RunSummary['stop'] {
  if (stopped) return { reason: stopped.reason, message: stopped.message };
  return gaveUp && { reason: gaveUp, message: SETBACKS[gaveUp] };
}

/** What the searches of a control add up to. */
export class Ledger {
  private search: StepSearch | undefined;
  private earlierAnswers = 0;
  private earlierConflicts = 0;
  private earlierSizes: RunSummary['sizes'] = {};

  beginSearch(search: StepSearch): StepSearch {
    return (this.search = search);
  }

  /** From here on, the latest search no longer says how things stand. */
  endSearch(): void {
    this.earlierAnswers += this.search?.answers ?? 0;
    this.earlierSizes = this.search?.sizes ?? this.earlierSizes;
    this.search = undefined;
  }

  stepSummary(step: number, search: StepSearch, allConflicts: number, seconds: StageSeconds): StepSummary {
    const { status, isComplete, answers, core } = search;
    const conflicts = allConflicts - this.earlierConflicts;
    this.earlierConflicts = allConflicts;
    const added = Object.entries(search.sizes).map(([name, size]) => [
      name,
      size - (this.earlierSizes[name] ?? 0),
    ]);
    return { step, status, isComplete, answers, core, seconds, sizes: Object.fromEntries(added), conflicts };
  }

  runSummary(stopped?: Stopped): Omit<RunSummary, 'steps' | 'seconds' | 'lanes'> {
    const { search } = this;
    return {
      status: search?.status ?? 'UNKNOWN',
      isComplete: search?.isComplete ?? false,
      answers: this.earlierAnswers + (search?.answers ?? 0),
      optimalAnswers: search?.optimalAnswers,
      costs: search?.costs,
      lowerBound: search?.lowerBound,
      stop: stopOf(stopped, search?.gaveUp),
      sizes: search?.sizes ?? this.earlierSizes,
    };
  }
}
