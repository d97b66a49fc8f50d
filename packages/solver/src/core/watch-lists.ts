/**
 * For each literal, the clauses to visit when it becomes false. All lists share one pool. A literal's stretch
 * of it fills from the left with pairs of a blocking literal and a clause, and from the right with the other
 * literals of binary clauses, which are stored nowhere else.
 */
import type { Random } from '@regatta/base';
import { withRoom } from '../containers/arrays';

/** The borders within a literal's stretch, at `ranges[4 * literal + border]`. */
export const enum Range {
  Start,
  LongEnd,
  BinaryStart,
  End,
}

/** Lists that move leave holes. So many words may be added before the first repacking. */
const LEAST_GROWTH = 1 << 18;

export class WatchLists {
  pool = new Int32Array(0);
  ranges = new Int32Array(0);
  literalCount = 0;
  /** The pool is unused from here on. */
  poolEnd = 0;
  /** Passing this calls for repacking. */
  private poolLimit = 0;

  /** Sets memory aside, so that the arrays need not be replaced. */
  reserve(literalCount: number, poolWords: number): void {
    this.ranges = withRoom(this.ranges, 4 * literalCount);
    this.pool = withRoom(this.pool, poolWords);
  }

  resize(literalCount: number): void {
    this.reserve(literalCount, 0);
    this.ranges.fill(0, 4 * literalCount, 4 * this.literalCount);
    this.literalCount = literalCount;
  }

  clear(): void {
    this.ranges.fill(0, 0, 4 * this.literalCount);
    this.poolEnd = 0;
  }

  addLong(literal: number, blocker: number, clause: number): void {
    const { ranges } = this;
    const range = literal << 2;
    if (ranges[range | Range.LongEnd] + 2 > ranges[range | Range.BinaryStart]) this.enlarge(range);
    const place = ranges[range | Range.LongEnd];
    this.pool[place] = blocker;
    this.pool[place + 1] = clause;
    ranges[range | Range.LongEnd] = place + 2;
  }

  addBinary(literal: number, other: number): void {
    const { ranges } = this;
    const range = literal << 2;
    if (ranges[range | Range.LongEnd] === ranges[range | Range.BinaryStart]) this.enlarge(range);
    this.pool[--ranges[range | Range.BinaryStart]] = other;
  }

  binaryCount(literal: number): number {
    return this.ranges[(literal << 2) | Range.End] - this.ranges[(literal << 2) | Range.BinaryStart];
  }

  /** Drops the watches of the clauses from `firstClause` on. */
  dropLongFrom(literal: number, firstClause: number): void {
    const { pool, ranges } = this;
    const range = literal << 2;
    let kept = ranges[range | Range.Start];
    for (let place = kept, end = ranges[range | Range.LongEnd]; place < end; place += 2) {
      if (pool[place + 1] >= firstClause) continue;
      pool[kept++] = pool[place];
      pool[kept++] = pool[place + 1];
    }
    ranges[range | Range.LongEnd] = kept;
  }

  filterBinaries(literal: number, keeps: (other: number) => boolean): void {
    const { pool, ranges } = this;
    const range = literal << 2;
    let kept = ranges[range | Range.End];
    for (let place = kept - 1, start = ranges[range | Range.BinaryStart]; place >= start; place--) {
      if (keeps(pool[place])) pool[--kept] = pool[place];
    }
    ranges[range | Range.BinaryStart] = kept;
  }

  shuffle(random: Random): void {
    const { pool, ranges } = this;
    const shuffleEntries = (start: number, end: number, width: number) => {
      for (let count = (end - start) / width; count > 1; count--) {
        const last = start + width * (count - 1);
        const chosen = start + width * random.below(count);
        for (let word = 0; word < width; word++) {
          [pool[last + word], pool[chosen + word]] = [pool[chosen + word], pool[last + word]];
        }
      }
    };
    for (let range = 0; range < 4 * this.literalCount; range += 4) {
      shuffleEntries(ranges[range | Range.Start], ranges[range | Range.LongEnd], 2);
      shuffleEntries(ranges[range | Range.BinaryStart], ranges[range | Range.End], 1);
    }
  }

  /** Lays all lists out afresh without holes, with room for `extra[literal]` more words in each. */
  repack(extra?: Int32Array, spare = 0): void {
    let total = 0;
    for (let literal = 0; literal < this.literalCount; literal++) total += this.roomFor(literal, extra);
    const old = this.pool.slice(0, this.poolEnd);
    this.poolLimit = 2 * total + spare + LEAST_GROWTH;
    this.pool = withRoom(this.pool, this.poolLimit);
    this.poolEnd = 0;
    for (let literal = 0; literal < this.literalCount; literal++) {
      this.moveToEnd(literal << 2, old, this.roomFor(literal, extra));
    }
  }

  private roomFor(literal: number, extra: Int32Array | undefined): number {
    const { ranges } = this;
    const range = literal << 2;
    const long = ranges[range | Range.LongEnd] - ranges[range | Range.Start];
    const free = ranges[range | Range.BinaryStart] - ranges[range | Range.LongEnd];
    // Watches swing between lists, so room that a list once needed will be needed again.
    return long + Math.min(free, 8 * long + 64) + this.binaryCount(literal) + (extra ? extra[literal] : 0);
  }

  private enlarge(range: number): void {
    const { ranges } = this;
    const long = ranges[range | Range.LongEnd] - ranges[range | Range.Start];
    const binary = this.binaryCount(range >> 2);
    const room = 2 * long + binary + (binary >> 1) + 4;
    if (this.poolEnd + room > this.poolLimit) this.repack(undefined, room + this.literalCount);
    this.moveToEnd(range, this.pool, room);
  }

  private moveToEnd(range: number, source: Int32Array, room: number): void {
    const { pool, ranges } = this;
    const start = this.poolEnd;
    let longEnd = start;
    let binaryStart = (this.poolEnd = start + room);
    for (let place = ranges[range | Range.Start]; place < ranges[range | Range.LongEnd]; place++) {
      pool[longEnd++] = source[place];
    }
    for (let place = ranges[range | Range.End] - 1; place >= ranges[range | Range.BinaryStart]; place--) {
      pool[--binaryStart] = source[place];
    }
    ranges[range | Range.Start] = start;
    ranges[range | Range.LongEnd] = longEnd;
    ranges[range | Range.BinaryStart] = binaryStart;
    ranges[range | Range.End] = start + room;
  }
}
