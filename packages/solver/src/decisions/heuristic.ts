import type { IntVector } from '@regatta/base';

/** 1 to make a variable true, -1 to make it false, 0 for no preference. */
export type Sign = number;

/** Chooses the variable to decide next. */
export interface Heuristic {
  /** Variables come or go, at the top level. */
  resize(variableCount: number): void;
  /** Forgets what the conflicts so far have taught. */
  reset(): void;
  /**
   * `involved` holds the variables that took part in the conflict; they are still assigned. `decay` is the share
   * of their weight that the search mode wants earlier conflicts to keep.
   */
  onConflict(involved: IntVector, decay: number): void;
  /** The literals of the clause that the conflict gave. */
  onLearnt?(literals: IntVector): void;
  /** The trail is about to be cut back to `size` literals. */
  onBacktrack(size: number): void;
  /** An unassigned variable; there is one. Asking twice gives the same. */
  pick(): number;
  /** The higher, the sooner the variable is picked. */
  rank(variable: number): number;
  /** The last word on the value to try, given the saved phase. */
  sign(variable: number, saved: Sign): Sign;
}
