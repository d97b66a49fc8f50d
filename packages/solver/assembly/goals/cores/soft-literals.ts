/**
 * One level of the objective, as rewritten by unsatisfiable cores: a core's least weight goes to the lower bound,
 * and new literals charge it again for each further literal of the core.
 */
import { Floats, FloatSorter, Ints, IntVector, withRoom, zeros } from '@regatta/base/assembly';
import { negate, WeightedLists } from '@regatta/ir/assembly';
import { ClauseStore } from '../../core/clause-store';
import { Charge, Charges, Ledger } from './charges';

export class SoftLiterals implements Ledger {
  /** Every model costs this, and the weights of its true literals. */
  lowerBound: f64 = 0;
  /** Those with weight left are among these. */
  readonly literals: IntVector = new IntVector();
  /** The outputs of counters that have not been tried alone. */
  readonly untried: IntVector = new IntVector();
  private weights: Floats = zeros<f64>(0);
  /** Charges that have no literal yet. Waiting makes the next cores disjoint (Berg and Järvisalo). */
  private delayed: Charge[] = [];
  /** For a literal that has not been in a core: the charge that is due once it is. */
  private readonly successors: Map<i32, Charge> = new Map<i32, Charge>();

  constructor(
    private readonly store: ClauseStore,
    private readonly charges: Charges,
    sums: WeightedLists,
    level: i32,
  ) {
    for (let term = sums.starts[level]; term < sums.starts[level + 1]; term++)
      this.add(sums.items[term], sums.weights[term], null);
  }

  weightOf(literal: i32): f64 {
    return literal < this.weights.length ? this.weights[literal] : 0;
  }

  /** One of the core's literals must be true. */
  payFor(core: Ints): void {
    let weight = Infinity;
    for (let index = 0; index < core.length; index++) weight = min(weight, this.weights[core[index]]);
    this.lowerBound += weight;
    for (let index = 0; index < core.length; index++) {
      const literal = core[index];
      this.weights[literal] -= weight;
      if (!this.successors.has(literal)) continue;
      this.delayed.push(this.successors.get(literal));
      this.successors.delete(literal);
    }
    if (core.length > 1) this.delayed.push(this.charges.of(core, weight));
  }

  /**
   * At most one of the group is false, and at best the heaviest. Each step down to a lighter one costs the difference,
   * which is due if all the heavier ones are true.
   */
  payForAllButOne(group: IntVector): void {
    const sorter = new FloatSorter();
    sorter.indices.appendAll(group);
    sorter.sortRising(this.weights);
    const rising = sorter.indices;
    const clause = new IntVector();
    while (rising.length > 0) {
      const literal = rising.pop();
      const next = rising.length > 0 ? this.weights[rising.last()] : 0;
      const step = this.weights[literal] - next;
      this.lowerBound += next;
      this.weights[literal] = 0;
      clause.push(negate(literal));
      if (step === 0) continue;
      const allTrue = this.charges.variables.addPrivate();
      for (let index = 0; index < clause.length; index++)
        this.store.requireIf(allTrue, negate(clause.data[index]));
      clause.push(allTrue);
      this.store.require(clause);
      this.add(allTrue, step, null);
      clause.clear();
      clause.push(negate(allTrue));
    }
  }

  /** Gives the delayed charges their literals. Returns whether there were any. */
  addDelayed(): bool {
    const delayed = this.delayed;
    this.delayed = [];
    for (let index = 0; index < delayed.length; index++) delayed[index].enter(this);
    return delayed.length > 0;
  }

  /** Makes the literals heavier than `limit` false under `guard`, and drops them and those without weight. */
  harden(limit: f64, guard: i32): void {
    const literals = this.literals.data;
    const length = this.literals.length;
    this.literals.clear();
    for (let index = 0; index < length; index++) {
      const literal = literals[index];
      if (this.weights[literal] > limit) {
        this.weights[literal] = 0;
        this.store.requireIf(guard, negate(literal));
      }
      if (this.weights[literal] > 0) this.literals.push(literal);
    }
  }

  /** The greatest weight below `limit`, or 0. */
  heaviestBelow(limit: f64): f64 {
    let heaviest: f64 = 0;
    for (let index = 0; index < this.literals.length; index++) {
      const weight = this.weights[this.literals.data[index]];
      if (weight < limit) heaviest = max(heaviest, weight);
    }
    return heaviest;
  }

  add(literal: i32, weight: f64, successor: Charge | null): void {
    if (successor) {
      this.successors.set(literal, successor);
      this.untried.push(literal);
    }
    this.weights = withRoom(this.weights, literal + 1);
    this.weights[literal] = weight;
    this.literals.push(literal);
  }
}
