/** A clause's glue is the number of levels among its literals; the lower, the more useful (Audemard and Simon). */
import { withRoom } from '../containers/arrays';
import { Flag, withGlue } from '../core/arena';
import { Field, recordOf } from '../core/trail';
import type { Trail } from '../core/trail';

/** Clauses up to this glue are kept for good. Here the asserted literal's level counts too. */
export const CORE_GLUE = 3;
/** Clauses up to this glue are kept while they are in use. */
export const MIDDLE_GLUE = 5;

/** The flags of a clause that has just been of use. */
export function asUsed(flags: number, glue: number): number {
  return withGlue(flags, glue) + ((flags & Flag.Uses) === Flag.Uses ? 0 : Flag.OneUse);
}

export class GlueMeter {
  private stamps = new Int32Array(0);
  private stamp = 0;

  constructor(private readonly trail: Trail) {}

  /** The glue of some assigned literals, or `limit` if it is no lower. */
  measure(literals: Int32Array, start: number, end: number, limit: number): number {
    const { records, level } = this.trail;
    if (level >= this.stamps.length) this.stamps = withRoom(this.stamps, level + 1);
    const { stamps } = this;
    const stamp = (this.stamp = (this.stamp + 1) | 0);
    stamps[0] = stamp;
    let glue = 0;
    for (let index = start; index < end && glue < limit; index++) {
      const literalLevel = records[recordOf(literals[index]) | Field.Level];
      glue += +(stamps[literalLevel] !== stamp);
      stamps[literalLevel] = stamp;
    }
    return glue;
  }
}
