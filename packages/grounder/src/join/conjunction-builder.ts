import type { Comparator, Compound, Expression, Operation, Origin } from '../core';
import type { Relation } from '../store/relation';
import { LEAF } from '../store/source';
import { calculate } from '../terms/arithmetic';
import type { Term } from '../terms/term';
import { functionTag, type TermStore } from '../terms/term-store';
import {
  type Conjunction,
  type Enumerator,
  type Goal,
  type LiteralTest,
  NO_REGISTER,
  type Register,
} from './goals';
import { type Offset, Shortcuts } from './shortcuts';

/** What an interval whose length depends on the instance is taken to hold. */
const USUAL_RANGE = 64;

/** Flattens literals into goals: every nested term gets a register, and a goal that ties it to its parts. */
export class ConjunctionBuilder {
  readonly variables = new Map<string, Register>();
  private readonly constants = new Map<Register, Term>();
  private readonly constantRegisters = new Map<Term, Register>();
  /** The registers that are another one plus a known integer. */
  private readonly offsets = new Map<Register, Offset>();
  private goals: Goal[] = [];
  private registerCount = 0;

  constructor(
    private readonly terms: TermStore,
    private readonly inputs: readonly string[],
  ) {
    for (const name of inputs) this.variables.set(name, this.registerCount++);
  }

  /** A positive atom. One that `onlyBinds` adds no literal to the instances. */
  match(relation: Relation, columns: readonly Expression[], onlyBinds = false): void {
    const shape: number[] = [];
    const args: Register[] = [];
    const unread = columns.toReversed();
    for (let next = unread.pop(); next !== undefined; next = unread.pop()) {
      if (typeof next !== 'number' && next.kind === 'compound') {
        shape.push(functionTag(next.name, next.negated), next.args.length);
        for (const arg of next.args.toReversed()) unread.push(arg);
      } else {
        shape.push(LEAF);
        args.push(this.register(next));
      }
    }
    const source = relation.source(this.terms, shape.length > args.length ? shape : undefined);
    const literal = onlyBinds ? NO_REGISTER : this.registerCount++;
    this.goals.push({ kind: 'match', args, source, literal, from: 0, to: 0 });
  }

  compare(comparator: Comparator, left: Expression, right: Expression): void {
    this.goals.push({ kind: 'compare', args: this.registers([left, right]), comparator });
  }

  range(target: Expression, low: Expression, high: Expression, origin: Origin | undefined): void {
    const args = this.registers([target, low, high]);
    const [first, last] = [this.offsetOf(args[1]), this.offsetOf(args[2])];
    const length = first.base === last.base ? Math.max(last.offset - first.offset + 1, 0) : USUAL_RANGE;
    this.goals.push({ kind: 'range', args, expectedCount: length, origin });
  }

  enumerate(target: Expression, enumerator: Enumerator, inputs: readonly Expression[]): void {
    this.goals.push({ kind: 'enumerate', args: this.registers([target, ...inputs]), enumerator });
  }

  test(test: LiteralTest, inputs: readonly Expression[]): void {
    this.goals.push({ kind: 'test', args: this.registers(inputs), test, literal: this.registerCount++ });
  }

  /** The goals so far. It may be asked again, for other outputs. */
  build(outputs: readonly Expression[]): Conjunction {
    const { goals, constants } = this;
    const closingGoals = (this.goals = []);
    const registers = this.registers(outputs);
    this.goals = goals;
    const { registerCount } = this;
    const shortcuts = Shortcuts.for(goals, this.terms, (register) => this.offsetOf(register));
    return {
      goals,
      shortcuts,
      closingGoals,
      registerCount,
      constants,
      inputCount: this.inputs.length,
      outputs: registers,
    };
  }

  private registers(expressions: readonly Expression[]): Register[] {
    return expressions.map((expression) => this.register(expression));
  }

  private register(root: Expression): Register {
    if (typeof root === 'number') return this.constant(root);
    if (root.kind === 'variable') return this.variable(root.name);
    // Parents come before their arguments here, so the reverse order has every argument ready.
    const expressions: Expression[] = [root];
    const firstArgs: number[] = [];
    for (const expression of expressions) {
      firstArgs.push(expressions.length);
      if (typeof expression === 'number' || expression.kind === 'variable') continue;
      for (const arg of expression.args) expressions.push(arg);
    }
    const made = new Array<Register>(expressions.length);
    for (let index = expressions.length - 1; index >= 0; index--) {
      const expression = expressions[index];
      if (typeof expression === 'number') made[index] = this.constant(expression);
      else if (expression.kind === 'variable') made[index] = this.variable(expression.name);
      else {
        const args = made.slice(firstArgs[index], firstArgs[index] + expression.args.length);
        made[index] =
          expression.kind === 'compound' ? this.compose(expression, args) : this.compute(expression, args);
      }
    }
    return made[0];
  }

  private constant(term: Term): Register {
    const register = this.constantRegisters.get(term) ?? this.registerCount++;
    this.constantRegisters.set(term, register);
    this.constants.set(register, term);
    return register;
  }

  private variable(name: string): Register {
    const register = this.variables.get(name) ?? this.registerCount++;
    this.variables.set(name, register);
    return register;
  }

  private compose({ name, negated }: Compound, args: Register[]): Register {
    const target = this.registerCount++;
    this.goals.push({ kind: 'compose', args: [target, ...args], tag: functionTag(name, negated) });
    return target;
  }

  private compute({ operator, origin }: Operation, [left, right = left]: Register[]): Register {
    const folded = calculate(operator, this.valueOf(left), this.valueOf(right));
    if (Number.isSafeInteger(folded)) return this.constant(this.terms.integer(folded));
    const target = this.registerCount++;
    this.goals.push({ kind: 'compute', args: [target, left, right], operator, origin });
    if ((operator === '+' || operator === '-') && !Number.isNaN(this.valueOf(right))) {
      const { base, offset } = this.offsetOf(left);
      this.offsets.set(target, { base, offset: calculate(operator, offset, this.valueOf(right)) });
    }
    return target;
  }

  /** `NaN` for all but constant integers. */
  private valueOf(register: Register): number {
    const term = this.constants.get(register);
    return term === undefined ? NaN : this.terms.value(term);
  }

  private offsetOf(register: Register): Offset {
    const value = this.valueOf(register);
    if (!Number.isNaN(value)) return { base: NO_REGISTER, offset: value };
    return this.offsets.get(register) ?? { base: register, offset: 0 };
  }
}
