/** Receives the steps of a DRAT proof, as solver literals: `literals[start]` up to, but without, `literals[end]`. */
export interface ProofLog {
  add(literals: Int32Array, start: number, end: number): void;
  remove(literals: Int32Array, start: number, end: number): void;
}
