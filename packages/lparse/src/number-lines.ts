import { type ByteWriter, type IntVector, NEWLINE } from '@regatta/base';

const SPACE = 0x20;
const MINUS = 0x2d;
const ZEROS_AND_SPACE = 0x20_30_30_30;
/** More than a `ByteWriter` buffers, so that it passes a full chunk on without a copy. */
const CHUNK_SIZE = 1 << 17;
const LONGEST_NUMBER = 24;

/** For each number below 1000, its three digits and a space, as a little-endian word. */
function digitGroups(): Int32Array {
  const groups = new Int32Array(1000);
  for (let value = 0; value < groups.length; value++) {
    groups[value] = ZEROS_AND_SPACE | (value / 100) | (((value / 10) % 10) << 8) | ((value % 10) << 16);
  }
  return groups;
}

/** Writes lines of numbers, three digits at a store: this is most of what a grounder's output costs. */
export class NumberLines {
  private readonly buffer = Buffer.allocUnsafeSlow(CHUNK_SIZE + LONGEST_NUMBER);
  private readonly words = new DataView(this.buffer.buffer);
  private readonly groups = digitGroups();
  private position = 0;

  constructor(private readonly out: ByteWriter) {}

  /** Writes a safe integer, and a space. */
  add(value: number): void {
    if (this.position >= CHUNK_SIZE) this.drain();
    if (value >>> 0 === value && value < 1e9) this.addDigits(value | 0);
    else this.addUnusual(value);
  }

  /** Adds the length, and then the values. */
  addList({ data, length }: IntVector): void {
    this.add(length);
    for (let index = 0; index < length; index++) this.add(data[index]);
  }

  /** Adds `text[start]` up to, but without, `text[end]`, and a space. */
  addText(text: Uint8Array, start: number, end: number): void {
    if (this.position + end - start >= CHUNK_SIZE) {
      this.drain().bytes(text, start, end);
    } else {
      for (let index = start; index < end; index++) this.buffer[this.position++] = text[index];
    }
    this.buffer[this.position++] = SPACE;
  }

  /** Ends a line, in place of its last space. */
  end(): void {
    this.buffer[this.position - 1] = NEWLINE;
  }

  /** Writes a whole line. For what is rare. */
  line(...values: number[]): void {
    for (const value of values) this.add(value);
    this.end();
  }

  /** Hands all that was added to the writer, and returns it. */
  drain(): ByteWriter {
    this.out.bytes(this.buffer, 0, this.position);
    this.position = 0;
    return this.out;
  }

  private addDigits(value: number): void {
    const { words, groups } = this;
    const thousands = (value / 1000) | 0;
    const millions = (thousands / 1000) | 0;
    const leading = millions || thousands || value;
    const zeros = leading < 10 ? 2 : leading < 100 ? 1 : 0;
    let position = this.position;
    words.setInt32(position, groups[leading] >> (zeros << 3), true);
    position += 3 - zeros;
    if (millions > 0) {
      words.setInt32(position, groups[thousands - 1000 * millions], true);
      position += 3;
    }
    if (thousands > 0) {
      words.setInt32(position, groups[value - 1000 * thousands], true);
      position += 3;
    }
    this.position = position + 1;
  }

  private addUnusual(value: number): void {
    if (value < 0 && value > -1e9) {
      this.buffer[this.position++] = MINUS;
      this.addDigits(-value | 0);
    } else {
      this.position += this.buffer.write(`${value} `, this.position);
    }
  }
}
