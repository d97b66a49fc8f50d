import { type ByteWriter, IntVector, writtenText } from '@regatta/base';
import { EMPTY_NAME, INFIMUM, isSmall, type Term, TermKind } from './term';
import type { TermStore } from './term-store';

const OPEN = 0x28;
const CLOSE = 0x29;
const COMMA = 0x2c;
const MINUS = 0x2d;
const EXTREMES = { 3: ['#infimum', '#supremum'], 5: ['#inf', '#sup'] };

/** Writes terms as a dialect spells them. */
export class TermWriter {
  /** The terms whose arguments are being written, each with the number of its next argument. */
  private readonly open = new IntVector();

  constructor(
    private readonly terms: TermStore,
    private readonly dialect: 3 | 5,
  ) {}

  text(term: Term): string {
    return writtenText((out) => this.write(term, out));
  }

  write(root: Term, out: ByteWriter): void {
    if (isSmall(root)) return out.integer(root >> 1);
    const { open, terms } = this;
    open.clear();
    this.begin(root, out);
    while (open.length > 0) {
      const term = open.data[open.length - 2];
      const index = open.data[open.length - 1]++;
      if (index < terms.arity(term)) {
        if (index > 0) out.byte(COMMA);
        this.begin(terms.arg(term, index), out);
      } else {
        if (index === 1 && terms.name(term) === EMPTY_NAME) out.byte(COMMA);
        out.byte(CLOSE);
        open.length -= 2;
      }
    }
  }

  /** Writes `args[start]` and the `count - 1` terms after it in parentheses, or nothing if there are none. */
  writeArguments(args: Int32Array, start: number, count: number, out: ByteWriter): void {
    for (let index = 0; index < count; index++) {
      out.byte(index === 0 ? OPEN : COMMA);
      this.write(args[start + index], out);
    }
    if (count > 0) out.byte(CLOSE);
  }

  /** Writes a term up to its arguments. */
  private begin(term: Term, out: ByteWriter): void {
    const terms = this.terms;
    switch (terms.kind(term)) {
      case TermKind.Integer:
        return out.integer(terms.value(term));
      case TermKind.String:
        return terms.names.writeQuoted(terms.name(term), out);
      case TermKind.Function:
        if (terms.isNegated(term)) out.byte(MINUS);
        terms.names.write(terms.name(term), out);
        if (terms.arity(term) === 0 && terms.name(term) !== EMPTY_NAME) return;
        out.byte(OPEN);
        this.open.push(term);
        return this.open.push(0);
      default:
        return out.text(EXTREMES[this.dialect][term === INFIMUM ? 0 : 1]);
    }
  }
}
