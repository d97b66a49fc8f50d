/** A task's costs: what the trail costs, and the bounds on both sides. */
import { copyOf, Floats, zeros } from '@regatta/base/assembly';
import { TRUE_LITERAL, WeightedLists } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { Slot } from '../core/propagator';
import { CostBound } from '../propagators/cost-bound';

/** How the search keeps to the upper bound. */
export const enum BoundUse {
  /** Core-guided search does better without it. */
  Nowhere,
  Everywhere,
  /** Under assumptions that cut off a part of the space, so that nothing is proved of the whole. */
  Nearby,
  /** Likewise, but a model may cost as much as the best. */
  NearbyWithTies,
}

export class Objective {
  /** Inclusive, and lexicographic like all comparisons here. */
  upper: Floats = zeros<f64>(this.sums.count).fill(Infinity);
  /** No model within the upper bound costs less. */
  lower: Floats | null = null;
  private boundUse: BoundUse = BoundUse.Everywhere;
  /** Made when there first is a bound to keep. */
  private propagator: CostBound | null = null;
  private aim: Floats | null = null;
  private aimGuard: i32 = TRUE_LITERAL;
  /** Set by a strict bound on an objective without levels, which nothing can meet. */
  private isHopeless: bool = false;
  private readonly presentCosts: Floats = zeros<f64>(this.sums.count);

  /** All that follows from the bounds also rests on `guard`. */
  constructor(
    private readonly engine: Engine,
    readonly sums: WeightedLists,
    readonly guard: i32,
  ) {}

  /** Whether the search is branch and bound on the whole space. */
  get isEnforced(): bool {
    return this.boundUse === BoundUse.Everywhere;
  }

  /** The costs of the literals that are true now. Valid until the next call. */
  costs(): Floats {
    const values = this.engine.trail.values;
    const sums = this.sums;
    for (let level = 0; level < sums.count; level++) {
      let sum: f64 = 0;
      for (let term = sums.starts[level], end = sums.starts[level + 1]; term < end; term++) {
        if (values[sums.items[term]] > 0) sum += sums.weights[term];
      }
      this.presentCosts[level] = sum;
    }
    return this.presentCosts;
  }

  /** Levels that `costs` lacks are not bounded. Returns whether the bound is news. */
  tighten(costs: Floats, inclusive: bool): bool {
    const bound = zeros<f64>(this.upper.length);
    for (let level = 0; level < bound.length; level++)
      bound[level] = level < costs.length ? costs[level] : Infinity;
    if (!inclusive && bound.length === 0) this.isHopeless = true;
    else if (!inclusive) bound[bound.length - 1] -= 1;
    if (!isLess(bound, this.upper)) return false;
    this.upper = bound;
    this.updatePropagator();
    return true;
  }

  /** Keeps `costs`, if they are news. */
  raise(costs: Floats): void {
    const lower = this.lower;
    if (lower && !isLess(lower, costs)) return;
    this.lower = costs;
    if (this.propagator) this.updatePropagator();
  }

  use(boundUse: BoundUse): void {
    // What the stricter bound has implied could not be explained by the looser one.
    if (boundUse === BoundUse.NearbyWithTies) this.engine.backtrack(0);
    this.boundUse = boundUse;
    if (this.propagator) this.updatePropagator();
  }

  /** Keeps to a bound below the upper one instead, while `guard` holds. It may only be raised at the top level. */
  aimAt(aim: Floats | null, guard: i32): void {
    this.aim = aim;
    this.aimGuard = guard;
    if (this.propagator) this.updatePropagator();
  }

  admits(costs: Floats): bool {
    return !isLess(this.upper, costs);
  }

  tiesWithBest(costs: Floats): bool {
    return firstDifference(costs, this.best()) === costs.length;
  }

  /** Whether the bounds leave no room for a model. */
  isClosed(): bool {
    const lower = this.lower;
    return this.isHopeless || (lower !== null && !this.admits(lower));
  }

  /** How many of the first levels have bounds that meet. */
  settledLevels(): i32 {
    const lower = this.lower;
    return lower ? firstDifference(lower, this.upper) : 0;
  }

  /** The costs of the model that the upper bound comes from. */
  private best(): Floats {
    const best = copyOf(this.upper);
    best[best.length - 1]++;
    return best;
  }

  private updatePropagator(): void {
    if (!this.propagator) {
      this.propagator = new CostBound(this.engine, this.sums, this.guard);
      this.engine.install(Slot.Costs, this.propagator);
    }
    const propagator = this.propagator!;
    const aim = this.aim;
    propagator.bounds = aim ? aim : this.boundUse === BoundUse.NearbyWithTies ? this.best() : this.upper;
    propagator.guard = aim ? this.aimGuard : this.guard;
    propagator.settledLevels = max(propagator.settledLevels, this.settledLevels());
    propagator.isEnforced = this.boundUse !== BoundUse.Nowhere;
  }
}

function firstDifference(left: Floats, right: Floats): i32 {
  let level = 0;
  while (level < left.length && left[level] === right[level]) level++;
  return level;
}

export function isLess(left: Floats, right: Floats): bool {
  const level = firstDifference(left, right);
  return level < left.length && left[level] < right[level];
}
