/**
 * One lane's outgoing clauses: a ring in shared memory with one writer and any number of readers, and no
 * locks. The writer announces how far it is about to write before it does; a reader copies first and then
 * checks that the announcement has not reached what it copied, as with a sequence lock. So a slow reader
 * loses clauses, but never sees a torn one. Positions count words and wrap at 2^32.
 */

const ANNOUNCED = 0;
const PUBLISHED = 1;
const HEADER_WORDS = 2;

/** A clause is stored as its size, its glue and its literals. */
export const CLAUSE_OVERHEAD = 2;

export type ClauseConsumer = (literals: Int32Array, start: number, end: number, glue: number) => void;

/** `capacity` is in words, and a power of two. */
export function allocateRing(capacity: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer((HEADER_WORDS + capacity) * Int32Array.BYTES_PER_ELEMENT));
}

export class RingWriter {
  readonly capacity: number;
  position = 0;

  constructor(private readonly ring: Int32Array) {
    this.capacity = ring.length - HEADER_WORDS;
  }

  /** The clause and its overhead must fit into the ring. */
  write(literals: Int32Array, start: number, end: number, glue: number): void {
    const { ring } = this;
    const mask = this.capacity - 1;
    let position = this.position;
    this.position = (position + CLAUSE_OVERHEAD + end - start) | 0;
    Atomics.store(ring, ANNOUNCED, this.position);
    Atomics.store(ring, HEADER_WORDS + (position++ & mask), end - start);
    Atomics.store(ring, HEADER_WORDS + (position++ & mask), glue);
    for (let index = start; index < end; index++) {
      Atomics.store(ring, HEADER_WORDS + (position++ & mask), literals[index]);
    }
    Atomics.store(ring, PUBLISHED, this.position);
  }
}

export class RingReader {
  readonly capacity: number;
  private cursor = 0;

  /** `scratch` holds at least a ringful; readers on one thread may share it. */
  constructor(
    private readonly ring: Int32Array,
    private readonly scratch: Int32Array,
  ) {
    this.capacity = ring.length - HEADER_WORDS;
  }

  published(): number {
    return Atomics.load(this.ring, PUBLISHED);
  }

  /** Passes on the clauses before the published position `end`, or none if they are more than `mostWords`. */
  read(end: number, mostWords: number, consume: ClauseConsumer): void {
    const { ring, scratch, capacity, cursor } = this;
    const words = (end - cursor) >>> 0;
    this.cursor = end;
    if (words > mostWords) return;
    for (let index = 0; index < words; index++) {
      scratch[index] = Atomics.load(ring, HEADER_WORDS + ((cursor + index) & (capacity - 1)));
    }
    const wasLapped = (Atomics.load(ring, ANNOUNCED) - cursor) >>> 0 > capacity;
    if (wasLapped) return;
    for (let at = 0; at < words; at += CLAUSE_OVERHEAD + scratch[at]) {
      const start = at + CLAUSE_OVERHEAD;
      consume(scratch, start, start + scratch[at], scratch[at + 1]);
    }
  }
}
