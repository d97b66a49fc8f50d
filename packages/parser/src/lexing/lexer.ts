import { type RunContext, UNLIMITED } from '@regatta/base';
import type { Dialect, Term } from '../ast';
import { decode, type SourceFile } from '../source';
import { Char, isDigit, isLower, isUpper, skipBlanks, stringEnd, wordEnd } from './characters';
import { Spellings } from './spellings';
import { DIRECTIVES_BEFORE_NAMES, LPARSE_WORDS, type Token, VOCABULARIES, type Vocabulary } from './tokens';

const TOKENS_BETWEEN_CHECKS = 1 << 14;
const RADIX_LITERAL = /^0(x[0-9a-fA-F]+|o[0-7]+|b[01]+)$/;

/** What all files of a program are read with. */
export interface Reading {
  readonly spellings: Spellings;
  /** Dialect 3 accepts lparse's keywords. */
  readonly compat: boolean;
  /** Variables are syntax errors. */
  readonly ground: boolean;
  readonly context: RunContext;
}

/** For a short text that is read on its own. */
export function plainReading(): Reading {
  return { spellings: new Spellings(), compat: false, ground: false, context: UNLIMITED };
}

/** Thrown where the grammar cannot go on. The lexer still stands there, so the message can be built from it. */
export class Mismatch {
  constructor(
    /** What could have come here, in words. */
    readonly expected: string,
    /** What to do about it, where the grammar knows. */
    readonly advice?: string,
    /** A term before the unexpected token that would have had to be an atom. */
    readonly nonAtom?: Term,
  ) {}
}

/** A cursor over the tokens of one file. */
export class Lexer {
  token: Token = 'end';
  start = 0;
  end = 0;
  /** The end of the token before this one. */
  previousEnd = 0;
  /** The text of a name or variable, or the content of a string. */
  text = '';
  /** The value of an integer. */
  value = 0;
  /** A name had a prime in it. Dialect 3 tolerates that, but it is a sign of dialect 5. */
  sawPrime = false;

  private readonly bytes: Uint8Array;
  private readonly vocabulary: Vocabulary;
  private readonly readsLparseWords: boolean;
  private tokensToCheck = TOKENS_BETWEEN_CHECKS;

  constructor(
    readonly source: SourceFile,
    readonly dialect: Dialect,
    readonly reading: Reading,
  ) {
    this.bytes = source.bytes;
    this.vocabulary = VOCABULARIES[dialect];
    this.readsLparseWords = reading.compat && dialect === 3;
  }

  /** Continues with the first token at or after `offset`. */
  seek(offset: number): void {
    this.end = offset;
    this.advance();
  }

  advance(): void {
    if (--this.tokensToCheck === 0) {
      this.tokensToCheck = TOKENS_BETWEEN_CHECKS;
      this.reading.context.checkLimits();
    }
    this.previousEnd = this.end;
    this.start = this.end = skipBlanks(this.bytes, this.end);
    this.token = this.start < this.bytes.length ? this.scan(this.bytes[this.start]) : 'end';
  }

  at(token: Token): boolean {
    return this.token === token;
  }

  /** Steps over `token` if it comes next. */
  accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  expect(token: Token, expected = `'${token}'`): void {
    if (!this.accept(token)) throw new Mismatch(expected);
  }

  /** Steps over a name or string, and gives its text. */
  expectText(token: 'name' | 'string', expected: string): string {
    const text = this.text;
    this.expect(token, expected);
    return text;
  }

  /** Whether exactly these tokens come next. */
  looksAt(...tokens: Token[]): boolean {
    const resume = this.previousEnd;
    const found = tokens.every((token) => this.accept(token));
    this.seek(resume);
    return found;
  }

  private scan(byte: number): Token {
    if (isLower(byte) || isUpper(byte) || byte === Char.Underscore || byte === Char.Prime)
      return this.scanWord();
    if (isDigit(byte)) return this.scanInteger();
    if (byte === Char.Quote) return this.scanString();
    if (byte === Char.Hash) return this.scanKeyword();
    const pairs = this.vocabulary.pairs[byte];
    if (pairs) {
      for (const pair of pairs) {
        if (pair.charCodeAt(1) !== this.bytes[this.start + 1]) continue;
        this.end += 2;
        return pair;
      }
    }
    do this.end++;
    while (byte >= Char.FirstNonAscii && this.bytes[this.end] >> 6 === 2 && this.end - this.start < 4);
    return this.vocabulary.singles[byte] ?? 'invalid';
  }

  private scanWord(): Token {
    const { bytes, start } = this;
    let first = start;
    while (bytes[first] === Char.Underscore || bytes[first] === Char.Prime) first++;
    if (!isLower(bytes[first]) && !isUpper(bytes[first])) {
      this.end = start + 1;
      return bytes[start] === Char.Underscore && !this.reading.ground ? 'anonymous' : 'invalid';
    }
    this.end = wordEnd(bytes, first);
    const text = this.intern();
    if (!this.sawPrime && text.includes("'")) this.sawPrime = true;
    if (isUpper(bytes[first])) return this.reading.ground ? 'invalid' : 'variable';
    if (text === 'not') return 'not';
    return (this.readsLparseWords && LPARSE_WORDS.get(text)) || 'name';
  }

  private scanInteger(): Token {
    const { bytes, start } = this;
    let value = 0;
    let end = start;
    for (; isDigit(bytes[end]); end++) value = 10 * value + (bytes[end] - Char.Zero);
    if (this.dialect === 5 && value === 0 && isLower(bytes[end])) {
      const literal = decode(bytes, start, wordEnd(bytes, end));
      if (RADIX_LITERAL.test(literal)) [value, end] = [Number(literal), start + literal.length];
    }
    this.end = end;
    this.value = value;
    return Number.isSafeInteger(value) ? 'integer' : 'invalid';
  }

  private scanString(): Token {
    const end = stringEnd(this.bytes, this.start);
    this.end = end < 0 ? this.start + 1 : end;
    if (end < 0) return 'invalid';
    this.intern();
    return 'string';
  }

  private scanKeyword(): Token {
    const { bytes } = this;
    do this.end++;
    while (isLower(bytes[this.end]) || bytes[this.end] === Char.Underscore);
    const keyword = this.vocabulary.keywords.get(this.intern()) ?? this.leadingDirective();
    if (keyword !== '#sum' || this.dialect !== 5 || bytes[this.end] !== Char.Plus) return keyword;
    this.end++;
    return '#sum+';
  }

  /** Cuts a word such as `#showp` back to the directive that it starts with. */
  private leadingDirective(): Token {
    const directive = DIRECTIVES_BEFORE_NAMES.find((each) => this.text.startsWith(each));
    if (!directive || this.dialect === 3) return 'invalid';
    this.end = this.start + directive.length;
    return directive;
  }

  private intern(): string {
    const { spellings } = this.reading;
    return (this.text = spellings.texts[spellings.intern(this.bytes, this.start, this.end)]);
  }
}
