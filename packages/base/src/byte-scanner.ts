import type { ByteSource } from './byte-source';
import { type RegattaError, readError } from './errors';
import { type Integer, narrowed } from './integer-list';
import type { RunContext } from './limits';
import { pastedCharacterHint } from './pasted-characters';

export const END_OF_INPUT = -1;
export const NEWLINE = 0x0a;
const SPACE = 0x20;
const PLUS = 0x2b;
const MINUS = 0x2d;
const ZERO = 0x30;
/** Old DOS editors end a file with it. */
const CONTROL_Z = 0x1a;

const BUFFER_SIZE = 1 << 16;
const LONGEST_QUOTE = 40;
/** So many digits always make a 32-bit integer. */
const SHORT_DIGITS = 9;
/** Keeps arithmetic on a single number from taking minutes. */
const MOST_DIGITS = 100_000;

export function isDigit(byte: number): boolean {
  return (byte - ZERO) >>> 0 < 10;
}

/** Reads the tokens of a line-based format from a stream of UTF-8 whose lines end in a line feed. */
export class ByteScanner {
  line = 1;
  /** A zero follows the last byte read, which stops the fast loops without a test of their own. */
  private readonly buffer = Buffer.alloc(BUFFER_SIZE + 1);
  private position = 0;
  private end = 0;
  private isExhausted = false;

  constructor(
    readonly source: ByteSource,
    private readonly context: RunContext,
  ) {}

  /** The byte `offset` places ahead, or `END_OF_INPUT`. */
  peek(offset = 0): number {
    return this.position + offset < this.end
      ? this.buffer[this.position + offset]
      : this.peekAfterRefill(offset);
  }

  /** Passes bytes that were peeked at, none of them a line feed. */
  advance(count = 1): void {
    this.position += count;
  }

  /** Passes any one byte, and returns it. */
  next(): number {
    const byte = this.peek();
    if (byte !== END_OF_INPUT) this.position++;
    if (byte === NEWLINE) this.line++;
    return byte;
  }

  /** Passes white space within the line, and returns the byte after it. */
  skipBlanks(): number {
    for (;;) {
      const byte = this.peek();
      if ((byte > SPACE && byte < 0x80) || byte === NEWLINE) return byte;
      const length = byte === SPACE ? 1 : this.blankLength();
      if (length === 0) return byte;
      this.position += length;
    }
  }

  /** Passes white space and line ends, and returns the byte after them. */
  skipSpace(): number {
    for (;;) {
      const byte = this.skipBlanks();
      if (byte !== NEWLINE) return byte;
      this.position++;
      this.line++;
    }
  }

  /** Passes the rest of the line, but not its end. */
  skipLine(): void {
    while (this.peek() !== END_OF_INPUT) {
      const found = this.buffer.indexOf(NEWLINE, this.position);
      this.position = found >= 0 && found < this.end ? found : this.end;
      if (this.position < this.end) return;
    }
  }

  atLineEnd(): boolean {
    const byte = this.skipBlanks();
    return byte === NEWLINE || byte === END_OF_INPUT;
  }

  /** Passes `word`, which is ASCII, if it comes next. */
  accept(word: string): boolean {
    for (let index = 0; index < word.length; index++) {
      if (this.peek(index) !== word.charCodeAt(index)) return false;
    }
    this.position += word.length;
    return true;
  }

  /** A quick test for the common case: false does not rule a number out. */
  isNumberNext(): boolean {
    const { buffer, position } = this;
    const byte = buffer[position] === SPACE ? buffer[position + 1] : buffer[position];
    return isDigit(byte) || byte === MINUS;
  }

