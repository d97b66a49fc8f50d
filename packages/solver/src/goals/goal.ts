import type { Outcome } from '../lane-contract';
import { Status } from '../search';

/** Steers the search from model to model. */
export interface Goal {
  /** Gives `undefined` when it has only done some bookkeeping, and wants to be called again. */
  run(deadline: number): Outcome | undefined;
  /** Rules out the model that `run` has just found, which is still on the trail. */
  passModel(): void;
}

/** What a status means where all assumptions are the task's own. */
export function outcomeOf(status: Status): Outcome {
  if (status === Status.Paused) return 'paused';
  if (status === Status.Model) return 'model';
  return status === Status.Limit ? 'limit' : 'exhausted';
}
