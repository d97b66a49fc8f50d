import { type ByteWriter, type IntVector, NEWLINE } from '@regatta/base';

const SPACE = 0x20;

/** Writes lines of numbers with spaces between them. */
export class NumberLines {
  constructor(readonly out: ByteWriter) {}

  begin(first: number): void {
    this.out.integer(first);
  }

  add(value: number): void {
    this.out.byte(SPACE);
    this.out.integer(value);
  }

  /** Adds the length, and then the values. */
  addList({ data, length }: IntVector): void {
    this.add(length);
    for (let index = 0; index < length; index++) this.add(data[index]);
  }

  /** Puts a space after the last number, for text to follow. */
  space(): ByteWriter {
    this.out.byte(SPACE);
    return this.out;
  }

  end(): void {
    this.out.byte(NEWLINE);
  }

  /** Writes a whole line. For what is rare. */
  line(first: number, ...others: number[]): void {
    this.begin(first);
    for (const value of others) this.add(value);
    this.end();
  }
}
