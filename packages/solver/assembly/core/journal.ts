/** Tells the proof and the other lanes what this lane derives. */
import { Ints, IntVector, zeros } from '@regatta/base/assembly';
import { addToProof, removeFromProof, variableOf } from '@regatta/ir/assembly';
import { Trail } from './trail';

declare function offerClause(literals: Ints, start: i32, end: i32, glue: i32): void;

export class Journal {
  /** Variables from this one on are the lane's own, and mean nothing to others. */
  sharedVariables: i32 = 1;
  private reportedFacts: i32 = 1;
  private readonly pair: Ints = zeros<i32>(2);

  constructor(
    private readonly trail: Trail,
    private readonly offersClauses: bool,
    readonly writesProof: bool,
  ) {}

  /** A clause that unit propagation can confirm, and that is worth sharing. */
  learnt(clause: IntVector, glue: i32): void {
    this.derived(clause.data, 0, clause.length);
    // Units are offered from the trail, together with what they imply.
    if (clause.length > 1) this.offer(clause.data, 0, clause.length, glue);
  }

  derived(literals: Ints, start: i32, end: i32): void {
    if (this.writesProof) addToProof(literals, start, end);
  }

  deleted(literals: Ints, start: i32, end: i32): void {
    if (this.writesProof) removeFromProof(literals, start, end);
  }

  deletedBinary(first: i32, second: i32): void {
    this.pair[0] = first;
    this.pair[1] = second;
    this.deleted(this.pair, 0, 2);
  }

  /** Reports the new facts. This must precede the deletion of any clause that one of them rests on. */
  reportFacts(): void {
    const literals = this.trail.literals;
    for (const end = this.trail.endOfLevel(0); this.reportedFacts < end; this.reportedFacts++) {
      this.derived(literals, this.reportedFacts, this.reportedFacts + 1);
      this.offer(literals, this.reportedFacts, this.reportedFacts + 1, 0);
    }
  }

  /** Treats the facts so far as known to all. */
  skipFacts(): void {
    this.reportedFacts = this.trail.endOfLevel(0);
  }

  private offer(literals: Ints, start: i32, end: i32, glue: i32): void {
    if (!this.offersClauses) return;
    for (let index = start; index < end; index++) {
      if (variableOf(literals[index]) >= this.sharedVariables) return;
    }
    offerClause(literals, start, end, glue);
  }
}
