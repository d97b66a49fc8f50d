/**
 * One level of the objective, as rewritten by unsatisfiable cores (the OLL algorithm of Andres et al. and Morgado
 * et al.): a core's least weight goes to the lower bound, and a counter charges it again for each further literal.
 */
import { IntVector } from '@regatta/base';
import type { WeightedLists } from '@regatta/ir';
import { withRoom } from '../containers/arrays';
import type { Solver } from '../solver';
import { Totalizer } from './totalizer';

/** Stands for `weight` being due if at least `count` of a core's literals are true. */
interface Charge {
  readonly counter: Totalizer;
  readonly count: number;
  readonly weight: number;
}

export class SoftLiterals {
  /** Every model costs this, and the weights of its true literals. */
  lowerBound = 0;
  /** Those with weight left are among these. */
  readonly literals = new IntVector();
  private weights = new Float64Array(0);
  /** Charges that have no literal yet. Waiting makes the next cores disjoint (Berg and Järvisalo). */
  private delayed: Charge[] = [];
  /** For a charge's literal that has not been in a core: the charge for one more. */
  private readonly successors = new Map<number, Charge>();

  constructor(
    private readonly solver: Solver,
    { starts, items, weights }: WeightedLists,
    level: number,
  ) {
    for (let term = starts[level]; term < starts[level + 1]; term++) this.add(items[term], weights[term]);
  }

  weightOf(literal: number): number {
    return literal < this.weights.length ? this.weights[literal] : 0;
  }

  /** One of the core's literals must be true. */
  payFor(core: Int32Array): void {
    const weight = core.reduce((least, literal) => Math.min(least, this.weights[literal]), Infinity);
    this.lowerBound += weight;
    for (const literal of core) {
      this.weights[literal] -= weight;
      const successor = this.successors.get(literal);
      if (successor) this.delayed.push(successor);
      this.successors.delete(literal);
    }
    if (core.length > 1) this.delayed.push({ counter: new Totalizer(this.solver, core), count: 2, weight });
  }

  /** Gives the delayed charges their literals. Returns whether there were any. */
  addDelayed(): boolean {
    const { delayed } = this;
    this.delayed = [];
    for (const charge of delayed) {
      const { counter, count, weight } = charge;
      const literal = counter.atLeast(count);
      this.add(literal, weight);
      if (count < counter.size) this.successors.set(literal, { ...charge, count: count + 1 });
    }
    return delayed.length > 0;
  }

  /** Drops the literals without weight, and hands those heavier than `limit` to `harden` and drops them too. */
  prune(limit: number, harden: (literal: number) => void): void {
    const { data, length } = this.literals;
    this.literals.clear();
    for (let index = 0; index < length; index++) {
      const literal = data[index];
      if (this.weights[literal] > limit) {
        this.weights[literal] = 0;
        harden(literal);
      }
      if (this.weights[literal] > 0) this.literals.push(literal);
    }
  }

  /** The greatest weight below `limit`, or 0. */
  heaviestBelow(limit: number): number {
    const weightIfBelow = (literal: number) => (this.weights[literal] < limit ? this.weights[literal] : 0);
    return this.literals.view().reduce((most, literal) => Math.max(most, weightIfBelow(literal)), 0);
  }

  private add(literal: number, weight: number): void {
    this.weights = withRoom(this.weights, literal + 1);
    this.weights[literal] = weight;
    this.literals.push(literal);
  }
}
