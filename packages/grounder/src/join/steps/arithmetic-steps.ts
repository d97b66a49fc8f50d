import type { BinaryOperator, UnaryOperator } from '../../core';
import { calculate } from '../../terms/arithmetic';
import { TermKind } from '../../terms/term';
import type { CodeWriter } from '../code-writer';
import type { JoinContext, Register } from '../goals';
import { Step } from './step';

type Operator = UnaryOperator | BinaryOperator;

/** Hears that a step's arithmetic has no result, while `registers` hold the binding that led there. */
export type FaultHandler = (registers: Int32Array) => void;

/** Each operator on small integers, which are stored doubled. A result beyond 32 bits takes the slow way. */
const ON_SMALL: Record<Operator, (left: string, right: string) => string> = {
  '+': (left, right) => `${left} + ${right}`,
  '-': (left, right) => `${left} - ${right}`,
  '*': (left, right) => `(${left} >> 1) * ${right}`,
  '/': (left, right) => `2 * trunc(${left} / ${right})`,
  '\\': (left, right) => `${left} % ${right}`,
  '**': (left, right) => `${right} === 4 ? (${left} >> 1) * ${left} : 0.5`,
  '&': (left, right) => `${left} & ${right}`,
  '?': (left, right) => `${left} | ${right}`,
  '^': (left, right) => `${left} ^ ${right}`,
  negate: (operand) => `0 - ${operand}`,
  abs: (operand) => `abs(${operand})`,
  complement: (operand) => `-2 - ${operand}`,
};

export class Compute extends Step {
  constructor(
    private readonly context: JoinContext,
    private readonly operator: Operator,
    target: Register,
    operands: readonly Register[],
    private readonly onFault?: FaultHandler,
  ) {
    super(operands, [target], false);
  }

  first(registers: Int32Array): boolean {
    const { terms, negatesSymbols } = this.context;
    const left = registers[this.reads[0]];
    const result = calculate(this.operator, terms.value(left), terms.value(registers[this.reads[1]]));
    if (Number.isSafeInteger(result)) {
      registers[this.writes[0]] = terms.integer(result);
    } else if (this.operator === 'negate' && negatesSymbols && terms.kind(left) === TermKind.Function) {
      registers[this.writes[0]] = terms.opposite(left);
    } else {
      this.onFault?.(registers);
      return false;
    }
    return true;
  }

  override compile(code: CodeWriter): void {
    const [left, right] = this.reads.map((register) => code.read(register));
    const [target] = this.writes;
    const result = code.freshName();
    code.line(`let ${result} = ${ON_SMALL[this.operator](left, right)};`);
    code.line(`if (((${left} | ${right}) & 1) !== 0 || (${result} | 0) !== ${result}) { ${code.spill()}`);
    code.failIf(`!${code.object(this)}.first(registers)`);
    code.line(`${result} = registers[${target}]; }`);
    code.write(target, `${result} | 0`);
  }
}

/** Runs through an interval or, without a target, checks that a third register lies in it. */
export class Range extends Step {
  private value = 0;
  private last = 0;

  constructor(
    private readonly context: JoinContext,
    reads: readonly Register[],
    target: Register | undefined,
    private readonly onFault?: FaultHandler,
  ) {
    super(reads, target === undefined ? [] : [target], target !== undefined);
    this.canFault = true;
  }

  first(registers: Int32Array): boolean {
    const { terms } = this.context;
    this.value = terms.value(registers[this.reads[0]]);
    this.last = terms.value(registers[this.reads[1]]);
    if (Number.isNaN(this.value + this.last)) {
      this.onFault?.(registers);
      return false;
    }
    if (this.isLoop) return this.next(registers);
    const candidate = terms.value(registers[this.reads[2]]);
    return this.value <= candidate && candidate <= this.last;
  }

  override next(registers: Int32Array): boolean {
    if (this.value > this.last) return false;
    registers[this.writes[0]] = this.context.terms.integer(this.value++);
    return true;
  }
}
