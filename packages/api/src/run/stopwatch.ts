import type { Stage, StageSeconds } from './events';

/** Adds up the time spent in each stage. */
export class Stopwatch {
  private readonly totals: StageSeconds = { reading: 0, grounding: 0, preprocessing: 0, solving: 0 };
  private atLastLap = { ...this.totals };
  private stage: Stage = 'reading';
  private since = performance.now();

  constructor(private readonly onStage?: (stage: Stage) => void) {}

  enter(stage: Stage): void {
    this.settle();
    this.stage = stage;
    this.onStage?.(stage);
  }

  /** Counts `work` towards `stage`, and then goes back to the present one. */
  during<T>(stage: Stage, work: () => T): T {
    const present = this.stage;
    if (stage === present) return work();
    this.enter(stage);
    const result = work();
    this.enter(present);
    return result;
  }

  total(): StageSeconds {
    this.settle();
    return { ...this.totals };
  }

  /** The time since the last lap. */
  lap(): StageSeconds {
    const seconds = this.total();
    for (const stage of Object.keys(seconds) as Stage[]) seconds[stage] -= this.atLastLap[stage];
    this.atLastLap = { ...this.totals };
    return seconds;
  }

  private settle(): void {
    const now = performance.now();
    this.totals[this.stage] += (now - this.since) / 1000;
    this.since = now;
  }
}
