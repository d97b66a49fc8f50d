import { IntVector } from '@regatta/base/assembly';

/** Says which learnt clauses should go. */
export interface DeletionPolicy {
  /** The share that a usual round deletes. */
  usualShare(): f64;
  /** Whether a clause with these flags stays, however it ranks. */
  spares(flags: i32): bool;
  /** Leaves those of the candidates that go. They come oldest first, out of `learntCount` clauses. */
  choose(candidates: IntVector, share: f64, learntCount: i32): void;
}
