import { IntVector } from '@regatta/base';
import type { Schedule } from './schedules';

export interface RestartPolicy {
  /** `level` is the one that the search has jumped back to. */
  onConflict(glue: number, level: number): void;
  isDue(): boolean;
  onRestart(): void;
  /** Starts over. */
  reset(): void;
}

/** Restarts after the numbers of conflicts that a schedule gives. */
export class ScheduledRestarts implements RestartPolicy {
  /** Since the last restart. */
  conflicts = 0;
  limit: number;
  private intervals: Iterator<number, never>;

  constructor(private readonly schedule: Schedule) {
    this.intervals = schedule();
    this.limit = this.intervals.next().value;
  }

  onConflict(): void {
    this.conflicts++;
  }

  isDue(): boolean {
    return this.conflicts >= this.limit;
  }

  onRestart(): void {
    this.conflicts = 0;
    this.limit = this.intervals.next().value;
  }

  reset(): void {
    this.intervals = this.schedule();
    this.onRestart();
  }
}

/** Restarts only when a single decision has lived through the scheduled number of conflicts (Ryvchin and Strichman). */
export class LocalRestarts implements RestartPolicy {
  /** By level: the number of conflicts before its decision. */
  private readonly births = new IntVector();

  constructor(private readonly global: ScheduledRestarts) {}

  onConflict(_glue: number, level: number): void {
    this.births.resize(level + 1, this.global.conflicts);
    this.global.onConflict();
  }

  isDue(): boolean {
    const { data, length } = this.births;
    return length > 1 && this.global.conflicts - data[length - 1] >= this.global.limit;
  }

  onRestart(): void {
    this.births.clear();
    this.global.onRestart();
  }

  reset(): void {
    this.births.clear();
    this.global.reset();
  }
}

/** An exponential moving average that is a plain one until it has seen `window` values. */
export class MovingAverage {
  value = 0;
  private count = 0;

  constructor(private readonly window: number) {}

  add(sample: number): void {
    if (this.count < this.window) this.count++;
    this.value += (sample - this.value) / this.count;
  }
}

const RECENT_CONFLICTS = 33;
const USUAL_CONFLICTS = 10_000;
const LEAST_INTERVAL = 2;

/**
 * Restarts when recent clauses are clearly worse than usual (Audemard and Simon): a rising glue
 * means the current decisions have stopped being relevant to the conflicts.
 */
export class GlueRestarts implements RestartPolicy {
  private recent = new MovingAverage(RECENT_CONFLICTS);
  private usual = new MovingAverage(USUAL_CONFLICTS);
  private conflicts = 0;

  constructor(private readonly margin: number) {}

  onConflict(glue: number): void {
    this.conflicts++;
    this.recent.add(glue);
    this.usual.add(glue);
  }

  isDue(): boolean {
    return this.conflicts >= LEAST_INTERVAL && this.recent.value > this.margin * this.usual.value;
  }

  onRestart(): void {
    this.conflicts = 0;
  }

  reset(): void {
    this.recent = new MovingAverage(RECENT_CONFLICTS);
    this.usual = new MovingAverage(USUAL_CONFLICTS);
    this.onRestart();
  }
}
