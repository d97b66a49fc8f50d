/**
 * Chooses what enters the basis. Candidates are passed in the order in which their reduced costs change sign;
 * a variable is just flipped to its other bound as long as that leaves some of the violation (the long-step
 * rule). Among near ties the largest pivot wins (Harris).
 */
import { IntVector } from '@regatta/base';

export const NO_CANDIDATE = -1;
const COST_TOLERANCE = 1e-9;
const VIOLATION_TOLERANCE = 1e-7;

export class RatioTest {
  /** The candidates that were passed, and must flip. */
  readonly flips = new IntVector();
  work = 0;
  private readonly ids: Int32Array;
  private readonly costs: Float64Array;
  private readonly rates: Float64Array;
  private count = 0;

  /** Ids from `firstUnbounded` on are slacks, which have no other bound to flip to. */
  constructor(
    private readonly firstUnbounded: number,
    capacity: number,
  ) {
    this.ids = new Int32Array(capacity);
    this.costs = new Float64Array(capacity);
    this.rates = new Float64Array(capacity);
  }

  /** Moving `id` by a unit mends `rate` of the violation, for `cost`. */
  add(id: number, cost: number, rate: number): void {
    const index = this.count++;
    this.ids[index] = id;
    this.costs[index] = cost > 0 ? cost : 0;
    this.rates[index] = rate;
  }

  /** Uses up the candidates. */
  choose(violation: number): number {
    const { ids, costs, rates, flips } = this;
    let count = this.count;
    this.count = 0;
    flips.clear();
    while (count > 0) {
      this.work += 2 * count;
      let limit = Infinity;
      for (let index = 0; index < count; index++) {
        if (costs[index] + COST_TOLERANCE < limit * rates[index])
          limit = (costs[index] + COST_TOLERANCE) / rates[index];
      }
      const flipped = flips.length;
      let best = NO_CANDIDATE;
      let bestRate = 0;
      for (let index = count - 1; index >= 0; index--) {
        const rate = rates[index];
        if (costs[index] > limit * rate) continue;
        violation -= ids[index] < this.firstUnbounded ? rate : Infinity;
        if (rate > bestRate) [best, bestRate] = [ids[index], rate];
        flips.push(ids[index]);
        ids[index] = ids[--count];
        costs[index] = costs[count];
        rates[index] = rates[count];
      }
      if (violation > VIOLATION_TOLERANCE && best !== NO_CANDIDATE) continue;
      flips.length = flipped;
      return best;
    }
    return NO_CANDIDATE;
  }
}
