const MINUS = 0x2d;
const ZERO = 0x30;
const FIRST_NON_ASCII = 0x80;
const LONGEST_INTEGER = 17;
/** Up to this length, a loop copies ASCII faster than a call into the runtime does. */
const SHORT_TEXT = 24;

/** Receives a chunk of output. The bytes are valid only during the call. */
export type ByteSink = (chunk: Uint8Array) => void;

/** Buffered byte output: formats integers and text without making a string of the whole. */
export class ByteWriter {
  private readonly buffer: Buffer;
  private position = 0;

  constructor(
    private readonly sink: ByteSink,
    capacity = 1 << 16,
  ) {
    this.buffer = Buffer.allocUnsafe(Math.max(capacity, LONGEST_INTEGER));
  }

  byte(value: number): void {
    if (this.position === this.buffer.length) this.flush();
    this.buffer[this.position++] = value;
  }

  bytes(values: Uint8Array, start = 0, end = values.length): void {
    const buffer = this.buffer;
    if (this.position + end - start > buffer.length) {
      this.flush();
      if (end - start > buffer.length) return this.sink(values.subarray(start, end));
    }
    let position = this.position;
    for (let index = start; index < end; index++) buffer[position++] = values[index];
    this.position = position;
  }

  /** Writes `value` as UTF-8. */
  text(value: string): void {
    const mostBytes = 3 * value.length;
    if (this.position + mostBytes > this.buffer.length) {
      this.flush();
      if (mostBytes > this.buffer.length) return this.sink(Buffer.from(value));
    }
    const { buffer, position } = this;
    let copied = 0;
    if (value.length <= SHORT_TEXT) {
      for (; copied < value.length && value.charCodeAt(copied) < FIRST_NON_ASCII; copied++) {
        buffer[position + copied] = value.charCodeAt(copied);
      }
    }
    this.position += copied === value.length ? copied : buffer.write(value, position);
  }

  /** Writes a safe integer in decimal. */
  integer(value: number): void {
    if ((value | 0) !== value || value === -0x80000000) return this.text(String(value));
    const buffer = this.buffer;
    if (this.position + LONGEST_INTEGER > buffer.length) this.flush();
    let position = this.position;
    let rest = value | 0;
    if (rest < 0) {
      buffer[position++] = MINUS;
      rest = -rest;
    }
    position += digitCount(rest);
    this.position = position;
    do {
      const quotient = (rest / 10) | 0;
      buffer[--position] = ZERO + rest - 10 * quotient;
      rest = quotient;
    } while (rest > 0);
  }

  flush(): void {
    if (this.position === 0) return;
    const chunk = this.buffer.subarray(0, this.position);
    this.position = 0;
    this.sink(chunk);
  }
}

function digitCount(value: number): number {
  if (value < 100_000) return value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : value < 10_000 ? 4 : 5;
  if (value < 10_000_000) return value < 1_000_000 ? 6 : 7;
  return value < 100_000_000 ? 8 : value < 1_000_000_000 ? 9 : 10;
}

/** What `write` writes, as a string. For small outputs only. */
export function writtenText(write: (out: ByteWriter) => void): string {
  const chunks: Buffer[] = [];
  const out = new ByteWriter((chunk) => chunks.push(Buffer.from(chunk)), 512);
  write(out);
  out.flush();
  return Buffer.concat(chunks).toString();
}
