/**
 * The hot loop of unit propagation, with two watched literals (Moskewicz et al.) and blocking literals (Chu et al.).
 *
 * It is written for V8's optimiser. While a function has only one closure, that is compiled with the addresses and
 * lengths of its arrays as constants, which saves a third of its time. `| 0` spares overflow checks.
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

export interface HotState {
  readonly progress: { head: number; prefetched: number };
  readonly trail: Trail;
  readonly conflict: Conflict;
  readonly counters: Counters;
}

const IMPORTS = {
  LITERALS: Clause.Literals,
  CURSOR: Clause.Cursor,
  START: Range.Start,
  LONG_END: Range.LongEnd,
  BINARY_START: Range.BinaryStart,
  END: Range.End,
  BINARY: Reason.Binary,
  NO_CLAUSE,
  writeAssignment,
};

let visitorCount = 0;

/** Cheap, but only the first that a thread makes runs at full speed. */
export function createWatchVisitor(
  arrays: HotArrays,
  state: HotState,
): { visit: WatchVisitor; isFast: boolean } {
  return { visit: closeOver(arrays, state, IMPORTS), isFast: ++visitorCount === 1 };
}

/** The same from a new copy of the code, which runs at full speed once it is warm. */
export function compileWatchVisitor(arrays: HotArrays, state: HotState): WatchVisitor {
  // Equal sources would share their compiled code.
  const copy = new Function(`return ${closeOver.toString()} // ${++visitorCount}`)() as typeof closeOver;
  return copy(arrays, state, IMPORTS);
}

/** Must name nothing but its parameters, since it is copied as text. */
function closeOver(arrays: HotArrays, state: HotState, imports: typeof IMPORTS): WatchVisitor {
  return () => {
    const { values, records, literals, pool, ranges, words } = arrays;
    const { progress, trail, conflict, counters } = state;
    const { LITERALS, CURSOR, START, LONG_END, BINARY_START, END, BINARY, NO_CLAUSE, writeAssignment } =
      imports;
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
      const binaryStart = ranges[range | BINARY_START];
      const binaryEnd = ranges[range | END];
      let place = ranges[range | START];
      const end = ranges[range | LONG_END];
      ticks = (ticks + 4 + ((binaryEnd - binaryStart + end - place) >> 2)) | 0;

      for (let index = binaryEnd - 1; index >= binaryStart; index--) {
        const other = pool[index];
        const value = values[other];
        if (value > 0) continue;
        if (value < 0) {
          conflict.raise(other, BINARY, falsified);
          break queue;
        }
        writeAssignment(values, records, literals, other, BINARY, falsified, level, size);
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
        const first = (clause + LITERALS) | 0;
        const other = words[first] ^ words[(first + 1) | 0] ^ falsified;
        const otherValue = values[other];
        if (otherValue > 0) {
          pool[(kept - 2) | 0] = other;
          continue;
        }

        const last = (first + words[clause]) | 0;
        const cursor = (clause + words[(clause + CURSOR) | 0]) | 0;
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
            ranges[range | LONG_END] = kept;
            break queue;
          }
        }

        const replacement = words[found];
        words[first] = other;
        words[(first + 1) | 0] = replacement;
        words[found] = falsified;
        kept = (kept - 2) | 0;
        const target = replacement << 2;
        const free = ranges[target | LONG_END];
        const next = (free + 2) | 0;
        if (next <= ranges[target | BINARY_START]) {
          words[(clause + CURSOR) | 0] = found - clause;
          pool[free] = other;
          pool[(free + 1) | 0] = clause;
          ranges[target | LONG_END] = next;
        } else {
          words[(clause + CURSOR) | 0] = homeless;
          homeless = clause;
        }
      }
      ranges[range | LONG_END] = kept;
    } while (head < size && homeless === NO_CLAUSE);

    counters.propagations += head - progress.head;
    counters.ticks += ticks;
    progress.head = head;
    progress.prefetched = prefetched & 1;
    trail.size = size;
    return homeless;
  };
}
