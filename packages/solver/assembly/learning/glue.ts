/** A clause's glue is the number of levels among its literals; the lower, the more useful (Audemard and Simon). */
import { Ints, withRoom, zeros } from '@regatta/base/assembly';
import { Flag, withGlue } from '../core/arena';
import { Trail } from '../core/trail';

/** Clauses up to this glue are kept for good. Here the asserted literal's level counts too. */
export const CORE_GLUE = 3;
/** Clauses up to this glue are kept while they are in use. */
export const MIDDLE_GLUE = 5;

/** The flags of a clause that has just been of use. */
export function asUsed(flags: i32, glue: i32): i32 {
  return withGlue(flags, glue) + ((flags & Flag.Uses) === Flag.Uses ? 0 : Flag.OneUse);
}

export class GlueMeter {
  private stamps: Ints = zeros<i32>(0);
  private stamp: i32 = 0;

  constructor(private readonly trail: Trail) {}

  /** The glue of some assigned literals, or `limit` if it is no lower. */
  measure(literals: Ints, start: i32, end: i32, limit: i32): i32 {
    const trail = this.trail;
    if (trail.level >= this.stamps.length) this.stamps = withRoom(this.stamps, trail.level + 1);
    const stamps = this.stamps;
    const stamp = ++this.stamp;
    stamps[0] = stamp;
    let glue = 0;
    for (let index = start; index < end && glue < limit; index++) {
      const level = trail.levelOf(literals[index]);
      glue += i32(stamps[level] !== stamp);
      stamps[level] = stamp;
    }
    return glue;
  }
}
