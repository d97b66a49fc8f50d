/** A task's costs: what the trail costs, and the bounds on both sides. */
import { listCount } from '@regatta/ir';
import type { WeightedLists } from '@regatta/ir';
import type { Engine } from '../core/engine';
import { Slot } from '../core/propagator';
import { CostBound } from '../propagators/cost-bound';
import { compareCosts } from './costs';

export class Objective {
  /** Inclusive, and lexicographic like all comparisons here. */
  readonly upper: number[];
  /** No model within the upper bound costs less. */
  lower: readonly number[] | undefined = undefined;
  /** Made when there first is a bound to keep. */
  private propagator: CostBound | undefined = undefined;
  isEnforced = true;
  /** Set by a strict bound on an objective without levels, which nothing can meet. */
  private isHopeless = false;

  constructor(
    private readonly engine: Engine,
    readonly sums: WeightedLists,
    private readonly guard: number,
  ) {
    this.upper = new Array<number>(listCount(sums)).fill(Infinity);
  }

  /** The costs of the literals that are true now. */
  costs(): number[] {
    const { values } = this.engine.trail;
    const { starts, items, weights } = this.sums;
    return this.upper.map((_, level) => {
      let sum = 0;
      for (let term = starts[level]; term < starts[level + 1]; term++)
        if (values[items[term]] > 0) sum += weights[term];
      return sum;
    });
  }

  tighten(costs: readonly number[], inclusive: boolean): void {
    const last = this.upper.length - 1;
    const bound = this.upper.map((_, level) => (costs[level] ?? Infinity) - +(level === last && !inclusive));
    if (last < 0 && !inclusive) this.isHopeless = true;
    if (compareCosts(bound, this.upper) >= 0) return;
    bound.forEach((cost, level) => (this.upper[level] = cost));
    this.updatePropagator();
  }

  raise(costs: readonly number[]): void {
    if (this.lower && compareCosts(costs, this.lower) <= 0) return;
    this.lower = costs.slice();
    if (this.propagator) this.updatePropagator();
  }

  /** Core-guided search does better without the upper bound. */
  enforce(isEnforced: boolean): void {
    this.isEnforced = isEnforced;
    if (this.propagator) this.propagator.isEnforced = isEnforced;
  }

  admits(costs: readonly number[]): boolean {
    return compareCosts(costs, this.upper) <= 0;
  }

  /** Whether the bounds leave no room for a model. */
  isClosed(): boolean {
    return this.isHopeless || (this.lower !== undefined && !this.admits(this.lower));
  }

  private updatePropagator(): void {
    if (!this.propagator) {
      this.propagator = new CostBound(this.engine, Slot.Costs, this.sums, this.guard);
      this.engine.install(Slot.Costs, this.propagator);
    }
    const { upper, lower = [] } = this;
    const firstOpen = upper.findIndex((cost, level) => cost !== lower[level]);
    this.propagator.bounds.set(upper);
    this.propagator.settledLevels = Math.max(
      this.propagator.settledLevels,
      firstOpen < 0 ? upper.length : firstOpen,
    );
    this.propagator.isEnforced = this.isEnforced;
  }
}
