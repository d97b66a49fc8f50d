import {
  type ArithmeticGoal,
  type ComputeGoal,
  type Conjunction,
  type Goal,
  type JoinContext,
  type MatchGoal,
  NO_REGISTER,
  type Register,
} from './goals';
import { Compute, type FaultHandler, Range } from './steps/arithmetic-steps';
import { Enumerate, Test } from './steps/delegating-steps';
import type { Step } from './steps/step';
import { Find, NewRowsProbe, Probe, Scan } from './steps/table-steps';
import { Build, Compare, Move, Unpack } from './steps/term-steps';

/** Turns ordered goals into steps: which way a goal runs depends on what is bound when its turn comes. */
export class StepPlanner {
  readonly steps: Step[] = [];
  /** The goals whose literal the steps load. */
  readonly literalGoals = new Set<Goal>();
  registerCount: number;
  private readonly bound: Set<Register>;
  /** Pairs of a fresh register and the bound one that it must turn out to equal. */
  private readonly checks: [Register, Register][] = [];

  constructor(
    private readonly context: JoinContext,
    known: readonly Register[],
    private readonly conjunction: Conjunction,
    private readonly faultHandler: (goal: ArithmeticGoal) => FaultHandler | undefined,
  ) {
    this.bound = new Set(known);
    this.registerCount = conjunction.registerCount;
  }

  /** `isDelta` is for a match over the newest rows of its table. */
  add(goal: Goal, isDelta: boolean): void {
    this.steps.push(this.stepOf(goal, isDelta));
    for (const [left, right] of this.checks.splice(0)) {
      this.steps.push(new Compare(this.context.terms, '=', left, right));
    }
  }

  private stepOf(goal: Goal, isDelta: boolean): Step {
    const { context, bound } = this;
    const [first, ...others] = goal.args;
    switch (goal.kind) {
      case 'match':
        return this.match(goal, isDelta);
      case 'test':
        this.literalGoals.add(goal);
        return new Test(goal);
      case 'compare':
        if (!bound.has(first)) return new Move(this.target(first), others[0]);
        if (!bound.has(others[0])) return new Move(this.target(others[0]), first);
        return new Compare(context.terms, goal.comparator, first, others[0]);
      case 'compose':
        if (!bound.has(first)) return new Build(context.terms, goal.tag, this.target(first), others);
        return new Unpack(context.terms, goal.tag, first, this.targets(others));
      case 'compute':
        if (!others.every((register) => bound.has(register))) return this.inverse(goal);
        return new Compute(context, goal.operator, this.target(first), others, this.faultHandler(goal));
      case 'range':
        if (bound.has(first))
          return new Range(context, [...others, first], undefined, this.faultHandler(goal));
        return new Range(context, others, this.target(first), this.faultHandler(goal));
      case 'enumerate':
        return new Enumerate(goal.enumerator, this.target(first), others);
    }
  }

  private match(goal: MatchGoal, isDelta: boolean): Step {
    const { args, source } = goal;
    const literal = source.relation.hasOpenAtoms ? goal.literal : NO_REGISTER;
    if (literal !== NO_REGISTER) this.literalGoals.add(goal);
    const all = args.map((_, column) => column);
    const known = all.filter((column) => this.bound.has(args[column]));
    if (known.length === all.length) return new Find(goal, args, { columns: [], targets: [], literal });
    const keyed = isDelta ? known.filter((column) => this.conjunction.constants.has(args[column])) : known;
    const columns = all.filter((column) => !keyed.includes(column));
    const loads = { columns, targets: this.targets(columns.map((column) => args[column])), literal };
    if (keyed.length === 0) return new Scan(goal, loads);
    const key = keyed.map((column) => args[column]);
    return new (isDelta ? NewRowsProbe : Probe)(goal, key, loads, source.indexOn(keyed));
  }

  /** Solves `result = left operator right` for its unbound operand. Where there is no solution, nothing is wrong. */
  private inverse({ operator, args: [result, left, right] }: ComputeGoal): Step {
    const { context } = this;
    const [unknown, known] = this.bound.has(left) ? [right, left] : [left, right];
    this.bound.add(unknown);
    if (operator === 'negate') return new Compute(context, 'negate', unknown, [result, result]);
    if (operator === '+') return new Compute(context, '-', unknown, [result, known]);
    if (operator === '-' && unknown === left) return new Compute(context, '+', unknown, [result, known]);
    if (operator === '-') return new Compute(context, '-', unknown, [known, result]);
    this.steps.push(new Compute(context, '/', unknown, [result, known]));
    return new Compute(context, '*', this.target(result), [unknown, known]);
  }

  private targets(registers: readonly Register[]): Register[] {
    return registers.map((register) => this.target(register));
  }

  /** Where a step puts its value for `register`: there, or beside it for a check if it is bound already. */
  private target(register: Register): Register {
    if (!this.bound.has(register)) {
      this.bound.add(register);
      return register;
    }
    this.checks.push([this.registerCount, register]);
    return this.registerCount++;
  }
}
