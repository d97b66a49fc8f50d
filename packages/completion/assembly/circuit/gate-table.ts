import { Ints, release, withRoom, zeros } from '@regatta/base/assembly';
import { UNWEIGHTED, Gates } from './gates';

export const NO_GATE = -1;

/** Spreads a literal over 32 bits, so that sums of these make a hash that ignores order. */
function scramble(literal: i32): i32 {
  const bits = u32(literal) * 0x9e3779b1;
  return i32((bits ^ (bits >>> 15)) * 0x85ebca6b);
}

/** Finds gates that compute the same. A gate that changes is entered again, and its old entry matches nothing. */
export class GateTable {
  /** Pairs of a hash and one more than a gate, with open addressing. */
  private slots: Ints;
  private entries: i32 = 0;
  /** By literal: the last comparison that met it. */
  private stamps: Ints = zeros<i32>(0);
  private stamp: i32 = 0;

  constructor(
    private readonly gates: Gates,
    likelyEntries: i32,
  ) {
    this.slots = zeros<i32>(1 << (32 - clz(2 * likelyEntries + 32)));
  }

  /** Another gate with the function of `gate`, whose inputs are distinct. If there is none, enters this one. */
  findTwin(gate: i32): i32 {
    const hash = this.hashOf(gate);
    const slots = this.slots;
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const other = slots[slot + 1] - 1;
      if (slots[slot] === hash && other !== gate && this.areTwins(gate, other)) return other;
    }
    slots[slot] = hash;
    slots[slot + 1] = gate + 1;
    if (++this.entries * 3 > slots.length) this.grow();
    return NO_GATE;
  }

  private hashOf(gate: i32): i32 {
    const gates = this.gates;
    const inputs = gates.inputs.data;
    let hash = gates.weightPlaces.data[gate] === UNWEIGHTED ? 0 : scramble(i32(i64(gates.boundOf(gate))));
    for (let index = gates.starts.data[gate], end = index + gates.sizes.data[gate]; index < end; index++)
      hash += scramble(inputs[index]);
    return hash ^ (hash >>> 16);
  }

  private areTwins(gate: i32, other: i32): bool {
    const sizes = this.gates.sizes;
    const weightPlaces = this.gates.weightPlaces;
    if (sizes.data[gate] !== sizes.data[other]) return false;
    const isConjunction = weightPlaces.data[gate] === UNWEIGHTED;
    if (isConjunction !== (weightPlaces.data[other] === UNWEIGHTED)) return false;
    return isConjunction ? this.haveSameInputs(gate, other) : this.areSameSum(gate, other);
  }

  private haveSameInputs(gate: i32, other: i32): bool {
    const starts = this.gates.starts;
    const sizes = this.gates.sizes;
    const inputs = this.gates.inputs.data;
    const size = sizes.data[gate];
    const stamp = ++this.stamp;
    for (let index = starts.data[other], end = index + size; index < end; index++) {
      this.stamps = withRoom(this.stamps, inputs[index] + 1);
      this.stamps[inputs[index]] = stamp;
    }
    for (let index = starts.data[gate], end = index + size; index < end; index++) {
      if (inputs[index] >= this.stamps.length || this.stamps[inputs[index]] !== stamp) return false;
    }
    return true;
  }

  private areSameSum(gate: i32, other: i32): bool {
    const gates = this.gates;
    const inputs = gates.inputs.data;
    for (let index = 0; index < gates.sizes.data[gate]; index++) {
      if (inputs[gates.starts.data[gate] + index] !== inputs[gates.starts.data[other] + index]) return false;
      if (gates.weightOf(gate, index) !== gates.weightOf(other, index)) return false;
    }
    return gates.boundOf(gate) === gates.boundOf(other);
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = zeros<i32>(2 * old.length));
    const mask = slots.length - 2;
    for (let index = 0; index < old.length; index += 2) {
      if (old[index + 1] === 0) continue;
      let slot = (old[index] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[index];
      slots[slot + 1] = old[index + 1];
    }
    release(old);
  }
}
