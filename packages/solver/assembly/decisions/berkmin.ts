/**
 * Picks the most active free variable of the latest learnt clause that is not yet satisfied, with the sign
 * that learnt clauses have had more often (Goldberg and Novikov).
 */
import { Floats, IntVector, withRoom, zeros } from '@regatta/base/assembly';
import { variableOf } from '@regatta/ir/assembly';
import { ClauseStore } from '../core/clause-store';
import { Trail } from '../core/trail';
import { Sign, signOf } from './heuristic';
import { InitialOrder } from './initial-order';
import { Vsids } from './vsids';

/** Halves a score in about 500 conflicts. */
const DECAY = 0.9986;
const MOST_CLAUSES = 1 << 16;

export class Berkmin extends Vsids {
  /** A ring of the latest clauses. */
  private readonly recent: IntVector[] = [];
  /** For each of them: the literal that last satisfied it, and likely still does. */
  private readonly blockers: IntVector = new IntVector();
  private readonly capacity: i32 = this.limit > 0 ? this.limit : MOST_CLAUSES;
  private next: i32 = 0;
  private remembered: i32 = 0;
  /** So many of the latest clauses are known to be satisfied. */
  private satisfied: i32 = 0;
  /** By variable: positive less negative occurrences in learnt clauses. */
  private balances: Floats = zeros<f64>(0);

  /** It looks at the last `limit` clauses or, for 0, at as many as `store` has learnt ones. */
  constructor(
    trail: Trail,
    order: InitialOrder,
    private readonly store: ClauseStore,
    private readonly limit: i32,
  ) {
    super(trail, order);
  }

  override resize(variableCount: i32): void {
    super.resize(variableCount);
    this.balances = withRoom(this.balances, variableCount);
    this.next = this.remembered = this.satisfied = 0;
  }

  override reset(): void {
    super.reset();
    this.balances.fill(0);
    this.next = this.remembered = this.satisfied = 0;
  }

  override onConflict(involved: IntVector, _decay: f64): void {
    super.onConflict(involved, DECAY);
  }

  override onLearnt(learnt: IntVector): void {
    if (this.next === this.recent.length) this.recent.push(new IntVector());
    this.blockers.resize(this.recent.length, 0);
    this.blockers.data[this.next] = learnt.data[0];
    this.recent[this.next].clear();
    this.recent[this.next].appendAll(learnt);
    this.next = (this.next + 1) % this.capacity;
    this.remembered = min(this.remembered + 1, this.capacity);
    for (let index = 0; index < learnt.length; index++) {
      this.balances[variableOf(learnt.data[index])] += signOf(learnt.data[index]);
    }
  }

  override onBacktrack(size: i32): void {
    super.onBacktrack(size);
    this.satisfied = 0;
  }

  override pick(): i32 {
    const count = this.limit > 0 ? this.remembered : min(this.remembered, this.store.learntCount);
    for (; this.satisfied < count; this.satisfied++) {
      const place = this.next - 1 - this.satisfied;
      const variable = this.bestIn(place < 0 ? place + this.capacity : place);
      if (variable !== 0) return variable;
    }
    return super.pick();
  }

  override sign(variable: i32, saved: Sign): Sign {
    return saved || i8(Math.sign(this.balances[variable]));
  }

  /** Gives 0 if the clause is satisfied. */
  @inline private bestIn(place: i32): i32 {
    const values = this.trail.values;
    if (values[this.blockers.data[place]] > 0) return 0;
    const clause = this.recent[place];
    let best = 0;
    for (let index = 0; index < clause.length; index++) {
      const literal = clause.data[index];
      if (values[literal] > 0) {
        this.blockers.data[place] = literal;
        return 0;
      }
      const variable = variableOf(literal);
      if (values[literal] === 0 && (best === 0 || this.scores[variable] > this.scores[best])) best = variable;
    }
    return best;
  }
}
