/**
 * Two rankings, of which each mode uses and updates one, as in CaDiCaL and Kissat: a queue, which follows the latest
 * conflicts at almost no cost, and scores, which remember more.
 */
import { IntVector } from '@regatta/base/assembly';
import { Heuristic } from './heuristic';
import { Vmtf } from './vmtf';
import { Vsids } from './vsids';

/** With fewer open variables the scores cost little, and make the shorter proofs. */
const LEAST_VARIABLES = 3000;

export class QueueOrScores extends Heuristic {
  private readonly queue: Vmtf = new Vmtf(this.trail, this.order);
  private readonly scores: Vsids = new Vsids(this.trail, this.order);
  private active: Heuristic = this.scores;

  resize(variableCount: i32): void {
    this.queue.resize(variableCount);
    this.scores.resize(variableCount);
  }

  reset(): void {
    this.queue.reset();
    this.scores.reset();
  }

  override onMode(wantsQueue: bool): void {
    const usesQueue = wantsQueue && this.trail.variableCount - this.trail.endOfLevel(0) >= LEAST_VARIABLES;
    const wanted = usesQueue ? (this.queue as Heuristic) : this.scores;
    if (wanted === this.active) return;
    this.active = wanted;
    if (usesQueue) this.queue.resume();
    else this.scores.resume();
  }

  override onConflict(involved: IntVector, decay: f64): void {
    this.active.onConflict(involved, decay);
  }

  override boost(variable: i32, conflicts: f64): void {
    this.queue.boost(variable, conflicts);
    this.scores.boost(variable, conflicts);
  }

  onBacktrack(size: i32): void {
    this.active.onBacktrack(size);
  }

  pick(): i32 {
    return this.active.pick();
  }

  rank(variable: i32): f64 {
    return this.active.rank(variable);
  }
}
