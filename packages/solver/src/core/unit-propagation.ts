/** Unit propagation with two watched literals (Moskewicz et al.) and blocking literals (Chu et al.). */
import type { IntVector } from '@regatta/base';
import { Clause } from './arena';
import type { Conflict } from './conflict';
import type { Counters } from './counters';
import { Reason } from './trail';
import type { Trail } from './trail';
import { Range } from './watch-lists';
import type { WatchLists } from './watch-lists';

const NO_CLAUSE = 0;

export class UnitPropagation {
  /** The literals before this trail position are propagated. */
  head = 0;

  constructor(
    private readonly trail: Trail,
    private readonly arena: IntVector,
    private readonly watches: WatchLists,
    private readonly conflict: Conflict,
    private readonly counters: Counters,
  ) {}

  /** Propagates to a fixpoint, or to a conflict and then returns false. */
  run(): boolean {
    while (this.head < this.trail.size && !this.conflict.isPending()) this.watchAll(this.visitWatches());
    return !this.conflict.isPending();
  }

  /**
   * The hot loop. It must call nothing that is not inlined, or the compiler reloads every array after each call.
   * So it never grows a list: it stops early, and returns the clauses whose second literal still has to be
   * watched, chained through their cursors.
   */
  private visitWatches(): number {
    const { trail, conflict } = this;
    const { values, literals } = trail;
    const { pool, ranges } = this.watches;
    const words = this.arena.data;
    let head = this.head;
    let homeless = NO_CLAUSE;
    let ticks = 0;

    queue: do {
      const falsified = literals[head++] ^ 1;
      const range = falsified << 2;
      const binaryStart = ranges[range | Range.BinaryStart];
      const binaryEnd = ranges[range | Range.End];
      let place = ranges[range | Range.Start];
      const end = ranges[range | Range.LongEnd];
      ticks = (ticks + 4 + ((binaryEnd - binaryStart + end - place) >> 2)) | 0;

      for (let index = binaryEnd - 1; index >= binaryStart; index--) {
        const other = pool[index];
        const value = values[other];
        if (value > 0) continue;
        if (value < 0) {
          conflict.raise(other, Reason.Binary, falsified);
          break queue;
        }
        trail.assign(other, Reason.Binary, falsified);
      }

      let kept = place;
      while (place < end) {
        const blocker = pool[place];
        const clause = pool[(place + 1) | 0];
        place = (place + 2) | 0;
        pool[kept] = blocker;
        pool[(kept + 1) | 0] = clause;
        kept = (kept + 2) | 0;
        if (values[blocker] > 0) continue;

        ticks = (ticks + 3) | 0;
        const first = (clause + Clause.Literals) | 0;
        const other = words[first] ^ words[(first + 1) | 0] ^ falsified;
        const otherValue = values[other];
        if (otherValue > 0) {
          pool[(kept - 2) | 0] = other;
          continue;
        }

        const last = (first + words[clause]) | 0;
        const cursor = (clause + words[(clause + Clause.Cursor) | 0]) | 0;
        let found = cursor;
        while (found < last && values[words[found]] < 0) found++;
        if (found === last) {
          found = (first + 2) | 0;
          while (found < cursor && values[words[found]] < 0) found++;
          if (found === cursor) {
            if (otherValue === 0) {
              trail.assign(other, clause, 0);
              continue;
            }
            conflict.raise(other, clause, 0);
            while (place < end) pool[kept++] = pool[place++];
            ranges[range | Range.LongEnd] = kept;
            break queue;
          }
        }

        const replacement = words[found];
        words[first] = other;
        words[(first + 1) | 0] = replacement;
        words[found] = falsified;
        kept = (kept - 2) | 0;
        const target = replacement << 2;
        const free = ranges[target | Range.LongEnd];
        const next = (free + 2) | 0;
        if (next <= ranges[target | Range.BinaryStart]) {
          words[(clause + Clause.Cursor) | 0] = found - clause;
          pool[free] = other;
          pool[(free + 1) | 0] = clause;
          ranges[target | Range.LongEnd] = next;
        } else {
          words[(clause + Clause.Cursor) | 0] = homeless;
          homeless = clause;
        }
      }
      ranges[range | Range.LongEnd] = kept;
    } while (head < trail.size && homeless === NO_CLAUSE);

    this.counters.propagations += head - this.head;
    this.counters.ticks += ticks;
    this.head = head;
    return homeless;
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
