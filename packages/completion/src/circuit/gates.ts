import { FloatVector, IntVector } from '@regatta/base';

/** The size of a gate that says nothing any more. */
export const REMOVED = -1;
/** The weight place of a conjunction. */
export const UNWEIGHTED = -1;

/**
 * A gate says that its output is true exactly when all its inputs are or, if it has weights, when the true
 * ones weigh at least its bound. So a conjunction whose output is false is a clause. Gates only shrink.
 */
export class Gates {
  readonly outputs: IntVector;
  readonly starts: IntVector;
  readonly sizes: IntVector;
  /** Where in `weights` a gate's bound is, which the weights of its inputs follow. */
  readonly weightPlaces: IntVector;
  readonly inputs: IntVector;
  readonly weights = new FloatVector();

  /** Memory that is reserved and never used costs nothing, unlike the copies of growing. */
  constructor(likelyGates: number, likelyInputs: number) {
    this.outputs = new IntVector(likelyGates);
    this.starts = new IntVector(likelyGates);
    this.sizes = new IntVector(likelyGates);
    this.weightPlaces = new IntVector(likelyGates);
    this.inputs = new IntVector(likelyInputs);
  }

  get count(): number {
    return this.outputs.length;
  }

  /** Adds a gate with the inputs `literals[start]` up to, but without, `literals[end]`. */
  add(output: number, literals: Int32Array, start: number, end: number, weightPlace: number): number {
    this.outputs.push(output);
    this.starts.push(this.inputs.length);
    this.sizes.push(end - start);
    this.weightPlaces.push(weightPlace);
    this.inputs.append(literals, start, end);
    return this.outputs.length - 1;
  }

  removeLast(): void {
    this.inputs.length = this.starts.pop();
    this.outputs.pop();
    this.sizes.pop();
    this.weightPlaces.pop();
  }

  /** The inputs of a gate, without a copy. */
  inputsOf(gate: number): Int32Array {
    const start = this.starts.data[gate];
    return this.inputs.data.subarray(start, start + this.sizes.data[gate]);
  }

  /** The weights of a gate that has them, without a copy. */
  weightsOf(gate: number): Float64Array {
    const start = this.weightPlaces.data[gate] + 1;
    return this.weights.data.subarray(start, start + this.sizes.data[gate]);
  }

  boundOf(gate: number): number {
    return this.weights.data[this.weightPlaces.data[gate]];
  }
}
