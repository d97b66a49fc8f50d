/**
 * Two rankings, of which each mode uses and updates one, as in CaDiCaL and Kissat: a queue, which follows the latest
 * conflicts at almost no cost, and scores, which remember more.
 */
import { IntVector } from '@regatta/base/assembly';
import { Heuristic } from './heuristic';
import { Vmtf } from './vmtf';
import { Vsids } from './vsids';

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

  override onMode(usesQueue: bool): void {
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
