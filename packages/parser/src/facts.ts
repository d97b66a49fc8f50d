/**
 * The short way through instance files: plain ground facts, which mean the same in both dialects, are
 * scanned straight into a postfix code of about one integer a token. They get no tokens and no tree.
 */
import { IntVector } from '@regatta/base';
import { Char, isDigit, isLower, skipBlanks, stringEnd, wordEnd } from './lexing/characters';
import type { Reading } from './lexing/lexer';
import { LPARSE_WORDS } from './lexing/tokens';

const enum Op {
  /** The operand is the value. */
  Integer,
  /** The next word is the value. */
  WideInteger,
  Constant,
  String,
  /** The next word is the number of arguments. */
  Function,
  Tuple,
  Fact,
  NegatedFact,
}

const OP_BITS = 3;
const OP_MASK = (1 << OP_BITS) - 1;
const LARGEST_OPERAND = 2 ** (31 - OP_BITS) - 1;
const LARGEST_INTEGER = 2 ** 31 - 1;
/** A run ends after this many words, so that the limits are checked between runs. */
const LONGEST_RUN = 1 << 16;
const NO_FACT = -1;

/** Receives facts in postfix order: the arguments, then what is made of them. Names and strings are spelling numbers. */
export interface FactVisitor {
  integer(value: number): void;
  constant(name: number): void;
  string(content: number): void;
  compound(name: number, arity: number): void;
  tuple(arity: number): void;
  fact(name: number, arity: number, negated: boolean): void;
}

export function visitFacts(code: Int32Array, visitor: FactVisitor): void {
  for (let index = 0; index < code.length;) {
    const operand = code[index] >> OP_BITS;
    const op = code[index++] & OP_MASK;
    if (op === Op.Integer) visitor.integer(operand);
    else if (op === Op.Constant) visitor.constant(operand);
    else if (op >= Op.Fact) visitor.fact(operand, code[index++], op === Op.NegatedFact);
    else if (op === Op.Function) visitor.compound(operand, code[index++]);
    else if (op === Op.String) visitor.string(operand);
    else if (op === Op.Tuple) visitor.tuple(code[index++]);
    else visitor.integer(code[index++]);
  }
}

export class FactScanner {
  private readonly code = new IntVector(256);
  /** For each open parenthesis: the word that will close it, and the arguments so far. */
  private readonly open = new IntVector();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly reading: Reading,
  ) {}

  /** The facts that start at `start`, up to the first statement that is anything else. */
  scanRun(start: number): { code: Int32Array; end: number } | undefined {
    const { bytes, code } = this;
    let end = start;
    code.clear();
    while (code.length < LONGEST_RUN) {
      const length = code.length;
      const next = this.scanFact(skipBlanks(bytes, end));
      if (next === NO_FACT) {
        code.length = length;
        break;
      }
      end = next;
    }
    return end > start ? { code: code.data.slice(0, code.length), end } : undefined;
  }

  /** Gives the offset after the fact's period. */
  private scanFact(offset: number): number {
    const { bytes, code, open } = this;
    const negated = bytes[offset] === Char.Minus;
    if (negated) offset++;
    if (!isLower(bytes[offset])) return NO_FACT;
    const nameEnd = wordEnd(bytes, offset);
    const name = this.nameAt(offset, nameEnd);
    if (name === NO_FACT) return NO_FACT;
    const fact = (name << OP_BITS) | (negated ? Op.NegatedFact : Op.Fact);
    offset = skipBlanks(bytes, nameEnd);
    if (bytes[offset] === Char.Open) {
      open.clear();
      this.openArguments(fact);
      offset = this.scanArguments(offset + 1);
      if (offset === NO_FACT) return NO_FACT;
    } else {
      code.push(fact);
      code.push(0);
    }
    return bytes[offset] === Char.Dot && bytes[offset + 1] !== Char.Dot ? offset + 1 : NO_FACT;
  }

  /** Scans until every open parenthesis is closed, and gives the offset of the token after the last. */
  private scanArguments(offset: number): number {
    const { bytes, code, open } = this;
    for (;;) {
      const depth = open.length;
      offset = this.scanOperand(skipBlanks(bytes, offset));
      if (offset === NO_FACT) return NO_FACT;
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
      if (bytes[offset++] !== Char.Comma) return NO_FACT;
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
      if (name === NO_FACT) return NO_FACT;
      if (bytes[end] === Char.Open) {
        this.openArguments((name << OP_BITS) | Op.Function);
        return end + 1;
      }
      code.push((name << OP_BITS) | Op.Constant);
      return end;
    }
    if (byte === Char.Quote) {
      const end = stringEnd(bytes, offset);
      if (end < 0) return NO_FACT;
      code.push((this.reading.spellings.intern(bytes, offset, end) << OP_BITS) | Op.String);
      return end;
    }
    if (byte === Char.Minus && isDigit(bytes[offset + 1])) return this.scanInteger(offset + 1, -1);
    if (byte !== Char.Open) return NO_FACT;
    this.openArguments(Op.Tuple);
    return offset + 1;
  }

  private scanInteger(offset: number, sign: number): number {
    const { bytes, code } = this;
    let value = 0;
    for (; isDigit(bytes[offset]); offset++) value = 10 * value + (bytes[offset] - Char.Zero);
    if (value > LARGEST_INTEGER) return NO_FACT;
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

  /** The spelling number of a name that is no keyword. */
  private nameAt(start: number, end: number): number {
    const { spellings, compat } = this.reading;
    const name = spellings.intern(this.bytes, start, end);
    if (end - start === 3 && spellings.texts[name] === 'not') return NO_FACT;
    return compat && LPARSE_WORDS.has(spellings.texts[name]) ? NO_FACT : name;
  }
}
