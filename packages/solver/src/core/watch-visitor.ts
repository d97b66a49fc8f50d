/**
 * The hot loop of unit propagation, with two watched literals (Moskewicz et al.) and blocking literals (Chu et al.).
 *
 * It is written for V8's optimiser. The first closure that a thread makes of it is compiled with the addresses and
 * lengths of its arrays as constants, which saves a third of its time; later ones work the same, without that gain.
 * `| 0` spares overflow checks.
 */
import { Clause } from './arena';
import type { Conflict } from './conflict';
import type { Counters } from './counters';
import { Reason, writeAssignment } from './trail';
import type { Trail } from './trail';
import { Range } from './watch-lists';

export const NO_CLAUSE = 0;

/** The arrays of the trail, the watch lists and the arena. */
export interface HotArrays {
  readonly values: Int8Array;
  readonly records: Int32Array;
  readonly literals: Int32Array;
  readonly pool: Int32Array;
  readonly ranges: Int32Array;
  readonly words: Int32Array;
}

/**
 * Propagates the trail from `progress.head` on, which must be before its end. It never grows a watch list: it stops
 * early instead, and returns the clauses whose second literal is still to be watched, chained through their cursors.
 */
export type WatchVisitor = () => number;

export function createWatchVisitor(
  arrays: HotArrays,
  progress: { head: number; prefetched: number },
  trail: Trail,
  conflict: Conflict,
  counters: Counters,
): WatchVisitor {
  return () => {
    const { values, records, literals, pool, ranges, words } = arrays;
    const { level } = trail;
    let { head } = progress;
    let { size } = trail;
    let homeless = NO_CLAUSE;
    let ticks = 0;
    let prefetched = 0;

    queue: do {
      const falsified = literals[head++] ^ 1;
      const range = falsified << 2;
      if (head + 1 < size) {
        // JavaScript cannot prefetch, but reading the next literals' lists now lets their cache misses overlap.
        prefetched ^= pool[ranges[(literals[head] ^ 1) << 2]] ^ ranges[(literals[head + 1] ^ 1) << 2];
      }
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
        writeAssignment(values, records, literals, other, Reason.Binary, falsified, level, size);
        size = (size + 1) | 0;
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
              writeAssignment(values, records, literals, other, clause, 0, level, size);
              size = (size + 1) | 0;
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
    } while (head < size && homeless === NO_CLAUSE);

    counters.propagations += head - progress.head;
    counters.ticks += ticks;
    progress.head = head;
    progress.prefetched = prefetched & 1;
    trail.size = size;
    return homeless;
  };
}
