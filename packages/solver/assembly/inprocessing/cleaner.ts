import { Collector } from '../core/collector';
import { Engine } from '../core/engine';

/** Cleaning visits all clauses, so it waits for this many ticks of search for each word. */
const PATIENCE: f64 = 20;

/** Removes the clauses that new facts satisfy. */
export class Cleaner {
  private factsAtCleaning: i32 = 1;
  private ticksAtCleaning: f64 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly collector: Collector,
  ) {}

  /** Only at the propagated top level. */
  isDue(): bool {
    const engine = this.engine;
    const patience = PATIENCE * f64(engine.arena.length + engine.watches.literalCount);
    return (
      engine.trail.size > this.factsAtCleaning && engine.counters.ticks - this.ticksAtCleaning > patience
    );
  }

  clean(): void {
    this.collector.applyFacts();
    this.factsAtCleaning = this.engine.trail.size;
    this.ticksAtCleaning = this.engine.counters.ticks;
  }
}
