/** Finds bounds on variables from linear inequalities: each inequality narrows one variable by the others. */
import type { Inequality } from './inequalities';

/** A cycle such as `0 < X < Y, Y < X` would raise its bounds for ever. Those found by then are valid too. */
const SPARE_ROUNDS = 1000;
const LARGEST = BigInt(Number.MAX_SAFE_INTEGER);

export interface IntegerRange {
  readonly low: number;
  readonly high: number;
}

const EMPTY: IntegerRange = { low: 1, high: 0 };

/** The variables that are bounded on both sides. If there is no solution, that is all of them. */
export function rangesFrom(inequalities: readonly Inequality[]): Map<string, IntegerRange> {
  const bounds = new Bounds();
  for (let rounds = inequalities.length + SPARE_ROUNDS; bounds.hasChanged && rounds > 0; rounds--) {
    bounds.hasChanged = false;
    if (!inequalities.every((inequality) => bounds.narrowBy(inequality)))
      return new Map(inequalities.flatMap(({ factors }) => [...factors.keys()].map((name) => [name, EMPTY])));
  }
  return bounds.ranges();
}

class Bounds {
  hasChanged = true;
  /** The most that each variable can be. */
  private readonly highs = new Map<string, bigint>();
  /** The most that its negative can be, so that both sides are treated alike. */
  private readonly negatedLows = new Map<string, bigint>();

  /** Tells whether the inequality can still hold. */
  narrowBy({ factors, constant }: Inequality): boolean {
    let greatestSum = constant;
    let unbounded = 0;
    for (const [name, factor] of factors) {
      const most = this.greatestProduct(name, factor);
      if (most === undefined) unbounded++;
      else greatestSum += most;
    }
    if (unbounded === 0 && greatestSum < 0n) return false;
    for (const [name, factor] of factors) {
      const own = this.greatestProduct(name, factor);
      if (unbounded > (own === undefined ? 1 : 0)) continue;
      // factor * variable >= -rest
      const rest = greatestSum - (own ?? 0n);
      if (factor > 0n) this.lower(this.negatedLows, name, floorOf(rest, factor));
      else this.lower(this.highs, name, floorOf(rest, -factor));
    }
    return true;
  }

  ranges(): Map<string, IntegerRange> {
    const ranges = new Map<string, IntegerRange>();
    for (const [name, high] of this.highs) {
      const negatedLow = this.negatedLows.get(name);
      if (negatedLow !== undefined) ranges.set(name, { low: Number(-negatedLow), high: Number(high) });
    }
    return ranges;
  }

  private greatestProduct(name: string, factor: bigint): bigint | undefined {
    const most = (factor > 0n ? this.highs : this.negatedLows).get(name);
    return most === undefined ? undefined : most * (factor > 0n ? factor : -factor);
  }

  /** A bound beyond the exact integers is none, or is weakened to the last of them. */
  private lower(side: Map<string, bigint>, name: string, bound: bigint): void {
    const exact = bound < -LARGEST ? -LARGEST : bound;
    if (exact >= (side.get(name) ?? LARGEST + 1n)) return;
    side.set(name, exact);
    this.hasChanged = true;
  }
}

function floorOf(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
}
