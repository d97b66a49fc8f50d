import type { LaneCounters } from '../lane-contract';

export class Counters {
  decisions = 0;
  conflicts = 0;
  propagations = 0;
  restarts = 0;
  /** A rough count of cache misses. Every budget is in ticks or conflicts, never in time. */
  ticks = 0;
  usefulImports = 0;
  learntLiterals = 0;
  /** The sum over all learnt clauses. */
  glue = 0;
  private readonly details = new Map<string, number>();

  /** Adds to the counter of a single technique, under the name that `--stats` prints. */
  tally(name: string, amount = 1): void {
    this.details.set(name, (this.details.get(name) ?? 0) + amount);
  }

  snapshot(): LaneCounters {
    const { decisions, conflicts, propagations, restarts, ticks, usefulImports } = this;
    const details = { 'Learnt literals': this.learntLiterals, ...Object.fromEntries(this.details) };
    return { decisions, conflicts, propagations, restarts, ticks, usefulImports, details };
  }
}
