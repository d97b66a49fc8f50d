import { closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';

const BUFFER_BYTES = 16 * 1024;
const NEWLINE = 10;
const NOTHING = Buffer.alloc(0);
const LONGEST_NUMERAL = 200;
const START_OF_NUMERAL = /^[-+]?(0x[\da-f]*\.?[\da-f]*(p[-+]?\d*)?|\d*\.?\d*((?<=\d\.?)e[-+]?\d*)?)$/i;

/** A file as C's `fopen` gives it, except that writes are not buffered: a run that is killed loses none. */
export class OpenFile {
  private readonly descriptor: number;
  /** A pipe or a terminal has no positions. */
  readonly isSeekable: boolean;
  readonly isDirectory: boolean;
  private readonly appends: boolean;
  private offset = 0;
  /** The bytes from `offset` on that have been read ahead. */
  private ahead: Buffer = NOTHING;

  /** `mode` is `r`, `w` or `a`, with or without `+`. */
  constructor(path: Buffer, mode: string) {
    this.descriptor = openSync(path, mode);
    const status = fstatSync(this.descriptor);
    this.isSeekable = status.isFile();
    this.isDirectory = status.isDirectory();
    this.appends = mode.startsWith('a');
    if (mode === 'a') this.offset = status.size;
  }

  get position(): number {
    return this.offset;
  }

  set position(offset: number) {
    if (offset !== this.offset) this.ahead = NOTHING;
    this.offset = offset;
  }

  get size(): number {
    return fstatSync(this.descriptor).size;
  }

  get isAtEnd(): boolean {
    if (this.ahead.length > 0) return false;
    const buffer = Buffer.allocUnsafe(BUFFER_BYTES);
    const count = readSync(this.descriptor, buffer, 0, BUFFER_BYTES, this.isSeekable ? this.offset : null);
    this.ahead = buffer.subarray(0, count);
    return count === 0;
  }

  /** Gives fewer bytes only at the end of the file. */
  read(count: number): Buffer {
    const pieces: Buffer[] = [];
    for (let left = count; left > 0 && !this.isAtEnd; left -= pieces[pieces.length - 1].length)
      pieces.push(this.take(left));
    return Buffer.concat(pieces);
  }

  readLine(keepsNewline: boolean): Buffer {
    const pieces: Buffer[] = [];
    while (!this.isAtEnd) {
      const end = this.ahead.indexOf(NEWLINE);
      const piece = this.take(end < 0 ? Infinity : end + 1);
      pieces.push(end < 0 || keepsNewline ? piece : piece.subarray(0, end));
      if (end >= 0) break;
    }
    return Buffer.concat(pieces);
  }

  /** Skips white space, and reads for as long as the text can still become a number. */
  readNumeral(): string {
    let text = '';
    while (text.length <= LONGEST_NUMERAL && !this.isAtEnd) {
      const next = String.fromCharCode(this.ahead[0]);
      if (START_OF_NUMERAL.test(text + next)) text += next;
      else if (text || !/[ \t-\r]/.test(next)) break;
      this.take(1);
    }
    return text.length > LONGEST_NUMERAL ? '' : text;
  }

  write(bytes: Buffer): void {
    if (this.isSeekable) this.ahead = NOTHING;
    for (let done = 0; done < bytes.length;) {
      const position = this.isSeekable && !this.appends ? this.offset + done : null;
      done += writeSync(this.descriptor, bytes, done, bytes.length - done, position);
    }
    this.offset = this.appends ? this.size : this.offset + bytes.length;
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private take(most: number): Buffer {
    const piece = this.ahead.subarray(0, most);
    this.ahead = this.ahead.subarray(piece.length);
    this.offset += piece.length;
    return piece;
  }
}
