/** An instance of the module holds one lane, from which the collector finds all that is in use. */
import { Lane } from './lane';

let lane: Lane | null = null;

export function useLane(created: Lane): void {
  lane = created;
}

export function theLane(): Lane {
  return lane!;
}
