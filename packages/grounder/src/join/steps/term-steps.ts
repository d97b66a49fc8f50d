import type { Comparator } from '../../core';
import { isSmall, type Term } from '../../terms/term';
import { compareTerms, satisfies } from '../../terms/term-order';
import { HEADER_CELLS, type TermStore } from '../../terms/term-store';
import type { CodeWriter } from '../code-writer';
import type { Register } from '../goals';
import { gather, Step } from './step';

export class Move extends Step {
  constructor(target: Register, source: Register) {
    super([source], [target], false);
  }

  first(registers: Int32Array): boolean {
    registers[this.writes[0]] = registers[this.reads[0]];
    return true;
  }

  override compile(code: CodeWriter): void {
    code.write(this.writes[0], code.read(this.reads[0]));
  }
}

export class Compare extends Step {
  constructor(
    private readonly terms: TermStore,
    private readonly comparator: Comparator,
    left: Register,
    right: Register,
  ) {
    super([left, right], [], false);
  }

  first(registers: Int32Array): boolean {
    return this.holds(registers[this.reads[0]], registers[this.reads[1]]);
  }

  holds(left: Term, right: Term): boolean {
    const { comparator } = this;
    if (comparator === '=' || comparator === '!=') return (left === right) === (comparator === '=');
    return satisfies(compareTerms(this.terms, left, right), comparator);
  }

  override compile(code: CodeWriter): void {
    const { comparator } = this;
    const [left, right] = this.reads.map((register) => code.read(register));
    if (comparator === '=') return code.failIf(`${left} !== ${right}`);
    if (comparator === '!=') return code.failIf(`${left} === ${right}`);
    const general = `${code.object(this)}.holds(${left}, ${right})`;
    code.failIf(`!(((${left} | ${right}) & 1) === 0 ? ${left} ${comparator} ${right} : ${general})`);
  }
}

/** Makes a function term of its arguments. */
export class Build extends Step {
  private readonly args: Int32Array;

  constructor(
    private readonly terms: TermStore,
    private readonly tag: number,
    target: Register,
    args: readonly Register[],
  ) {
    super(args, [target], false);
    this.args = new Int32Array(args.length);
  }

  first(registers: Int32Array): boolean {
    gather(registers, this.reads, this.args);
    registers[this.writes[0]] = this.terms.intern(this.tag, this.args, 0, this.args.length);
    return true;
  }
}

/** Takes a function term apart. */
export class Unpack extends Step {
  constructor(
    private readonly terms: TermStore,
    private readonly tag: number,
    source: Register,
    args: readonly Register[],
  ) {
    super([source], args, false);
  }

  first(registers: Int32Array): boolean {
    const { writes } = this;
    const { cells } = this.terms;
    const term = registers[this.reads[0]];
    const cell = term >> 1;
    if (isSmall(term) || cells[cell] !== this.tag || cells[cell + 1] !== writes.length) return false;
    for (let place = 0; place < writes.length; place++)
      registers[writes[place]] = cells[cell + HEADER_CELLS + place];
    return true;
  }
}
