import type { IntVector } from '@regatta/base';
import { Clause } from './arena';
import type { Conflict } from './conflict';
import type { Counters } from './counters';
import type { Trail } from './trail';
import type { WatchLists } from './watch-lists';
import { compileWatchVisitor, createWatchVisitor, NO_CLAUSE } from './watch-visitor';
import type { HotArrays, HotState, WatchVisitor } from './watch-visitor';

/** After so much work on the same arrays, a faster visitor is likely to repay its warming up. */
const TICKS_BEFORE_COMPILING = 20_000_000;

export class UnitPropagation {
  /** The literals before this trail position are propagated. The constant at position 0 is in no clause. */
  head = 1;
  /** Means nothing; storing it keeps the optimiser from dropping the reads that warm the cache. */
  prefetched = 0;
  private arrays: HotArrays | undefined = undefined;
  private visitWatches: WatchVisitor = () => NO_CLAUSE;
  private compileAt = Infinity;
  private readonly state: HotState;

  constructor(
    private readonly trail: Trail,
    private readonly arena: IntVector,
    private readonly watches: WatchLists,
    private readonly conflict: Conflict,
    private readonly counters: Counters,
  ) {
    this.state = { progress: this, trail, conflict, counters };
  }

  /** Propagates to a fixpoint, or to a conflict and then returns false. */
  run(): boolean {
    while (this.head < this.trail.size && !this.conflict.isPending()) {
      if (!this.hasPresentArrays()) this.renewVisitor();
      else if (this.counters.ticks >= this.compileAt) this.compileVisitor();
      this.watchAll(this.visitWatches());
    }
    return !this.conflict.isPending();
  }

  private hasPresentArrays(): boolean {
    const { arrays, trail, watches } = this;
    return (
      arrays !== undefined &&
      arrays.words === this.arena.data &&
      arrays.pool === watches.pool &&
      arrays.ranges === watches.ranges &&
      arrays.values === trail.values &&
      arrays.records === trail.records &&
      arrays.literals === trail.literals
    );
  }

  private renewVisitor(): void {
    const { values, records, literals } = this.trail;
    const { pool, ranges } = this.watches;
    this.arrays = { values, records, literals, pool, ranges, words: this.arena.data };
    const { visit, isFast } = createWatchVisitor(this.arrays, this.state);
    this.visitWatches = visit;
    this.compileAt = isFast ? Infinity : this.counters.ticks + TICKS_BEFORE_COMPILING;
  }

  private compileVisitor(): void {
    if (this.arrays) this.visitWatches = compileWatchVisitor(this.arrays, this.state);
    this.compileAt = Infinity;
  }

  private watchAll(chain: number): void {
    const words = this.arena.data;
    for (let clause = chain; clause !== NO_CLAUSE;) {
      const next = words[clause + Clause.Cursor];
      words[clause + Clause.Cursor] = Clause.Unwatched;
      this.watches.addLong(words[clause + Clause.Literals + 1], words[clause + Clause.Literals], clause);
      clause = next;
    }
  }
}
