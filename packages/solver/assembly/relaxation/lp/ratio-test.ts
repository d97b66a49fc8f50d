/**
 * Chooses what enters the basis. Candidates are passed in the order in which their reduced costs change sign;
 * a variable is just flipped to its other bound as long as that leaves some of the violation (the long-step
 * rule). Among near ties the largest pivot wins (Harris).
 */
import { Floats, Ints, IntVector, swap, uncleared } from '@regatta/base/assembly';
import { Work } from './work';

export const NO_CANDIDATE = -1;
const COST_TOLERANCE = 1e-9;
const VIOLATION_TOLERANCE = 1e-7;
/** A shorter step is taken instead of a pivot that is so much smaller. */
const SMALL_PIVOT = 0.01;

export class RatioTest {
  /** The candidates that were passed, and must flip. */
  readonly flips: IntVector = new IntVector();
  private readonly variables: Ints;
  private readonly costs: Floats;
  private readonly rates: Floats;
  /** How much of the violation each can mend. */
  private readonly reaches: Floats;
  private count: i32 = 0;

  constructor(
    capacity: i32,
    private readonly work: Work,
  ) {
    this.variables = uncleared<i32>(capacity);
    this.costs = uncleared<f64>(capacity);
    this.rates = uncleared<f64>(capacity);
    this.reaches = uncleared<f64>(capacity);
  }

  /** Moving `variable` by a unit mends `rate` of the violation, for `cost`; it can move by `range`. */
  @inline add(variable: i32, cost: f64, rate: f64, range: f64): void {
    const index = this.count++;
    this.variables[index] = variable;
    this.costs[index] = cost > 0 ? cost : 0;
    this.rates[index] = rate;
    this.reaches[index] = rate * range;
  }

  /** Uses up the candidates. */
  choose(violation: f64): i32 {
    const end = this.gatherCheapest(violation);
    let chosen = NO_CANDIDATE;
    let chosenRate: f64 = 0;
    let flipCount = 0;
    for (let start = 0; start < end && violation > VIOLATION_TOLERANCE;) {
      const tiesEnd = this.gather(start, end, this.nextLimit(start, end));
      if (tiesEnd === start) break;
      let best = start;
      for (let index = start; index < tiesEnd; index++) {
        violation -= this.reaches[index];
        if (this.rates[index] > this.rates[best]) best = index;
      }
      if (this.rates[best] > SMALL_PIVOT * chosenRate) {
        chosen = this.variables[best];
        chosenRate = this.rates[best];
        flipCount = start;
      }
      start = tiesEnd;
    }
    this.count = 0;
    this.flips.clear();
    this.flips.append(this.variables, 0, flipCount);
    return violation > VIOLATION_TOLERANCE ? NO_CANDIDATE : chosen;
  }

  /** Brings enough of the cheapest to the front to mend the violation, in long strides, and counts them. */
  private gatherCheapest(violation: f64): i32 {
    let end = 0;
    while (end < this.count && violation > 0) {
      const start = end;
      end = this.gather(start, this.count, 8 * this.nextLimit(start, this.count));
      if (end === start) break;
      for (let index = start; index < end; index++) violation -= this.reaches[index];
    }
    return end;
  }

  /** The least cost for a unit of violation, with some tolerance. */
  private nextLimit(start: i32, end: i32): f64 {
    const costs = this.costs;
    const rates = this.rates;
    let limit = Infinity;
    for (let index = start; index < end; index++) {
      const cost = costs[index] + COST_TOLERANCE;
      if (cost < limit * rates[index]) limit = cost / rates[index];
    }
    this.work.add(2 * (end - start));
    return limit;
  }

  /** Moves those within `limit` to `start`, and returns where they end. */
  private gather(start: i32, end: i32, limit: f64): i32 {
    const costs = this.costs;
    const rates = this.rates;
    let front = start;
    for (let index = start; index < end; index++) {
      if (!(costs[index] <= limit * rates[index])) continue;
      swap(this.variables, front, index);
      swap(costs, front, index);
      swap(rates, front, index);
      swap(this.reaches, front++, index);
    }
    return front;
  }
}
