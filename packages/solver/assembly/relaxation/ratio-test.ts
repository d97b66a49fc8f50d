/**
 * Chooses what enters the basis. Candidates are passed in the order in which their reduced costs change sign;
 * a variable is just flipped to its other bound as long as that leaves some of the violation (the long-step
 * rule). Among near ties the largest pivot wins (Harris).
 */
import { Floats, Ints, IntVector, zeros } from '@regatta/base/assembly';

export const NO_CANDIDATE = -1;
const COST_TOLERANCE = 1e-9;
const VIOLATION_TOLERANCE = 1e-7;

export class RatioTest {
  /** The candidates that were passed, and must flip. */
  readonly flips: IntVector = new IntVector();
  work: f64 = 0;
  private readonly ids: Ints;
  private readonly costs: Floats;
  private readonly rates: Floats;
  private count: i32 = 0;

  /** Ids from `firstUnbounded` on are slacks, which have no other bound to flip to. */
  constructor(
    private readonly firstUnbounded: i32,
    capacity: i32,
  ) {
    this.ids = zeros<i32>(capacity);
    this.costs = zeros<f64>(capacity);
    this.rates = zeros<f64>(capacity);
  }

  /** Moving `id` by a unit mends `rate` of the violation, for `cost`. */
  add(id: i32, cost: f64, rate: f64): void {
    const index = this.count++;
    this.ids[index] = id;
    this.costs[index] = cost > 0 ? cost : 0;
    this.rates[index] = rate;
  }

  /** Uses up the candidates. */
  choose(violation: f64): i32 {
    const ids = this.ids;
    const costs = this.costs;
    const rates = this.rates;
    let count = this.count;
    this.count = 0;
    this.flips.clear();
    while (count > 0) {
      this.work += 2 * count;
      const limit = this.nextLimit(count);
      const flipped = this.flips.length;
      let best = NO_CANDIDATE;
      let bestRate: f64 = 0;
      for (let index = count - 1; index >= 0; index--) {
        const rate = rates[index];
        if (costs[index] > limit * rate) continue;
        violation -= ids[index] < this.firstUnbounded ? rate : Infinity;
        if (rate > bestRate) {
          best = ids[index];
          bestRate = rate;
        }
        this.flips.push(ids[index]);
        ids[index] = ids[--count];
        costs[index] = costs[count];
        rates[index] = rates[count];
      }
      if (violation > VIOLATION_TOLERANCE && best !== NO_CANDIDATE) continue;
      this.flips.length = flipped;
      return best;
    }
    return NO_CANDIDATE;
  }

  /** The least cost for a unit of violation, with some tolerance. */
  private nextLimit(count: i32): f64 {
    const costs = this.costs;
    const rates = this.rates;
    let limit = Infinity;
    for (let index = 0; index < count; index++) {
      const cost = costs[index] + COST_TOLERANCE;
      if (cost < limit * rates[index]) limit = cost / rates[index];
    }
    return limit;
  }
}
