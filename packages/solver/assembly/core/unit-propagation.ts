/** Unit propagation, with two watched literals (Moskewicz et al.) and blocking literals (Chu et al.). */
import { Ints, IntVector, Signs } from '@regatta/base/assembly';
import { Clause, NO_CLAUSE } from './arena';
import { Conflict } from './conflict';
import { Counters } from './counters';
import { Reason, Trail } from './trail';
import { Range, rangeOf, WatchLists } from './watch-lists';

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
      this.ticks += 4 + (this.watches.usedWords(falsified) >> 2);
      if (!this.visitBinaries(falsified)) break;
      if (this.watches.longStart(falsified) === this.watches.longEnd(falsified)) continue;
      this.visitLong(falsified);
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
    const ranges = this.watches.ranges;
    const next = ranges[rangeOf(literals[this.head] ^ 1) + Range.Start];
    this.prefetched = this.watches.pool[next] ^ ranges[rangeOf(literals[this.head + 1] ^ 1)];
  }

  @inline private visitBinaries(falsified: i32): bool {
    const values = this.trail.values;
    const pool = this.watches.pool;
    const start = this.watches.binaryStart(falsified);
    for (let place = this.watches.binaryEnd(falsified) - 1; place >= start; place--) {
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
  @inline private visitLong(falsified: i32): void {
    const values = this.trail.values;
    const pool = this.watches.pool;
    const ranges = this.watches.ranges;
    const words = this.arena.data;
    const end = ranges[rangeOf(falsified) + Range.LongEnd];
    let place = ranges[rangeOf(falsified) + Range.Start];
    let kept = place;
    while (place < end) {
      const blocker = pool[place++];
      const clause = pool[place++];
      pool[kept++] = blocker;
      pool[kept++] = clause;
      if (values[blocker] > 0) continue;

      this.ticks += 3;
      const first = clause + Clause.Literals;
      const other = words[first] ^ words[first + 1] ^ falsified;
      const otherValue = values[other];
      if (otherValue > 0) {
        pool[kept - 2] = other;
        continue;
      }

      const last = first + words[clause + Clause.Size];
      const cursor = clause + words[clause + Clause.Cursor];
      let found = firstNotFalse(values, words, cursor, last);
      if (found === last) {
        found = firstNotFalse(values, words, first + 2, cursor);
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
      words[first] = other;
      words[first + 1] = replacement;
      words[found] = falsified;
      kept -= 2;
      const target = rangeOf(replacement);
      const free = ranges[target + Range.LongEnd];
      if (free + 2 <= ranges[target + Range.BinaryStart]) {
        words[clause + Clause.Cursor] = found - clause;
        pool[free] = other;
        pool[free + 1] = clause;
        ranges[target + Range.LongEnd] = free + 2;
      } else {
        words[clause + Clause.Cursor] = this.homeless;
        this.homeless = clause;
      }
    }
    ranges[rangeOf(falsified) + Range.LongEnd] = kept;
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
