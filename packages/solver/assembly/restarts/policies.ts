import { FloatVector } from '@regatta/base/assembly';
import { MovingAverage } from './moving-average';
import { Schedule } from './schedules';

export interface RestartPolicy {
  /** `level` is the one that the search has jumped back to. */
  onConflict(glue: i32, conflictLevel: i32, level: i32): void;
  isDue(): bool;
  onRestart(): void;
  /** Starts over. */
  reset(): void;
}

/** Restarts after the numbers of conflicts that a schedule gives. */
export class ScheduledRestarts implements RestartPolicy {
  /** Since the last restart. */
  conflicts: f64 = 0;
  limit: f64 = this.schedule.next();

  constructor(private readonly schedule: Schedule) {}

  onConflict(_glue: i32, _conflictLevel: i32, _level: i32): void {
    this.conflicts++;
  }

  isDue(): bool {
    return this.conflicts >= this.limit;
  }

  onRestart(): void {
    this.conflicts = 0;
    this.limit = this.schedule.next();
  }

  reset(): void {
    this.schedule.reset();
    this.onRestart();
  }
}

/** Restarts only when a single decision has lived through the scheduled number of conflicts (Ryvchin and Strichman). */
export class LocalRestarts implements RestartPolicy {
  /** By level: the number of conflicts before its decision. */
  private readonly births: FloatVector = new FloatVector();

  constructor(private readonly global: ScheduledRestarts) {}

  onConflict(glue: i32, conflictLevel: i32, level: i32): void {
    this.births.resize(level + 1, this.global.conflicts);
    this.global.onConflict(glue, conflictLevel, level);
  }

  isDue(): bool {
    return this.births.length > 1 && this.global.conflicts - this.births.last() >= this.global.limit;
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

const RECENT_CONFLICTS = 33;
const USUAL_CONFLICTS = 10_000;
const LEAST_INTERVAL = 2;

/**
 * Restarts when recent clauses are clearly worse than usual (Audemard and Simon): a rising glue
 * means the current decisions have stopped being relevant to the conflicts.
 */
export class GlueRestarts implements RestartPolicy {
  private recent: MovingAverage = new MovingAverage(RECENT_CONFLICTS);
  private usual: MovingAverage = new MovingAverage(USUAL_CONFLICTS);
  private conflicts: f64 = 0;

  constructor(private readonly margin: f64) {}

  onConflict(glue: i32, _conflictLevel: i32, _level: i32): void {
    this.conflicts++;
    this.recent.add(glue);
    this.usual.add(glue);
  }

  isDue(): bool {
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
