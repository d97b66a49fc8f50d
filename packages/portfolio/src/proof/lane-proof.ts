/**
 * One lane's part of a joint proof. It may delete only the lemmas that it has added and kept to itself: the
 * problem's clauses and the exported ones may be in use on another lane.
 */
import type { ProofLog } from '@regatta/ir';

/** Lemmas that outlive twice as many others are forgotten here, and so stay in the proof. */
const GENERATION = 1 << 19;
/** Few clauses this short are ever deleted. */
const ALWAYS_KEPT = 2;

function scrambled(literal: number, factor: number): number {
  const once = Math.imul(literal ^ (literal >>> 15), factor);
  const twice = Math.imul(once ^ (once >>> 13), factor);
  return Math.imul(twice ^ (twice >>> 16), factor) ^ (twice >>> 11);
}

/** 53 bits, whatever the order of the literals. */
function hashOf(literals: Int32Array, start: number, end: number): number {
  let [high, low] = [0, 0];
  for (let index = start; index < end; index++) {
    high = (high + scrambled(literals[index], 0x85ebca6b)) | 0;
    low = (low + scrambled(literals[index], 0xc2b2ae35)) | 0;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

export class LaneProof implements ProofLog {
  /** By hash: how many copies the lane may delete. */
  private recent = new Map<number, number>();
  private older = new Map<number, number>();

  constructor(private readonly joint: ProofLog) {}

  add(literals: Int32Array, start: number, end: number): void {
    this.joint.add(literals, start, end);
    if (end - start <= ALWAYS_KEPT) return;
    if (this.recent.size === GENERATION) [this.older, this.recent] = [this.recent, new Map()];
    const hash = hashOf(literals, start, end);
    this.recent.set(hash, (this.recent.get(hash) ?? 0) + 1);
  }

  remove(literals: Int32Array, start: number, end: number): void {
    if (this.disown(literals, start, end)) this.joint.remove(literals, start, end);
  }

  /** Gives up the right to delete a copy of the clause. Returns whether the lane had it. */
  disown(literals: Int32Array, start: number, end: number): boolean {
    const hash = hashOf(literals, start, end);
    const owned = this.recent.has(hash) ? this.recent : this.older;
    const copies = owned.get(hash) ?? 0;
    if (copies > 1) owned.set(hash, copies - 1);
    else owned.delete(hash);
    return copies > 0;
  }
}
