import type { Instance, Solver, Suite } from '../plan';
import type { Objective } from './objective';
import type { Space } from './space';

/** What racing may spend: runs, or the sum of their wall times. */
export interface Budget {
  readonly unit: 'runs' | 'seconds';
  readonly amount: number;
}

/** What a tuning file asks for. */
export interface Tuning {
  /** All instances, and the solver in its default configuration. */
  readonly suite: Suite;
  readonly space: Space;
  /** The solver with further options. */
  configure(name: string, words: readonly string[]): Solver;
  readonly budget: Budget;
  readonly objective: Objective;
  readonly training: readonly Instance[];
  /** Racing never sees these. */
  readonly heldOut: readonly Instance[];
}
