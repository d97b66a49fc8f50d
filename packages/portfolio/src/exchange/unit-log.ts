/** One lane's units: a list in shared memory that only grows, with room for all, so that none is lost. */
import type { ClauseConsumer } from './clause-ring';

const COUNT = 0;
const HEADER_WORDS = 1;

export function allocateUnitLog(variableCount: number): Int32Array {
  return new Int32Array(
    new SharedArrayBuffer((HEADER_WORDS + 2 * variableCount) * Int32Array.BYTES_PER_ELEMENT),
  );
}

export class UnitWriter {
  count = 0;
  /** By literal. A unit that is known here already has no need to travel. */
  private readonly isKnown: Uint8Array;

  constructor(private readonly log: Int32Array) {
    this.isKnown = new Uint8Array(log.length - HEADER_WORDS);
  }

  /** Returns whether `literal` was news. */
  note(literal: number): boolean {
    if (this.isKnown[literal] === 1) return false;
    this.isKnown[literal] = 1;
    return true;
  }

  /** Returns whether `literal` was news. */
  write(literal: number): boolean {
    if (!this.note(literal)) return false;
    this.log[HEADER_WORDS + this.count++] = literal;
    Atomics.store(this.log, COUNT, this.count);
    return true;
  }
}

export class UnitReader {
  private cursor = 0;

  constructor(private readonly log: Int32Array) {}

  published(): number {
    return Atomics.load(this.log, COUNT);
  }

  read(end: number, consume: ClauseConsumer): void {
    for (; this.cursor < end; this.cursor++) {
      consume(this.log, HEADER_WORDS + this.cursor, HEADER_WORDS + this.cursor + 1, 1);
    }
  }
}
