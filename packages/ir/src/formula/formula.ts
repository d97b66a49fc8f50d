/**
 * A SAT, MaxSAT or pseudo-Boolean problem as it was read: nothing is simplified, so models can be checked
 * against it. Literals are solver literals over the variables 1 to `variableCount`, which keep their
 * numbers in the encoded `Problem`. A clause or product may repeat a variable, with either sign.
 */
import type { IntegerList, NameTable } from '@regatta/base';
import type { Lists } from '../problem';

/** `wcnf-2022` is WCNF without a `p` line, whose models are printed as a string of bits. */
export type FormulaFormat = 'cnf' | 'wcnf' | 'wcnf-2022' | 'opb' | 'wbo';

export const enum Relation {
  AtLeast,
  AtMost,
  Equal,
  NotEqual,
}

/** Term `t` is `coefficients.get(t)` times the product of list `t` of `factors`: a constant if that is empty. */
export interface Terms {
  readonly coefficients: IntegerList;
  readonly factors: Lists;
}

/** The weight of a constraint that must hold. */
export const HARD = -1;

/** Constraint `i` compares the sum of the terms from `starts[i]` up to, but without, `starts[i + 1]` with its bound. */
export interface Constraints extends Terms {
  readonly starts: Int32Array;
  /** A `Relation` for each constraint. */
  readonly relations: Int32Array;
  readonly bounds: IntegerList;
  /** What breaking each constraint costs, or `HARD`. */
  readonly weights: IntegerList;
}

/** In OPB, number `n` is the variable `xn`, and `FIRST_NAMED + i` is the one called `names[i]`. */
export const FIRST_NAMED = 1 << 30;

/** All that it takes to print a model. */
export interface FormulaVariables {
  readonly format: FormulaFormat;
  readonly variableCount: number;
  /** The input's number for each variable, ascending; absent where the two are the same. */
  readonly numbers?: Int32Array;
  readonly names: NameTable;
}

/** A model's cost is its objective plus the weights of the soft clauses and constraints that it breaks. */
export interface Formula extends FormulaVariables {
  /** Each hard clause as its length and then its literals. */
  readonly clauses: Int32Array;
  /** In the same layout. */
  readonly softClauses: Int32Array;
  readonly softClauseWeights: IntegerList;
  readonly constraints: Constraints;
  /** A sum to minimise. Present, though maybe empty, exactly if this is an optimisation problem. */
  readonly objective?: Terms;
  /** A model must cost less than this. */
  readonly top?: bigint;
  /** The positive literals of the variables that tell models apart under projection; absent if all do. */
  readonly projection?: Int32Array;
  /** On request: the line on which each hard clause starts, and then each constraint. */
  readonly lines?: { readonly file: string; readonly numbers: Int32Array };
}
