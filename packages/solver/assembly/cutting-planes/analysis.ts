/**
 * Adds reasons to a conflict until it implies a literal at an earlier level (Elffers and Nordström, "Divide and
 * Conquer"). Where a reason has so much slack that the sum would no longer be violated, it is first divided by the
 * weight of the literal that it implied, which leaves it none. The trail is only read.
 */
import { IntVector } from '@regatta/base/assembly';
import { negate, variableOf } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { Antecedent } from '../core/reasons';
import { Trail } from '../core/trail';
import { Terms } from '../propagators/terms';
import { greatestCommonDivisor } from '../relaxation/rows';
import { LinearReasons } from './linear-reasons';
import { Resolvent } from './resolvent';
import { divide, isFalseBefore, saturate, slackBefore } from './rules';

export const enum Result {
  /** The resolvent implies a literal before its last level. */
  Asserting,
  /** The facts violate it. */
  Contradiction,
  /** Clause learning does as well: all reasons were clauses, or one did not keep the sum violated. */
  Nothing,
}

/** No constraint that is added to another weighs more in all, so that their sum fits 64 bits. */
const LARGEST_TOTAL: f64 = 2 ** 60;
/** Divides a sum that has outgrown this, with room to grow again. */
const SHRINKING: i64 = 1 << 16;

export class DivisionAnalysis {
  readonly resolvent: Resolvent = new Resolvent(this.engine.trail, this.engine.counters);
  /** The variables of the false literals that took part, some of them several times. */
  readonly involved: IntVector = new IntVector();
  private readonly trail: Trail = this.engine.trail;

  constructor(
    private readonly engine: Engine,
    private readonly reasons: LinearReasons,
  ) {}

  resolve(conflict: Antecedent): Result {
    const resolvent = this.resolvent;
    resolvent.clear();
    this.involved.clear();
    this.add(this.reasons.ofConflict(conflict), 1);
    while (resolvent.slack < 0) {
      if (resolvent.level === 0) return Result.Contradiction;
      if (f64(resolvent.total) > LARGEST_TOTAL) resolvent.divide(SHRINKING);
      else if (resolvent.isAsserting()) return this.reasons.hasMetSum ? Result.Asserting : Result.Nothing;
      else if (resolvent.earlierSlack < 0) resolvent.leaveLevel();
      else this.cancel(resolvent.lastPivot());
    }
    return Result.Nothing;
  }

  /** Adds so many times the reason of `pivot` that its complement goes. */
  private cancel(pivot: i32): void {
    const resolvent = this.resolvent;
    const reason = this.reasons.of(pivot);
    const weight = max(reason.weightOf(pivot), 1);
    const position = this.trail.positionOf(pivot);
    if (weight > 1 && this.addsWhole(reason, pivot, weight)) return;
    if (weight > 1) {
      divide(reason, weight, position, this.trail);
      saturate(reason);
    }
    const factor = resolvent.weightOf(negate(pivot));
    if (factor > 1 && f64(factor) * sizeOf(reason) > LARGEST_TOTAL) resolvent.divide(factor);
    resolvent.pass(pivot);
    this.add(reason, resolvent.weightOf(negate(pivot)));
  }

  /** Rounding loses what arithmetic needs. So it is left out, and true returned, if the sum is violated anyway. */
  private addsWhole(reason: Terms, pivot: i32, weight: i64): bool {
    const resolvent = this.resolvent;
    const against = resolvent.weightOf(negate(pivot));
    const common = greatestCommonDivisor(weight, against);
    const scale = weight / common;
    const factor = against / common;
    const size = f64(scale) * f64(resolvent.total) + f64(factor) * sizeOf(reason);
    if (size > LARGEST_TOTAL) return false;
    const slack = slackBefore(reason, this.trail.positionOf(pivot), this.trail);
    if (scale * resolvent.slack + factor * slack >= 0) return false;
    if (scale > 1) resolvent.multiply(scale);
    resolvent.pass(pivot);
    this.add(reason, factor);
    return true;
  }

  private add(reason: Terms, factor: i64): void {
    const end = this.resolvent.end;
    for (let index = 0; index < reason.length; index++) {
      const literal = reason.literals.data[index];
      if (isFalseBefore(literal, end, this.trail)) this.involved.push(variableOf(literal));
    }
    this.resolvent.add(reason, factor);
  }
}

/** At least its total and its degree. */
function sizeOf(terms: Terms): f64 {
  return f64(max(terms.total(), terms.degree));
}
