/** A named stream of bytes, read without the event loop. */
export interface ByteSource {
  /** The name that messages use. */
  readonly name: string;
  /** Fills some of `buffer` and returns how many bytes it wrote: 0 only at the end of the stream. */
  read(buffer: Uint8Array): number;
}

export function sourceOf(name: string, content: Uint8Array | string): ByteSource {
  let rest = typeof content === 'string' ? Buffer.from(content) : content;
  return {
    name,
    read(buffer) {
      const count = Math.min(buffer.length, rest.length);
      buffer.set(rest.subarray(0, count));
      rest = rest.subarray(count);
      return count;
    },
  };
}
