import { IntVector } from '@regatta/base';
import { Char, isDigit, isLower, skipBlanks, stringEnd, wordEnd } from './lexing/characters';
import type { Reading } from './lexing/lexer';
import { LPARSE_WORDS } from './lexing/tokens';
import { AtomRole, Op, OP_BITS } from './plain-code';

const LARGEST_OPERAND = 2 ** (31 - OP_BITS) - 1;
const LARGEST_INTEGER = 2 ** 31 - 1;
/** A run ends after this many words, so that the limits are checked between runs. */
const LONGEST_RUN = 1 << 16;
const NOT = Buffer.from('not');
const NOT_PLAIN = -1;

/** The short way through instance files: plain statements go from bytes to code, without tokens or a tree. */
export class PlainScanner {
  private readonly code = new IntVector(256);
  /** For each open parenthesis: the word that will close it, and the arguments so far. */
  private readonly open = new IntVector();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly reading: Reading,
  ) {}

  /** The plain statements from `start` up to the first that is anything else. */
  scanRun(start: number): { code: Int32Array; end: number } | undefined {
    const { bytes, code } = this;
    let end = start;
    code.clear();
    while (code.length < LONGEST_RUN) {
      const length = code.length;
      const next = this.scanStatement(skipBlanks(bytes, end), start);
      if (next === NOT_PLAIN) {
        code.length = length;
        break;
      }
      end = next;
    }
    return end > start ? { code: code.data.slice(0, code.length), end } : undefined;
  }

  /** Gives the offset after the statement's period. */
  private scanStatement(start: number, runStart: number): number {
    const { bytes, code } = this;
    let offset = start;
    if (bytes[start] !== Char.Colon) {
      offset = this.scanAtom(start, AtomRole.Fact);
      if (offset === NOT_PLAIN) return NOT_PLAIN;
      // A classically negated fact keeps its place, as a rule does.
      if (this.isPeriod(offset) && bytes[start] !== Char.Minus) return offset + 1;
      code.data[code.length - 1] += 2 * (AtomRole.Head - AtomRole.Fact);
      if (this.isPeriod(offset)) return this.endRule(start, offset, runStart);
    }
    if (bytes[offset++] !== Char.Colon || bytes[offset] !== Char.Minus) return NOT_PLAIN;
    do offset = this.scanLiteral(skipBlanks(bytes, offset + 1));
    while (offset !== NOT_PLAIN && bytes[offset] === Char.Comma);
    if (offset === NOT_PLAIN || !this.isPeriod(offset)) return NOT_PLAIN;
    return this.endRule(start, offset, runStart);
  }

  private endRule(start: number, period: number, runStart: number): number {
    const { code } = this;
    code.push(Op.Rule);
    code.push(start - runStart);
    code.push(period + 1 - runStart);
    return period + 1;
  }

  private isPeriod(offset: number): boolean {
    return this.bytes[offset] === Char.Dot && this.bytes[offset + 1] !== Char.Dot;
  }

  private scanLiteral(offset: number): number {
    const { bytes } = this;
    const end = wordEnd(bytes, offset);
    return this.isNot(offset, end)
      ? this.scanAtom(skipBlanks(bytes, end), AtomRole.Negative)
      : this.scanAtom(offset, AtomRole.Positive);
  }

  /** Gives the offset of the token after the atom. */
  private scanAtom(offset: number, role: AtomRole): number {
    const { bytes, code, open } = this;
    const negated = bytes[offset] === Char.Minus;
    if (negated) offset++;
    if (!isLower(bytes[offset])) return NOT_PLAIN;
    const nameEnd = wordEnd(bytes, offset);
    const name = this.nameAt(offset, nameEnd);
    if (name === NOT_PLAIN) return NOT_PLAIN;
    const word = (name << OP_BITS) | Op.Atom;
    offset = skipBlanks(bytes, nameEnd);
    if (bytes[offset] === Char.Open) {
      open.clear();
      this.openArguments(word);
      offset = this.scanArguments(offset + 1);
    } else {
      code.push(word);
      code.push(0);
    }
    code.push(2 * role + (negated ? 1 : 0));
    return offset;
  }

  /** Scans until every open parenthesis is closed, and gives the offset of the token after the last. */
  private scanArguments(offset: number): number {
    const { bytes, code, open } = this;
    for (;;) {
      const depth = open.length;
      offset = this.scanOperand(skipBlanks(bytes, offset));
      if (offset === NOT_PLAIN) return NOT_PLAIN;
      if (open.length > depth) continue;
      for (offset = skipBlanks(bytes, offset); bytes[offset] === Char.Close;) {
        const arity = open.pop();
        const word = open.pop();
        if (word !== Op.Tuple || arity > 1) {
          code.push(word);
          code.push(arity);
        }
        offset = skipBlanks(bytes, offset + 1);
        if (open.length === 0) return offset;
      }
      if (bytes[offset++] !== Char.Comma) return NOT_PLAIN;
      open.data[open.length - 1]++;
    }
  }

  /** Scans a term without arguments, or up to the opening parenthesis of one that has some. */
  private scanOperand(offset: number): number {
    const { bytes, code } = this;
    const byte = bytes[offset];
    if (isDigit(byte)) return this.scanInteger(offset, 1);
    if (isLower(byte)) {
      const end = wordEnd(bytes, offset);
      const name = this.nameAt(offset, end);
      if (name === NOT_PLAIN) return NOT_PLAIN;
      if (bytes[end] === Char.Open) {
        this.openArguments((name << OP_BITS) | Op.Function);
        return end + 1;
      }
      code.push((name << OP_BITS) | Op.Constant);
      return end;
    }
    if (byte === Char.Quote) {
      const end = stringEnd(bytes, offset);
      if (end < 0) return NOT_PLAIN;
      code.push((this.reading.spellings.intern(bytes, offset, end) << OP_BITS) | Op.String);
      return end;
    }
    if (byte === Char.Minus && isDigit(bytes[offset + 1])) return this.scanInteger(offset + 1, -1);
    if (byte !== Char.Open) return NOT_PLAIN;
    this.openArguments(Op.Tuple);
    return offset + 1;
  }

  private scanInteger(offset: number, sign: number): number {
    const { bytes, code } = this;
    let value = 0;
    for (; isDigit(bytes[offset]); offset++) value = 10 * value + (bytes[offset] - Char.Zero);
    if (value > LARGEST_INTEGER) return NOT_PLAIN;
    if (value > LARGEST_OPERAND) {
      code.push(Op.WideInteger);
      code.push(sign * value);
    } else code.push((Math.imul(sign, value) << OP_BITS) | Op.Integer);
    return offset;
  }

  private openArguments(closingWord: number): void {
    this.open.push(closingWord);
    this.open.push(1);
  }

  private isNot(start: number, end: number): boolean {
    const { bytes } = this;
    return (
      end - start === 3 &&
      bytes[start] === NOT[0] &&
      bytes[start + 1] === NOT[1] &&
      bytes[start + 2] === NOT[2]
    );
  }

  /** The spelling number of a name that is no keyword. */
  private nameAt(start: number, end: number): number {
    const { spellings, compat } = this.reading;
    if (this.isNot(start, end)) return NOT_PLAIN;
    const name = spellings.intern(this.bytes, start, end);
    return compat && LPARSE_WORDS.has(spellings.texts[name]) ? NOT_PLAIN : name;
  }
}
