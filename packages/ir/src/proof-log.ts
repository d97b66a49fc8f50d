/** Receives the steps of a DRAT proof, as solver literals: `literals[start]` up to, but without, `literals[end]`. */
export interface ProofLog {
  add(literals: Int32Array, start: number, end: number): void;
  remove(literals: Int32Array, start: number, end: number): void;
  /**
   * From now on each variable is written as its entry in `names` was, and further ones as those from `firstUnused`
   * on were. Earlier lemmas keep the old names, so no lane may have begun.
   */
  rename?(names: Int32Array, firstUnused: number): void;
}

/** The imports behind `assembly/proof.ts`. `words` gives the module's memory. */
export function proofImports(
  proof: ProofLog | undefined,
  words: () => Int32Array,
): WebAssembly.ModuleImports {
  const passTo = (step: 'add' | 'remove') => (address: number, start: number, end: number) =>
    proof?.[step](words(), (address >>> 2) + start, (address >>> 2) + end);
  return { addToProof: passTo('add'), removeFromProof: passTo('remove') };
}
