import { ByteVector, type ByteSource } from '@regatta/base';

export const CHUNK_SIZE = 1 << 16;

/** A stream that holds on to something, such as a file or a thread. */
export interface ClosableSource extends ByteSource {
  close(): void;
}

/** A stream whose coming bytes can be looked at before they are read. */
export class Lookahead implements ClosableSource {
  readonly name: string;
  private readonly ahead = new ByteVector();
  private taken = 0;
  private isExhausted = false;

  constructor(private readonly source: ClosableSource) {
    this.name = source.name;
  }

  /** At least the next `count` bytes, unless the stream ends first. Valid until the next call. */
  peek(count: number): Buffer {
    const ahead = this.ahead;
    while (ahead.length - this.taken < count && !this.isExhausted) {
      ahead.reserve(CHUNK_SIZE);
      const read = this.source.read(ahead.data.subarray(ahead.length, ahead.length + CHUNK_SIZE));
      ahead.length += read;
      this.isExhausted = read === 0;
    }
    return ahead.view().subarray(this.taken);
  }

  read(buffer: Uint8Array): number {
    const count = Math.min(buffer.length, this.ahead.length - this.taken);
    if (count === 0) return this.isExhausted ? 0 : this.source.read(buffer);
    buffer.set(this.ahead.data.subarray(this.taken, this.taken + count));
    this.taken += count;
    return count;
  }

  close(): void {
    this.source.close();
  }
}

/** Makes a stream of the chunks that `nextChunk` gives, until it gives none. A chunk may be empty. */
export function chunkedSource(
  origin: Omit<ClosableSource, 'read'>,
  nextChunk: () => Uint8Array | undefined,
): ClosableSource {
  let rest: Uint8Array | undefined = new Uint8Array(0);
  return {
    name: origin.name,
    read(buffer) {
      while (rest?.length === 0) rest = nextChunk();
      if (rest === undefined) return 0;
      const count = Math.min(buffer.length, rest.length);
      buffer.set(rest.subarray(0, count));
      rest = rest.subarray(count);
      return count;
    },
    close: () => origin.close(),
  };
}
