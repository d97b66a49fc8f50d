import { ByteScanner, ByteVector, END_OF_INPUT, type Integer, NEWLINE, isDigit } from '@regatta/base';

export const STAR = 0x2a;
export const SEMICOLON = 0x3b;
export const TILDE = 0x7e;
export const EQUALS = 0x3d;
export const EXCLAMATION = 0x21;
export const QUOTE = 0x22;
export const MINUS = 0x2d;
export const FIRST_NON_ASCII = 0x80;
const SPACE = 0x20;
const PLUS = 0x2b;
const PERIOD = 0x2e;
const UNDERSCORE = 0x5f;
const LETTER_A = 0x61;
const LETTER_E = 0x65;
const LOWER_CASE_BIT = 0x20;
const NAME_PUNCTUATION = "#$%&'./@^|!?";
const LONGEST_NAME = 1 << 16;
/** Before any line has a token. */
const NO_LINE = 0;

/** Reads the tokens of OPB. A statement may span lines, and a line that starts with `*` is a comment. */
export class OpbScanner extends ByteScanner {
  readonly name = new ByteVector();
  /** The line of the last token that was looked at. */
  tokenLine = NO_LINE;
  private openBrackets = 0;

  /** Passes white space and comments, and returns the byte after them. */
  nextToken(): number {
    for (;;) {
      const byte = this.skipSpace();
      if (byte === STAR && this.line !== this.tokenLine) {
        this.skipLine();
      } else {
        if (byte >= 0) this.tokenLine = this.line;
        return byte;
      }
    }
  }

  /** After a statement, a comment may also take the rest of its line. */
  endStatement(): void {
    this.advance();
    this.tokenLine = NO_LINE;
  }

  /** Reads any signs, and returns whether they make a minus. */
  readSigns(): boolean {
    let isNegative = false;
    for (let byte = this.nextToken(); isSign(byte); byte = this.nextToken()) {
      if (byte === MINUS) isNegative = !isNegative;
      this.advance();
    }
    return isNegative;
  }

  readSigned(what: string): Integer {
    return withSign(this.readSigns(), this.readNatural(what));
  }

  readNatural(what: string): Integer {
    const value = this.digits(what);
    const after = this.peek();
    // Otherwise `1e5 x1` would be a product with a variable `e5`, and `1_000 x1` one with `_000`.
    const hasExponent = (after | LOWER_CASE_BIT) === LETTER_E && /^e[-+]?\d/i.test(this.lookAtLine(3));
    const isGrouped = after === UNDERSCORE && /^_\d{3}/.test(this.lookAtLine(4));
    if (after === PERIOD || hasExponent || isGrouped) throw this.expected('an integer', String(value));
    return value;
  }

  isNameNext(): boolean {
    const byte = this.peek();
    return byte < FIRST_NON_ASCII ? isLetter(byte) || byte === QUOTE : this.foreignLetterLength() > 0;
  }

  /** Passes `sign`, which need not be ASCII, if it comes next. */
  acceptBytes(sign: Uint8Array): boolean {
    for (let index = 0; index < sign.length; index++) if (this.peek(index) !== sign[index]) return false;
    this.advance(sign.length);
    return true;
  }

  /** Whether the end of `word`, which was just read, may be the start of a term: `a-2 b`, `a- 2 b`. */
  mayStartTerm(word: string): boolean {
    if (!/-\d*$/.test(word)) return false;
    const next = this.nextToken();
    return next === TILDE || this.isNameNext() || (isDigit(next) && word.endsWith('-'));
  }

  nameText(): string {
    return this.name.view().toString();
  }

  /** Adds a name in double quotes to `name`, with the quotes. */
  readQuoted(): void {
    const name = this.name;
    do {
      name.push(this.next());
      if (this.peek() === NEWLINE || this.peek() === END_OF_INPUT) throw this.expected('a closing quote');
      if (name.length > LONGEST_NAME) throw this.error(`a name can have at most ${LONGEST_NAME} bytes`);
    } while (this.peek() !== QUOTE);
    name.push(this.next());
  }

  /** Adds to `name` what comes before the next hyphen, or the end of the name. */
  readNamePart(): void {
    const name = this.name;
    for (let length = this.namePartLength(); length > 0; length = this.namePartLength()) {
      for (; length > 0; length--) name.push(this.next());
      if (name.length > LONGEST_NAME) throw this.error(`a name can have at most ${LONGEST_NAME} bytes`);
    }
    if (this.openBrackets > 0) throw this.expected('a name with closed brackets', this.nameText());
  }

  /** The bytes of the next character, if a name goes on with it. In brackets, as in `x[1,-2]`, any sign may. */
  private namePartLength(): number {
    const byte = this.peek();
    if (isDigit(byte) || isLetter(byte)) return 1;
    if (byte <= SPACE || byte === SEMICOLON) return 0;
    if (byte >= FIRST_NON_ASCII) return this.foreignLetterLength();
    if (byte === EXCLAMATION && this.peek(1) === EQUALS && this.openBrackets === 0) return 0;
    const character = String.fromCharCode(byte);
    if ('([{'.includes(character)) this.openBrackets++;
    else if (this.openBrackets === 0) return NAME_PUNCTUATION.includes(character) ? 1 : 0;
    else if (')]}'.includes(character)) this.openBrackets--;
    return 1;
  }

  /** The bytes of the letter beyond ASCII that comes next, or 0. */
  private foreignLetterLength(): number {
    return Buffer.byteLength(/^[\p{Lu}\p{Ll}\p{Lo}\p{M}\p{N}]/u.exec(this.lookAtLine(4))?.[0] ?? '');
  }
}

export function isSign(byte: number): boolean {
  return byte === PLUS || byte === MINUS;
}

export function withSign(isNegative: boolean, size: Integer): Integer {
  return isNegative && size !== 0 ? -size : size;
}

function isLetter(byte: number): boolean {
  return ((byte | LOWER_CASE_BIT) - LETTER_A) >>> 0 < 26 || byte === UNDERSCORE;
}
