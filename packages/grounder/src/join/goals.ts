/** A body as the planner sees it: flat goals over registers, each register holding one term or literal. */
import type { IntVector } from '@regatta/base';
import type { BinaryOperator, Comparator, Origin, UnaryOperator } from '../core';
import type { Source } from '../store/source';
import type { Term } from '../terms/term';
import type { TermStore } from '../terms/term-store';
import type { WorkMeter } from './work-meter';

export type Register = number;

export const NO_REGISTER: Register = -1;

/** Something that a join hands terms to: it fills `values`, then calls the method. */
interface Receiver {
  readonly values: Int32Array;
}

/** A literal that binds nothing. */
export interface LiteralTest extends Receiver {
  /** A costly test may write auxiliary rules, so it waits for all other goals. */
  readonly isCostly: boolean;
  /** Whether `test` gives only `ALWAYS` and `NEVER`. Once false, it stays so. */
  isDecided(): boolean;
  test(): number;
}

export interface Enumerator extends Receiver {
  /** Whether it only proposes values that another goal tests, and may be left out if they come from elsewhere. */
  readonly isProposal: boolean;
  expectedCount(): number;
  /** Distinct terms. */
  enumerate(): ArrayLike<Term>;
}

export interface Consumer extends Receiver {
  /** Takes an instance; `body` holds its literals that are not known to be true, and may be appended to. */
  accept(body: IntVector): void;
}

/** `args` are a row of `source`, one from `from` up to, but without, `to`. */
export interface MatchGoal {
  readonly kind: 'match';
  readonly args: readonly Register[];
  readonly source: Source;
  readonly literal: Register;
  from: number;
  to: number;
}

/** `args[0] = args[1] operator args[2]`; a unary operator has its operand twice. */
export interface ComputeGoal {
  readonly kind: 'compute';
  readonly args: readonly Register[];
  readonly operator: UnaryOperator | BinaryOperator;
  readonly origin: Origin | undefined;
}

/** `args[0]` is the function term with `tag` over the other `args`. */
export interface ComposeGoal {
  readonly kind: 'compose';
  readonly args: readonly Register[];
  readonly tag: number;
}

export interface CompareGoal {
  readonly kind: 'compare';
  readonly args: readonly Register[];
  readonly comparator: Comparator;
}

/** `args[0] = args[1]..args[2]` */
export interface RangeGoal {
  readonly kind: 'range';
  readonly args: readonly Register[];
  readonly expectedCount: number;
  readonly origin: Origin | undefined;
}

/** `args[0]` is one of the terms that `enumerator` gives for the other `args`. */
export interface EnumerateGoal {
  readonly kind: 'enumerate';
  readonly args: readonly Register[];
  readonly enumerator: Enumerator;
}

export interface TestGoal {
  readonly kind: 'test';
  readonly args: readonly Register[];
  readonly test: LiteralTest;
  readonly literal: Register;
}

export type Goal = MatchGoal | ComputeGoal | ComposeGoal | CompareGoal | RangeGoal | EnumerateGoal | TestGoal;

/** A goal whose arithmetic can fail. */
export type ArithmeticGoal = ComputeGoal | RangeGoal;

/** Goals, and the registers that are known before the first and wanted after the last. */
export interface Conjunction {
  readonly goals: readonly Goal[];
  /** Proposals that follow from `goals`, and may make a join over all of them faster. */
  readonly shortcuts: readonly Goal[];
  /** Goals that build the outputs, in an order that works once `goals` hold. */
  readonly closingGoals: readonly Goal[];
  readonly registerCount: number;
  readonly constants: ReadonlyMap<Register, Term>;
  /** The registers below this are set by the caller. */
  readonly inputCount: number;
  readonly outputs: readonly Register[];
}

/** Hears of arithmetic without a result. */
export interface ArithmeticFaults {
  /** Whether `report` would say anything. */
  isNews(goal: ArithmeticGoal, left: Term, right: Term): boolean;
  /** For an instance that no other literal rules out. May throw. */
  report(goal: ArithmeticGoal, left: Term, right: Term): void;
}

export interface JoinContext {
  readonly terms: TermStore;
  readonly meter: WorkMeter;
  readonly negatesSymbols: boolean;
  /** How many steps of a join are interpreted before it is compiled. */
  readonly stepsBeforeCompiling: number;
  readonly faults: ArithmeticFaults;
  /** Takes lines about the work under way, if someone wants them. */
  readonly trace: ((line: string) => void) | undefined;
}
