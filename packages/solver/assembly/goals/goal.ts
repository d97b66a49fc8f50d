import { Status } from '../search';

/** The contract's outcomes, in the order in which `wasm-lane.ts` names them. */
export const enum Outcome {
  Paused,
  Model,
  Exhausted,
  Limit,
  /** A goal has only done some bookkeeping, and wants to be called again. */
  Again,
}

/** Steers the search from model to model. */
export interface Goal {
  run(deadline: f64): Outcome;
  /** Rules out the model that `run` has just found, which is still on the trail. */
  passModel(): void;
}

/** What a status means where all assumptions are the task's own. */
export function outcomeOf(status: Status): Outcome {
  if (status === Status.Paused) return Outcome.Paused;
  if (status === Status.Model) return Outcome.Model;
  return status === Status.Limit ? Outcome.Limit : Outcome.Exhausted;
}
