import type { IntVector } from '@regatta/base';

/** A constraint that is not a set of clauses. It reads the trail at its own pace. */
export interface Propagator {
  /**
   * Called when the clauses and all earlier propagators are at a fixpoint, and again if it assigned
   * anything. Returns false after raising a conflict.
   */
  propagate(): boolean;
  /** The trail is about to be cut back to `size` literals. */
  undo(size: number): void;
  /**
   * Pushes the false literals that forced an implication, all assigned before it. `payload` and `detail`
   * are what the implication was made with. Analysis asks this of few implications.
   */
  explain(payload: number, detail: number, out: IntVector): void;
}

/** The places for propagators, in the order in which they run: the cheap ones first. */
export const enum Slot {
  Weights,
  Costs,
  Relaxation,
  Consequences,
  LoopFormulas,
  UnfoundedSets,
  Flips,
}

const SLOT_BITS = 3;

/** A reason that names the propagator in `slot`, and hands it `payload`, a number below 2^28. */
export function lazyReason(slot: Slot, payload: number): number {
  return ~((payload << SLOT_BITS) | slot);
}

export function slotOf(reason: number): Slot {
  return ~reason & ((1 << SLOT_BITS) - 1);
}

export function payloadOf(reason: number): number {
  return ~reason >> SLOT_BITS;
}
