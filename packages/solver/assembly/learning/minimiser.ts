/** Drops the literals of a learnt clause that its other literals imply (Sörensson and Biere). */
import { Ints, IntVector, withRoom, zeros } from '@regatta/base/assembly';
import { negate, variableOf } from '@regatta/ir/assembly';
import { Clause, glueOf, NO_CLAUSE } from '../core/arena';
import { Engine } from '../core/engine';
import { Reason, Trail } from '../core/trail';
import { Options, Strengthening } from '../options';
import { asUsed } from './glue';
import { Mark, Marks } from './marks';

const MAX_DEPTH = 100;

export class Minimiser {
  /**
   * By level: one more than the earliest trail position among the clause's literals, or 0. Nothing at
   * or before that position can follow from the clause.
   */
  private earliest: Ints = zeros<i32>(0);
  private readonly trail: Trail = this.engine.trail;
  private readonly maxDepth: i32;
  private readonly maxReasonSize: i32;
  private readonly bumpsReasons: bool;

  constructor(
    private readonly engine: Engine,
    private readonly marks: Marks,
    options: Options,
  ) {
    this.maxDepth = options.recursiveStr ? MAX_DEPTH : 0;
    this.maxReasonSize = maxReasonSizeOf(options.strengthen);
    this.bumpsReasons = options.strengtheningBumps;
  }

  /** Call `finish` afterwards; until then `isImplied` may be asked. */
  minimise(learnt: IntVector): void {
    const trail = this.trail;
    if (trail.level >= this.earliest.length) this.earliest = withRoom(this.earliest, trail.level + 1);
    const earliest = this.earliest;
    const literals = learnt.data;
    const length = learnt.length;
    for (let index = 1; index < length; index++) {
      const level = trail.levelOf(literals[index]);
      const next = trail.positionOf(literals[index]) + 1;
      if (earliest[level] === 0 || next < earliest[level]) earliest[level] = next;
    }
    let kept = 1;
    for (let index = 1; index < length; index++) {
      const literal = literals[index];
      if (!this.mayFollow(literal) || !this.followsFromReason(literal, 0)) literals[kept++] = literal;
    }
    learnt.length = kept;
    this.engine.counters.spend(4 * length);
  }

  /** The earliest literal of a level is never dropped, so `learnt` still has all its levels. */
  finish(learnt: IntVector): void {
    for (let index = 1; index < learnt.length; index++)
      this.earliest[this.trail.levelOf(learnt.data[index])] = 0;
  }

  /** Whether a false literal is false whenever those of the clause are. Asks for reasons only below `depth`. */
  @inline isImplied(literal: i32, depth: i32): bool {
    const mark = this.marks.bits[variableOf(literal)];
    if (mark & (Mark.Seen | Mark.Implied)) return true;
    if (mark & Mark.NotImplied) return false;
    if (this.trail.levelOf(literal) === 0) return true;
    return depth <= this.maxDepth && this.mayFollow(literal) && this.followsFromReason(literal, depth);
  }

  @inline private mayFollow(literal: i32): bool {
    const earliest = this.earliest[this.trail.levelOf(literal)];
    return earliest !== 0 && this.trail.positionOf(literal) >= earliest;
  }

  private followsFromReason(literal: i32, depth: i32): bool {
    const follows =
      this.trail.reasonOf(literal) === Reason.Binary
        ? this.maxReasonSize >= 2 && this.isImplied(this.trail.detailOf(literal), depth + 1)
        : this.areOthersImplied(literal, depth + 1);
    this.marks.set(variableOf(literal), follows ? Mark.Implied : Mark.NotImplied);
    return follows;
  }

  @inline private areOthersImplied(literal: i32, depth: i32): bool {
    const antecedent = this.engine.reasons.of(literal, depth);
    const literals = antecedent.literals;
    const end = antecedent.end;
    let index = antecedent.start;
    if (end - index <= this.maxReasonSize) {
      for (; index < end; index++) {
        if (literals[index] === negate(literal)) continue;
        if (!this.isImplied(literals[index], depth)) break;
      }
    }
    this.engine.counters.spend(3);
    if (this.bumpsReasons && index === end && antecedent.clause !== NO_CLAUSE) this.bump(antecedent.clause);
    return index === end;
  }

  private bump(clause: i32): void {
    const words = this.engine.arena.data;
    words[clause + Clause.Flags] = asUsed(words[clause + Clause.Flags], glueOf(words[clause + Clause.Flags]));
  }
}

function maxReasonSizeOf(strengthening: Strengthening): i32 {
  if (strengthening === Strengthening.All) return i32.MAX_VALUE;
  if (strengthening === Strengthening.None) return 0;
  return strengthening === Strengthening.Binary ? 2 : 3;
}
