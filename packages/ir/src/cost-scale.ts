/**
 * The solver minimises sums of positive safe integers; users' costs may be negative or of any size.
 * So one priority of the user's becomes an offset and one or more solver levels, like digits.
 */
export interface PriorityScale {
  readonly offset: bigint;
  /** What a unit of each of its levels is worth. A unit outweighs all that the later ones can add. */
  readonly units: readonly bigint[];
}

/** One entry for each priority, most significant first. Empty when there is nothing to optimise. */
export type CostScale = readonly PriorityScale[];

export function userCosts(scale: CostScale, levelCosts: ArrayLike<number>): bigint[] {
  let level = 0;
  return scale.map(({ offset, units }) =>
    units.reduce((sum, unit) => sum + unit * BigInt(levelCosts[level++]), offset),
  );
}

/**
 * The inclusive lexicographic bound on level costs that means `bounds` on the user's costs. A level is
 * `Infinity` where it is free, and -1 where no cost is small enough.
 */
export function levelBounds(scale: CostScale, bounds: readonly bigint[]): number[] {
  let isSlack = false;
  return scale.flatMap(({ offset, units }, priority) => {
    if (isSlack || priority >= bounds.length) return units.map(() => Infinity);
    let rest = bounds[priority] - offset;
    if (rest < 0n) return units.map(() => -1);
    const digits = units.map((unit) => {
      const digit = rest / unit;
      rest -= digit * unit;
      return Number(digit);
    });
    // A bound that falls between two possible costs is never met exactly, so later priorities are free.
    isSlack = rest > 0n;
    return digits;
  });
}
