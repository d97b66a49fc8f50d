import type { ProofLog } from '@regatta/ir';

/** What must survive preprocessing. Whether there is a model, and the least cost, always do. */
export interface Needs {
  /** Models stay one to one, for enumeration. */
  readonly models: boolean;
  /** The shown literals keep the combinations of values that they can take, for consequences. */
  readonly shown: boolean;
  /** The same for the literals of the projection. */
  readonly projection: boolean;
  /** All atoms and shown literals stay, for a heuristic that is told of them. */
  readonly atoms?: boolean;
  /** Receives every step. Only for a problem of clauses alone. */
  readonly proof?: ProofLog;
}
