/** Tells the proof and the other lanes what this lane derives. */
import type { IntVector } from '@regatta/base';
import type { LaneHooks } from '../lane-contract';
import type { Trail } from './trail';

export class Journal {
  /** Variables from this one on are the lane's own, and mean nothing to others. */
  sharedVariables = 1;
  private reportedFacts = 1;
  private readonly pair = new Int32Array(2);

  constructor(
    private readonly trail: Trail,
    private readonly hooks: LaneHooks,
  ) {}

  /** A clause that unit propagation can confirm, and that is worth sharing. */
  learnt(clause: IntVector, glue: number): void {
    this.derived(clause.data, 0, clause.length);
    // Units are offered from the trail, together with what they imply.
    if (clause.length > 1) this.offer(clause.data, 0, clause.length, glue);
  }

  derived(literals: Int32Array, start: number, end: number): void {
    this.hooks.proof?.add(literals, start, end);
  }

  deleted(literals: Int32Array, start: number, end: number): void {
    this.hooks.proof?.remove(literals, start, end);
  }

  deletedBinary(first: number, second: number): void {
    this.pair[0] = first;
    this.pair[1] = second;
    this.deleted(this.pair, 0, 2);
  }

  /** Reports the new facts. This must precede the deletion of any clause that one of them rests on. */
  reportFacts(): void {
    const { literals } = this.trail;
    for (const end = this.trail.endOfLevel(0); this.reportedFacts < end; this.reportedFacts++) {
      this.derived(literals, this.reportedFacts, this.reportedFacts + 1);
      this.offer(literals, this.reportedFacts, this.reportedFacts + 1, 0);
    }
  }

  /** Treats the facts so far as known to all. */
  skipFacts(): void {
    this.reportedFacts = this.trail.endOfLevel(0);
  }

  private offer(literals: Int32Array, start: number, end: number, glue: number): void {
    const { onLearnt } = this.hooks;
    if (!onLearnt) return;
    for (let index = start; index < end; index++) {
      if (literals[index] >> 1 >= this.sharedVariables) return;
    }
    onLearnt(literals, start, end, glue);
  }
}
