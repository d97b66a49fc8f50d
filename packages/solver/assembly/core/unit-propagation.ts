/** Unit propagation, with two watched literals (Moskewicz et al.) and blocking literals (Chu et al.). */
import { Ints, IntVector, Signs, structAt } from '@regatta/base/assembly';
import { Clause, ClauseHead, NO_CLAUSE } from './arena';
import { Conflict } from './conflict';
import { Counters } from './counters';
import { Reason, Trail } from './trail';
import { Stretch, Watch, WatchLists } from './watch-lists';

export class UnitPropagation {
  /** The literals before this trail position are propagated. The constant at position 0 is in no clause. */
  head: i32 = 1;
  /** Means nothing; storing it keeps the optimiser from dropping the reads that warm the cache. */
  prefetched: i32 = 0;
  /** Clauses whose second literal is still to be watched, as its list was full, chained through their cursors. */
  private homeless: i32 = NO_CLAUSE;
  private ticks: i32 = 0;

  constructor(
    private readonly trail: Trail,
    private readonly arena: IntVector,
    private readonly watches: WatchLists,
    private readonly conflict: Conflict,
    private readonly counters: Counters,
  ) {}

  /** Propagates to a fixpoint, or to a conflict and then returns false. */
  run(): bool {
    if (this.conflict.isPending()) return false;
    const trail = this.trail;
    const start = this.head;
    while (this.head < trail.size) {
      const falsified = trail.literals[this.head++] ^ 1;
      if (this.head + 1 < trail.size) this.prefetch();
      const stretch = this.watches.stretchOf(falsified);
      this.ticks += 4 + (stretch.usedWords() >> 2);
      if (!this.visitBinaries(falsified, stretch)) break;
      if (stretch.start === stretch.longEnd) continue;
      this.visitLong(falsified, stretch);
      if (this.homeless !== NO_CLAUSE) this.watchHomeless();
      if (this.conflict.isPending()) break;
    }
    this.counters.propagations += this.head - start;
    this.counters.spend(this.ticks);
    this.ticks = 0;
    return !this.conflict.isPending();
  }

  /** WebAssembly cannot prefetch, but reading the next literals' lists now lets their cache misses overlap. */
  @inline private prefetch(): void {
    const literals = this.trail.literals;
    const watches = this.watches;
    const next = watches.longStart(literals[this.head] ^ 1);
    this.prefetched = watches.pool[next] ^ watches.longStart(literals[this.head + 1] ^ 1);
  }

  @inline private visitBinaries(falsified: i32, stretch: Stretch): bool {
    const values = this.trail.values;
    const pool = this.watches.pool;
    const start = stretch.binaryStart;
    for (let place = stretch.end - 1; place >= start; place--) {
      const other = pool[place];
      const value = values[other];
      if (value > 0) continue;
      if (value < 0) {
        this.conflict.raise(other, Reason.Binary, falsified);
        return false;
      }
      this.trail.assign(other, Reason.Binary, falsified);
    }
    return true;
  }

  /** Never grows a watch list, since that could move the one in hand. */
  @inline private visitLong(falsified: i32, stretch: Stretch): void {
    const values = this.trail.values;
    const pool = this.watches.pool;
    const end = stretch.longEnd;
    let place = stretch.start;
    let kept = place;
    do {
      const watch = structAt<Watch>(pool, place);
      const blocker = watch.blocker;
      const clause = watch.clause;
      const keptWatch = structAt<Watch>(pool, kept);
      keptWatch.blocker = blocker;
      keptWatch.clause = clause;
      place += 2;
      kept += 2;
      if (values[blocker] > 0) continue;

      this.ticks += 3;
      const words = this.arena.data;
      const head = structAt<ClauseHead>(words, clause);
      const other = head.firstWatched ^ head.secondWatched ^ falsified;
      const otherValue = values[other];
      if (otherValue > 0) {
        keptWatch.blocker = other;
        continue;
      }

      const last = clause + Clause.Literals + head.size;
      const cursor = clause + head.cursor;
      let found = firstNotFalse(values, words, cursor, last);
      if (found === last) {
        found = firstNotFalse(values, words, clause + Clause.Unwatched, cursor);
        if (found === cursor) {
          if (otherValue === 0) {
            this.trail.assign(other, clause, 0);
            continue;
          }
          this.conflict.raise(other, clause, 0);
          while (place < end) pool[kept++] = pool[place++];
          break;
        }
      }

      const replacement = words[found];
      head.firstWatched = other;
      head.secondWatched = replacement;
      words[found] = falsified;
      head.cursor = found - clause;
      kept -= 2;
      this.watchOrDefer(clause, head, replacement, other);
    } while (place < end);
    stretch.longEnd = kept;
  }

  @inline private watchOrDefer(clause: i32, head: ClauseHead, literal: i32, blocker: i32): void {
    const stretch = this.watches.stretchOf(literal);
    const free = stretch.longEnd;
    if (free + 2 <= stretch.binaryStart) {
      const watch = structAt<Watch>(this.watches.pool, free);
      watch.blocker = blocker;
      watch.clause = clause;
      stretch.longEnd = free + 2;
    } else {
      head.cursor = this.homeless;
      this.homeless = clause;
    }
  }

  private watchHomeless(): void {
    const words = this.arena.data;
    while (this.homeless !== NO_CLAUSE) {
      const clause = this.homeless;
      this.homeless = words[clause + Clause.Cursor];
      words[clause + Clause.Cursor] = Clause.Unwatched;
      this.watches.addLong(words[clause + Clause.Literals + 1], words[clause + Clause.Literals], clause);
    }
  }
}

/** Or else `end`. Two tests, since `&&` in a loop's condition compiles to a value that is then tested again. */
function firstNotFalse(values: Signs, words: Ints, start: i32, end: i32): i32 {
  let place = start;
  for (; place < end; place++) if (values[words[place]] >= 0) break;
  return place;
}
