import { IntVector } from '@regatta/base/assembly';
import { Problem } from '@regatta/ir/assembly';
import { Trail } from '../core/trail';
import { InitialOrder } from './initial-order';

/** 1 to make a variable true, -1 to make it false, 0 for no preference. */
export type Sign = i8;

export function signOf(literal: i32): Sign {
  return i8(1 - ((literal & 1) << 1));
}

/** Chooses the variable to decide next. */
export abstract class Heuristic {
  constructor(
    protected readonly trail: Trail,
    protected readonly order: InitialOrder,
  ) {}

  /** Variables come or go, at the top level. */
  abstract resize(variableCount: i32): void;

  /** Forgets what the conflicts so far have taught. */
  abstract reset(): void;

  /** The trail is about to be cut back to `size` literals. */
  abstract onBacktrack(size: i32): void;

  /** An unassigned variable; there is one. Asking twice gives the same. */
  abstract pick(): i32;

  /** The higher, the sooner the variable is picked. */
  abstract rank(variable: i32): f64;

  /**
   * `involved` holds the variables that took part in the conflict; they are still assigned. `decay` is the share
   * of their weight that the search mode wants earlier conflicts to keep.
   */
  onConflict(_involved: IntVector, _decay: f64): void {}

  /** The literals of the clause that the conflict gave. */
  onLearnt(_literals: IntVector): void {}

  /** A step's `#heuristic` statements, at the top level. */
  addHints(_problem: Problem): void {}

  /** The last word on the value to try, given the saved phase. */
  sign(_variable: i32, saved: Sign): Sign {
    return saved;
  }
}