  /** Reads an integer of any size that stands alone on this line. `what` names it in an error. */
  integer(what: string): Integer {
    const buffer = this.buffer;
    let position = this.position;
    let byte = buffer[position];
    if (byte === SPACE) byte = buffer[++position];
    const isNegative = byte === MINUS;
    if (isNegative) byte = buffer[++position];
    const first = position;
    let value = 0;
    while (isDigit(byte)) {
      value = (Math.imul(value, 10) + byte - ZERO) | 0;
      byte = buffer[++position];
    }
    if ((position - first - 1) >>> 0 >= SHORT_DIGITS || (byte !== SPACE && byte !== NEWLINE)) {
      return this.unusualInteger(what);
    }
    this.position = position;
    return isNegative ? -value | 0 : value;
  }

  /** Reads the digits that come next, of which there must be one. */
  digits(what: string): Integer {
    if (!isDigit(this.peek())) throw this.expected(what);
    let value = 0;
    for (let count = 0; count < 15; count++) {
      const byte = this.peek();
      if (!isDigit(byte)) return value;
      value = 10 * value + byte - ZERO;
      this.position++;
    }
    let text = String(value);
    while (isDigit(this.peek())) {
      text += this.next() - ZERO;
      if (text.length > MOST_DIGITS) throw this.error(`a number can have at most ${MOST_DIGITS} digits`);
    }
    return narrowed(BigInt(text));
  }

  /** The line from here on, as text, but at most `limit` bytes of it. Nothing is passed. */
  lookAtLine(limit: number): string {
    let length = 0;
    while (length < limit && this.peek(length) !== NEWLINE && this.peek(length) !== END_OF_INPUT) length++;
    return this.buffer.toString('utf8', this.position, this.position + length);
  }

  error(problem: string, line = this.line): RegattaError {
    return readError(this.source.name, line, problem);
  }

  /** The error for finding the next token in place of `what`. `passed` is the part of it already read. */
  expected(what: string, passed = ''): RegattaError {
    if (passed === '') this.skipBlanks();
    const token = passed + this.lookAtLine(LONGEST_QUOTE).split(/\s/)[0];
    const hint = pastedCharacterHint(token);
    const ending =
      this.peek() === END_OF_INPUT ? 'the end of the input: is it cut off?' : 'the end of the line';
    const found = token === '' ? ending : `'${token.replace(/\p{C}/gu, escaped)}'`;
    return this.error(`expected ${what} but found ${found}${hint ? `: ${hint}` : ''}`);
  }

  warn(problem: string, line = this.line): void {
    this.context.warn(`warning: ${this.source.name}:${line}: ${problem}`);
  }

  private unusualInteger(what: string): Integer {
    const sign = this.skipBlanks();
    if ((sign === MINUS || sign === PLUS) && isDigit(this.peek(1))) this.position++;
    const size = this.digits(what);
    const value = sign === MINUS && size !== 0 ? -size : size;
    const after = this.peek();
    if (after === NEWLINE || after === END_OF_INPUT || this.blankLength() > 0) return value;
    throw this.expected(what, String(value).slice(0, LONGEST_QUOTE));
  }

  /** The bytes of the blank that comes next, or 0. No-break, typographic and zero-width spaces count. */
  private blankLength(): number {
    const byte = this.peek();
    if (byte < 0x80) {
      return byte === SPACE || byte === CONTROL_Z || (byte >= 0x09 && byte <= 0x0d && byte !== NEWLINE)
        ? 1
        : 0;
    }
    const [character] = this.lookAtLine(3);
    return /[\s\u200b]/.test(character) ? Buffer.byteLength(character) : 0;
  }

  private peekAfterRefill(offset: number): number {
    const buffer = this.buffer;
    while (this.position + offset >= this.end) {
      if (this.isExhausted) return END_OF_INPUT;
      this.context.checkLimits();
      buffer.copyWithin(0, this.position, this.end);
      this.end -= this.position;
      this.position = 0;
      const count = this.source.read(buffer.subarray(this.end, BUFFER_SIZE));
      this.isExhausted = count === 0;
      this.end += count;
      buffer[this.end] = 0;
    }
    return buffer[this.position + offset];
  }
}

function escaped(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}
