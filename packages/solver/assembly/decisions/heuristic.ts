import { FloatSorter, FloatVector, IntVector } from '@regatta/base/assembly';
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
  private readonly favoured: FloatSorter = new FloatSorter();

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

  /** A mode begins, which would rather have a queue than scores, or not. */
  onMode(_wantsQueue: bool): void {}

  /** The literals of the clause that the conflict gave. */
  onLearnt(_literals: IntVector): void {}

  /** Bumps a variable, assigned or not, as if it had taken part in so many conflicts. */
  boost(_variable: i32, _conflicts: f64): void {}

  /** Boosts variables in proportion to their positive `weights`, the heaviest last and by `most` conflicts. */
  favour(variables: IntVector, weights: FloatVector, most: f64): void {
    const order = this.favoured.byFallingKey(weights.data, 0, weights.length);
    for (let place = order.length - 1; place >= 0; place--) {
      const index = order.data[place];
      this.boost(variables.data[index], (most * weights.data[index]) / weights.data[order.data[0]]);
    }
  }

  /** A step's `#heuristic` statements, at the top level. */
  addHints(_problem: Problem): void {}

  /** The last word on the value to try, given the saved phase. */
  sign(_variable: i32, saved: Sign): Sign {
    return saved;
  }
}
