import { type ByteWriter, NEWLINE } from '@regatta/base';
import {
  FALSE_LITERAL,
  TRUE_LITERAL,
  type Formula,
  type ProofLog,
  inputNumberOf,
  isNegative,
  variableOf,
} from '@regatta/ir';

const SPACE = 0x20;
const DELETE = 0x64; // d
const ZERO = 0x30;

/** Writes a DRAT proof as text, in the input's own variable numbers. The caller flushes `out`. */
export class DratWriter implements ProofLog {
  constructor(
    private readonly out: ByteWriter,
    private readonly formula: Pick<Formula, 'numbers' | 'variableCount'>,
  ) {}

  add(literals: Int32Array, start: number, end: number): void {
    if (!hasTrueLiteral(literals, start, end)) this.writeClause(literals, start, end);
  }

  remove(literals: Int32Array, start: number, end: number): void {
    if (hasTrueLiteral(literals, start, end)) return;
    this.out.byte(DELETE);
    this.out.byte(SPACE);
    this.writeClause(literals, start, end);
  }

  rename(names: Int32Array, firstUnused: number): void {
    const earlier = this.numberOf;
    this.numberOf = (variable) =>
      earlier(variable < names.length ? names[variable] : firstUnused + variable - names.length);
  }

  private writeClause(literals: Int32Array, start: number, end: number): void {
    const out = this.out;
    for (let index = start; index < end; index++) {
      const literal = literals[index];
      if (literal === FALSE_LITERAL) continue;
      const number = this.numberOf(variableOf(literal));
      out.integer(isNegative(literal) ? -number : number);
      out.byte(SPACE);
    }
    out.byte(ZERO);
    out.byte(NEWLINE);
  }

  /** Variables that the solver has added follow the input's largest. */
  private numberOf = (variable: number): number => {
    const own = Math.min(variable, this.formula.variableCount);
    return inputNumberOf(this.formula, own) + variable - own;
  };
}

function hasTrueLiteral(literals: Int32Array, start: number, end: number): boolean {
  for (let index = start; index < end; index++) if (literals[index] === TRUE_LITERAL) return true;
  return false;
}
