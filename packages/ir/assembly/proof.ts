/** The steps of a DRAT proof, for the host's `ProofLog`: `literals[start]` up to, but without, `literals[end]`. */
import { Ints } from '@regatta/base/assembly';

export declare function addToProof(literals: Ints, start: i32, end: i32): void;
export declare function removeFromProof(literals: Ints, start: i32, end: i32): void;
