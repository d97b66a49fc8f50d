/**
 * Some arithmetic cannot be solved for its unknown, yet leaves it few values: `|X-Y| = 1`, `Y/3 = Row`,
 * `X < Y, Y <= X+3`. A goal that proposes those values lets a join look rows up instead of trying them all.
 * Proposals may be too many, since the arithmetic is still checked.
 */
import type { TermStore } from '../terms/term-store';
import { type ComputeGoal, type Goal, NO_REGISTER, type Register } from './goals';

/** Proposing costs about as much as reading this many rows more. */
const OVERHEAD = 16;
/** A longer body is ordered greedily, which may take a proposal that saves nothing. */
const MOST_GOALS = 40;
/** Proposed values are held in a list, which must stay small. */
const MOST_VALUES = 10_000;

/** A register's value as that of another, or of `NO_REGISTER` for 0, plus an integer. */
export interface Offset {
  readonly base: Register;
  readonly offset: number;
}

/** `left <= right`, or `left < right` if the gap is 1. */
interface Inequality {
  readonly left: Register;
  readonly right: Register;
  readonly gap: number;
}

export class Shortcuts {
  private readonly found: Goal[] = [];
  /** By target. */
  private readonly computations = new Map<Register, ComputeGoal>();

  private constructor(
    private readonly terms: TermStore,
    private readonly offsetOf: (register: Register) => Offset,
  ) {}

  static for(goals: readonly Goal[], terms: TermStore, offsetOf: (register: Register) => Offset): Goal[] {
    // Calls and aggregates must not be tried on values that no atom has.
    if (goals.length > MOST_GOALS || goals.some(({ kind }) => kind === 'enumerate')) return [];
    const computations = goals.filter((goal) => goal.kind === 'compute');
    if (computations.length === 0) return [];
    const shortcuts = new Shortcuts(terms, offsetOf);
    for (const goal of computations) shortcuts.addComputation(goal);
    shortcuts.addInequalities(goals.flatMap(inequalitiesOf));
    return shortcuts.found;
  }

  private addComputation(goal: ComputeGoal): void {
    const [result, operand, right] = goal.args;
    this.computations.set(result, goal);
    if (goal.operator === 'abs')
      this.propose(operand, [result], 2, (size) => (size > 0 ? [-size, size] : [0]));
    const divisor = this.constantOf(right);
    if (goal.operator !== '/' || !(divisor > 0)) return;
    this.propose(operand, [result], divisor, (quotient) =>
      integers(
        quotient * divisor - (quotient > 0 ? 0 : divisor - 1),
        quotient * divisor + (quotient < 0 ? 0 : divisor - 1),
      ),
    );
  }

  private addInequalities(inequalities: readonly Inequality[]): void {
    const lowerBounds = new Map<Register, Inequality[]>();
    for (const each of inequalities)
      lowerBounds.set(each.right, [...(lowerBounds.get(each.right) ?? []), each]);
    for (const upper of inequalities) {
      const limit = this.constantOf(upper.right) - upper.gap;
      if (limit >= 0)
        for (const difference of this.absoluteSummands(upper.left)) this.addRange(difference, limit);
      for (const lower of lowerBounds.get(upper.left) ?? []) this.addWindow(lower, upper);
    }
  }

  /** The operands of `|A| + |B| + …`; none if the register is anything else. */
  private absoluteSummands(sum: Register): Register[] {
    const operands: Register[] = [];
    const summands = [sum];
    for (const summand of summands) {
      const goal = this.computations.get(summand);
      if (goal?.operator === 'abs') operands.push(goal.args[1]);
      else if (goal?.operator === '+') summands.push(goal.args[1], goal.args[2]);
      else return [];
    }
    return operands;
  }

  private addRange(target: Register, limit: number): void {
    this.propose(target, [], 2 * limit + 1, () => integers(-limit, limit));
  }

  /** Only integers lie between two integers, and a base that is calculated with is one. */
  private addWindow(lower: Inequality, upper: Inequality): void {
    const [from, to] = [this.offsetOf(lower.left), this.offsetOf(upper.right)];
    const { base } = from;
    if (base !== to.base || base === NO_REGISTER || lower.left === upper.right) return;
    const [low, high] = [from.offset + lower.gap, to.offset - upper.gap];
    this.propose(upper.left, [base], Math.max(high - low + 1, 0), (value) =>
      integers(value + low, value + high),
    );
  }

  private propose(
    target: Register,
    inputs: Register[],
    count: number,
    valuesFor: (input: number) => number[],
  ): void {
    if (count > MOST_VALUES) return;
    const { terms } = this;
    const values = new Int32Array(1);
    const enumerate = () => valuesFor(terms.value(values[0])).map((value) => terms.integer(value));
    const enumerator = { values, isProposal: true, expectedCount: () => count + OVERHEAD, enumerate };
    this.found.push({ kind: 'enumerate', args: [target, ...inputs], enumerator });
  }

  /** `NaN` for all but constant integers. */
  private constantOf(register: Register): number {
    const { base, offset } = this.offsetOf(register);
    return base === NO_REGISTER ? offset : NaN;
  }
}

function inequalitiesOf(goal: Goal): Inequality[] {
  if (goal.kind !== 'compare' || goal.comparator === '!=') return [];
  const [left, right] = goal.args;
  const gap = goal.comparator.endsWith('=') ? 0 : 1;
  const [rising, falling] = [
    { left, right, gap },
    { left: right, right: left, gap },
  ];
  return goal.comparator === '=' ? [rising, falling] : goal.comparator.startsWith('<') ? [rising] : [falling];
}

/** Those from `low` to `high` that are exact; none if a bound is `NaN`. */
function integers(low: number, high: number): number[] {
  const values: number[] = [];
  const last = Math.min(high, Number.MAX_SAFE_INTEGER);
  for (let value = Math.max(low, Number.MIN_SAFE_INTEGER); value <= last; value++) values.push(value);
  return values;
}
