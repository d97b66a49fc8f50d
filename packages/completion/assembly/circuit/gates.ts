import { FloatVector, Ints, IntVector } from '@regatta/base/assembly';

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
  readonly weights: FloatVector = new FloatVector();

  /** Memory that is reserved and never used costs nothing, unlike the copies of growing. */
  constructor(likelyGates: i32, likelyInputs: i32) {
    this.outputs = new IntVector(likelyGates);
    this.starts = new IntVector(likelyGates);
    this.sizes = new IntVector(likelyGates);
    this.weightPlaces = new IntVector(likelyGates);
    this.inputs = new IntVector(likelyInputs);
  }

  get count(): i32 {
    return this.outputs.length;
  }

  /** Adds a gate with the inputs `literals[start]` up to, but without, `literals[end]`. */
  add(output: i32, literals: Ints, start: i32, end: i32, weightPlace: i32): i32 {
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

  /** The weight of the input at `index` among those of a gate that has weights. */
  weightOf(gate: i32, index: i32): f64 {
    return this.weights.data[this.weightPlaces.data[gate] + 1 + index];
  }

  boundOf(gate: i32): f64 {
    return this.weights.data[this.weightPlaces.data[gate]];
  }
}
