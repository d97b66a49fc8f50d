/**
 * For each literal, the clauses to visit when it becomes false. All lists share one pool. A literal's stretch
 * of it fills from the left with pairs of a blocking literal and a clause, and from the right with the other
 * literals of binary clauses, which are stored nowhere else.
 */
import {
  ampleLength,
  Ints,
  Random,
  regrown,
  release,
  sliceOf,
  structAt,
  swap,
  withRoom,
  zeros,
} from '@regatta/base/assembly';

/** The borders of a literal's stretch of the pool. */
@unmanaged
export class Stretch {
  start!: i32;
  longEnd!: i32;
  binaryStart!: i32;
  end!: i32;

  @inline usedWords(): i32 {
    return this.longEnd - this.start + this.end - this.binaryStart;
  }

  @inline moveTo(start: i32, end: i32): void {
    this.longEnd += start - this.start;
    this.binaryStart += end - this.end;
    this.start = start;
    this.end = end;
  }
}

@unmanaged
export class Watch {
  blocker!: i32;
  clause!: i32;
}

const STRETCH_WORDS = i32(offsetof<Stretch>() / sizeof<i32>());

/** Lists that move leave holes. The pool may double before it is repacked, within these bounds. */
const LEAST_GROWTH = 1 << 18;
const MOST_GROWTH = 1 << 25;
/** Very few literals need less. */
const WORDS_PER_LITERAL = 1 << 7;

export class WatchLists {
  /** Has a word to spare, so that the start of any list can be read. */
  pool: Ints = zeros<i32>(1);
  private stretches: Ints = zeros<i32>(0);
  literalCount: i32 = 0;
  /** The pool is unused from here on. */
  poolEnd: i32 = 0;
  /** Up to here the lists lie in the order of their literals. Those that have moved come after. */
  private packedEnd: i32 = 0;
  /** Passing this calls for repacking. */
  private poolLimit: i32 = 0;

  resize(literalCount: i32): void {
    this.stretches = withRoom(this.stretches, STRETCH_WORDS * literalCount);
    this.stretches.fill(0, STRETCH_WORDS * literalCount, STRETCH_WORDS * this.literalCount);
    this.literalCount = literalCount;
  }

  clear(): void {
    this.stretches.fill(0, 0, STRETCH_WORDS * this.literalCount);
    this.poolEnd = this.packedEnd = 0;
  }

  addLong(literal: i32, blocker: i32, clause: i32): void {
    if (this.longEnd(literal) + 2 > this.binaryStart(literal)) this.enlarge(literal);
    const place = this.longEnd(literal);
    this.pool[place] = blocker;
    this.pool[place + 1] = clause;
    this.stretchOf(literal).longEnd = place + 2;
  }

  addBinary(literal: i32, other: i32): void {
    if (this.longEnd(literal) === this.binaryStart(literal)) this.enlarge(literal);
    const place = this.binaryStart(literal) - 1;
    this.pool[place] = other;
    this.stretchOf(literal).binaryStart = place;
  }

  /** Valid until the number of literals changes. */
  @inline stretchOf(literal: i32): Stretch {
    return structAt<Stretch>(this.stretches, literal * STRETCH_WORDS);
  }

  longStart(literal: i32): i32 {
    return this.stretchOf(literal).start;
  }

  longEnd(literal: i32): i32 {
    return this.stretchOf(literal).longEnd;
  }

  binaryStart(literal: i32): i32 {
    return this.stretchOf(literal).binaryStart;
  }

  binaryEnd(literal: i32): i32 {
    return this.stretchOf(literal).end;
  }

  binaryCount(literal: i32): i32 {
    return this.binaryEnd(literal) - this.binaryStart(literal);
  }

  hasBinary(first: i32, second: i32): bool {
    const literal = this.binaryCount(first) < this.binaryCount(second) ? first : second;
    for (let place = this.binaryStart(literal); place < this.binaryEnd(literal); place++)
      if (this.pool[place] === (first ^ second ^ literal)) return true;
    return false;
  }

  /** Drops the watches of the clauses from `firstClause` on. */
  dropLongFrom(literal: i32, firstClause: i32): void {
    const pool = this.pool;
    let kept = this.longStart(literal);
    for (let place = kept, end = this.longEnd(literal); place < end; place += 2) {
      if (pool[place + 1] >= firstClause) continue;
      pool[kept++] = pool[place];
      pool[kept++] = pool[place + 1];
    }
    this.stretchOf(literal).longEnd = kept;
  }

  /** `literal` must be watched in `clause`. The last watch takes its place. */
  dropLong(literal: i32, clause: i32): void {
    const pool = this.pool;
    const last = this.longEnd(literal) - 2;
    let place = last;
    while (pool[place + 1] !== clause) place -= 2;
    assert(place >= this.longStart(literal), 'A clause is not watched');
    pool[place] = pool[last];
    pool[place + 1] = pool[last + 1];
    this.stretchOf(literal).longEnd = last;
  }

