/**
 * Picks the most active free variable of the latest learnt clause that is not yet satisfied, with the sign
 * that learnt clauses have had more often (Goldberg and Novikov).
 */
import { IntVector } from '@regatta/base';
import { withRoom } from '../containers/arrays';
import type { Sign } from './heuristic';
import { Vsids } from './vsids';

/** Halves a score in about 500 conflicts. */
const DECAY = 0.9986;
const REMEMBERED_CLAUSES = 512;

export class Berkmin extends Vsids {
  /** A ring of the latest clauses. */
  private readonly recent: IntVector[] = [];
  private learntCount = 0;
  /** So many of the latest clauses are known to be satisfied. */
  private satisfied = 0;
  /** By variable: positive less negative occurrences in learnt clauses. */
  private balances = new Float64Array(0);

  override resize(variableCount: number): void {
    super.resize(variableCount);
    this.balances = withRoom(this.balances, variableCount);
    this.learntCount = this.satisfied = 0;
  }

  override reset(): void {
    super.reset();
    this.balances.fill(0);
    this.learntCount = this.satisfied = 0;
  }

  override onConflict(involved: IntVector): void {
    super.onConflict(involved, DECAY);
  }

  onLearnt(learnt: IntVector): void {
    const copy = (this.recent[this.learntCount++ % REMEMBERED_CLAUSES] ??= new IntVector());
    copy.clear();
    copy.append(learnt.data, 0, learnt.length);
    for (let index = 0; index < learnt.length; index++) {
      this.balances[learnt.data[index] >> 1] += learnt.data[index] & 1 ? -1 : 1;
    }
  }

  override onBacktrack(size: number): void {
    super.onBacktrack(size);
    this.satisfied = 0;
  }

  override pick(): number {
    for (; this.satisfied < Math.min(this.learntCount, REMEMBERED_CLAUSES); this.satisfied++) {
      const variable = this.bestIn(this.recent[(this.learntCount - 1 - this.satisfied) % REMEMBERED_CLAUSES]);
      if (variable !== 0) return variable;
    }
    return super.pick();
  }

  override sign(variable: number, saved: Sign): Sign {
    return saved || Math.sign(this.balances[variable]);
  }

  /** Gives 0 if the clause is satisfied. */
  private bestIn({ data, length }: IntVector): number {
    const { values } = this.trail;
    let best = 0;
    for (let index = 0; index < length; index++) {
      if (values[data[index]] > 0) return 0;
      const variable = data[index] >> 1;
      if (values[data[index]] === 0 && (best === 0 || this.scores[variable] > this.scores[best]))
        best = variable;
    }
    return best;
  }
}
