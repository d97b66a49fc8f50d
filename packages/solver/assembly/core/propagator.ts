import { IntVector, zeros } from '@regatta/base/assembly';

/** A constraint that is not a set of clauses. It reads the trail at its own pace. */
export interface Propagator {
  /**
   * Called when the clauses and all earlier propagators are at a fixpoint, and again if it assigned
   * anything. Returns false after raising a conflict.
   */
  propagate(): bool;
  /** The trail is about to be cut back to `size` literals. */
  undo(size: i32): void;
  /**
   * Pushes the false literals that forced an implication, all assigned before it. `payload` and `detail`
   * are what the implication was made with. Analysis asks this of few implications.
   */
  explain(payload: i32, detail: i32, out: IntVector): void;
}

/** The places for propagators, in the order in which they run: the cheap ones first. */
export const enum Slot {
  Weights,
  WatchedSums,
  Costs,
  Cardinalities,
  LearntSums,
  Relaxation,
  Consequences,
  Acyclicity,
  LoopFormulas,
  UnfoundedSets,
  Flips,
}

const SLOT_BITS = 4;
const SLOT_COUNT = 1 << SLOT_BITS;

export class Propagators {
  /** In the order of their slots. */
  readonly installed: Propagator[] = [];
  private readonly slots: StaticArray<Propagator | null> = zeros<Propagator | null>(SLOT_COUNT);

  at(slot: Slot): Propagator | null {
    return this.slots[slot];
  }

  install(slot: Slot, propagator: Propagator | null): void {
    this.slots[slot] = propagator;
    this.installed.length = 0;
    for (let index = 0; index < SLOT_COUNT; index++) {
      const installed = this.slots[index];
      if (installed) this.installed.push(installed);
    }
  }
}

/** A reason that names the propagator in `slot`, and hands it `payload`, a number below 2^27. */
export function lazyReason(slot: Slot, payload: i32): i32 {
  assert(payload >>> (31 - SLOT_BITS) === 0);
  return ~((payload << SLOT_BITS) | slot);
}

export function slotOf(reason: i32): Slot {
  return ~reason & (SLOT_COUNT - 1);
}

export function payloadOf(reason: i32): i32 {
  return ~reason >> SLOT_BITS;
}