  dropBinariesBefore(literal: i32, place: i32): void {
    this.stretchOf(literal).binaryStart = place;
  }

  /** Drops one copy only, since a learnt clause may also be the problem's. */
  dropBinary(literal: i32, other: i32): void {
    const start = this.binaryStart(literal);
    let place = this.binaryEnd(literal) - 1;
    while (place >= start && this.pool[place] !== other) place--;
    if (place < start) return;
    this.pool.copyWithin(start + 1, start, place);
    this.dropBinariesBefore(literal, start + 1);
  }

  shuffle(random: Random): void {
    for (let literal = 0; literal < this.literalCount; literal++) {
      this.shuffleEntries(this.longStart(literal), this.longEnd(literal), 2, random);
      this.shuffleEntries(this.binaryStart(literal), this.binaryEnd(literal), 1, random);
    }
  }

  /**
   * Lays all lists out afresh without holes, with room for `extra[literal]` more words in each. The pool can be most
   * of a lane's memory, so only the lists that have moved are copied aside: the others slide left, and then right.
   */
  repack(extra: Ints | null, spare: i32): void {
    let total = 0;
    for (let literal = 0; literal < this.literalCount; literal++) total += this.roomFor(literal, extra);
    const leastGrowth = min(this.literalCount, LEAST_GROWTH / WORDS_PER_LITERAL) * WORDS_PER_LITERAL;
    this.poolLimit = total + min(total, MOST_GROWTH) + spare + leastGrowth;
    if (this.poolLimit >= this.pool.length)
      this.pool = regrown(this.pool, this.poolEnd, ampleLength(this.poolLimit));
    const packedEnd = this.packedEnd;
    const moved = sliceOf(this.pool, packedEnd, this.poolEnd);
    this.closeHoles();
    for (let literal = this.literalCount - 1, end = total; literal >= 0; literal--) {
      const start = end - this.roomFor(literal, extra);
      if (this.hasMoved(literal)) this.moveRight(literal, moved, packedEnd, start, end);
      else this.moveRight(literal, this.pool, 0, start, end);
      end = start;
    }
    this.poolEnd = this.packedEnd = total;
    release(moved);
  }

  private shuffleEntries(start: i32, end: i32, width: i32, random: Random): void {
    for (let count = (end - start) / width; count > 1; count--) {
      const last = start + width * (count - 1);
      const chosen = start + width * random.below(count);
      for (let word = 0; word < width; word++) swap(this.pool, last + word, chosen + word);
    }
  }

  private roomFor(literal: i32, extra: Ints | null): i32 {
    const long = this.longEnd(literal) - this.longStart(literal);
    const free = this.binaryStart(literal) - this.longEnd(literal);
    // Watches swing between lists, so room that a list once needed will be needed again.
    return this.stretchOf(literal).usedWords() + min(free, 8 * long + 64) + (extra ? extra[literal] : 0);
  }

  private enlarge(literal: i32): void {
    const long = this.longEnd(literal) - this.longStart(literal);
    const binary = this.binaryCount(literal);
    const room = 2 * long + binary + (binary >> 1) + 4;
    if (this.poolEnd + room > this.poolLimit) this.repack(null, room + this.literalCount);
    this.moveRight(literal, this.pool, 0, this.poolEnd, this.poolEnd + room);
    this.poolEnd += room;
  }

  private hasMoved(literal: i32): bool {
    return this.binaryEnd(literal) > this.packedEnd;
  }

  private closeHoles(): void {
    const pool = this.pool;
    for (let literal = 0, start = 0; literal < this.literalCount; literal++) {
      if (this.hasMoved(literal)) continue;
      const stretch = this.stretchOf(literal);
      const end = start + this.roomFor(literal, null);
      for (let place = stretch.start; place < stretch.longEnd; place++)
        pool[place - stretch.start + start] = pool[place];
      for (let place = stretch.binaryStart; place < stretch.end; place++)
        pool[place - stretch.end + end] = pool[place];
      stretch.moveTo(start, end);
      start = end;
    }
  }

  /** `source` holds the pool's words from `offset` on. */
  private moveRight(literal: i32, source: Ints, offset: i32, start: i32, end: i32): void {
    const pool = this.pool;
    const stretch = this.stretchOf(literal);
    for (let place = stretch.end - 1; place >= stretch.binaryStart; place--)
      pool[place - stretch.end + end] = source[place - offset];
    for (let place = stretch.longEnd - 1; place >= stretch.start; place--)
      pool[place - stretch.start + start] = source[place - offset];
    stretch.moveTo(start, end);
  }
}
