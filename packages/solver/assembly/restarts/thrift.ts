/**
 * In a large problem, the way from a restart down to the next conflict can cost more than all the conflicts until
 * the next restart. A mode that heads for its target would take the same way again, so it waits.
 */
import { Counters } from '../core/counters';
import { MovingAverage } from './moving-average';

/** A way down of fewer ticks is not worth saving. */
const LEAST_DESCENT: f64 = 20_000;
/** The search between two restarts lasts at least this many times as long as the way down. */
const PATIENCE: f64 = 4;
const RECENT_RESTARTS = 8;

export class Thrift {
  private readonly descent: MovingAverage = new MovingAverage(RECENT_RESTARTS);
  private restartTicks: f64 = 0;
  private isDescending: bool = false;

  constructor(private readonly counters: Counters) {}

  onRestart(): void {
    this.restartTicks = this.counters.ticks;
    this.isDescending = true;
  }

  onConflict(): void {
    if (this.isDescending) this.descent.add(this.counters.ticks - this.restartTicks);
    this.isDescending = false;
  }

  allowsRestart(): bool {
    const descent = this.descent.value;
    return descent < LEAST_DESCENT || this.counters.ticks - this.restartTicks >= PATIENCE * descent;
  }
}
