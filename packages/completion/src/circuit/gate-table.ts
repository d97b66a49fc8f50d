import { IntVector } from '@regatta/base';
import { UNWEIGHTED, type Gates } from './gates';

export const NO_GATE = -1;

/** Spreads a literal over 32 bits, so that sums of these make a hash that ignores order. */
function scramble(literal: number): number {
  const bits = Math.imul(literal, 0x9e3779b1);
  return Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
}

/** Finds gates that compute the same. A gate that changes is entered again, and its old entry matches nothing. */
export class GateTable {
  /** Pairs of a hash and one more than a gate, with open addressing. */
  private slots = new Int32Array(64);
  private entries = 0;
  /** By literal: the last comparison that met it. */
  private readonly stamps = new IntVector();
  private stamp = 0;

  constructor(private readonly gates: Gates) {}

  /** Another gate with the function of `gate`, whose inputs are distinct. If there is none, enters this one. */
  findTwin(gate: number): number {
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

  private hashOf(gate: number): number {
    const { starts, sizes, inputs, weightPlaces } = this.gates;
    const start = starts.data[gate];
    const end = start + sizes.data[gate];
    let hash = weightPlaces.data[gate] === UNWEIGHTED ? 0 : scramble(this.gates.boundOf(gate) | 0);
    for (let index = start; index < end; index++) hash = (hash + scramble(inputs.data[index])) | 0;
    return hash ^ (hash >>> 16);
  }

  private areTwins(gate: number, other: number): boolean {
    const { sizes, weightPlaces } = this.gates;
    if (sizes.data[gate] !== sizes.data[other]) return false;
    const isConjunction = weightPlaces.data[gate] === UNWEIGHTED;
    if (isConjunction !== (weightPlaces.data[other] === UNWEIGHTED)) return false;
    return isConjunction ? this.haveSameInputs(gate, other) : this.areSameSum(gate, other);
  }

  private haveSameInputs(gate: number, other: number): boolean {
    const { starts, sizes } = this.gates;
    const inputs = this.gates.inputs.data;
    const size = sizes.data[gate];
    const stamp = ++this.stamp;
    for (let index = starts.data[other], end = index + size; index < end; index++) {
      if (inputs[index] >= this.stamps.length) this.stamps.resize(inputs[index] + 1);
      this.stamps.data[inputs[index]] = stamp;
    }
    for (let index = starts.data[gate], end = index + size; index < end; index++) {
      if (inputs[index] >= this.stamps.length || this.stamps.data[inputs[index]] !== stamp) return false;
    }
    return true;
  }

  private areSameSum(gate: number, other: number): boolean {
    const gates = this.gates;
    const otherInputs = gates.inputsOf(other);
    const otherWeights = gates.weightsOf(other);
    return (
      gates.boundOf(gate) === gates.boundOf(other) &&
      gates.inputsOf(gate).every((input, index) => input === otherInputs[index]) &&
      gates.weightsOf(gate).every((weight, index) => weight === otherWeights[index])
    );
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let index = 0; index < old.length; index += 2) {
      if (old[index + 1] === 0) continue;
      let slot = (old[index] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[index];
      slots[slot + 1] = old[index + 1];
    }
  }
}
