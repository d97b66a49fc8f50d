/** Drops the literals of a learnt clause that its other literals imply (Sörensson and Biere). */
import type { IntVector } from '@regatta/base';
import { withRoom } from '../containers/arrays';
import { Clause, endOf } from '../core/arena';
import type { Engine } from '../core/engine';
import { Field, Reason, recordOf } from '../core/trail';
import type { Configuration } from '../options/configuration';
import { Mark } from './marks';
import type { Marks } from './marks';

const MAX_DEPTH = 100;
const MAX_REASON_SIZES = { no: 0, bin: 2, tern: 3, all: 2 ** 30 };

export class Minimiser {
  /**
   * By level: one more than the earliest trail position among the clause's literals, or 0. Nothing at
   * or before that position can follow from the clause.
   */
  private earliest = new Int32Array(0);
  private readonly maxDepth: number;
  private readonly maxReasonSize: number;

  constructor(
    private readonly engine: Engine,
    private readonly marks: Marks,
    { strengthen, recursiveStr }: Pick<Configuration, 'strengthen' | 'recursiveStr'>,
  ) {
    this.maxDepth = recursiveStr ? MAX_DEPTH : 0;
    this.maxReasonSize = MAX_REASON_SIZES[strengthen];
  }

  /** Call `finish` afterwards; until then `isImplied` may be asked. */
  minimise(learnt: IntVector): void {
    const { trail } = this.engine;
    if (trail.level >= this.earliest.length) this.earliest = withRoom(this.earliest, trail.level + 1);
    const { earliest } = this;
    const { data, length } = learnt;
    for (let index = 1; index < length; index++) {
      const level = trail.levelOf(data[index]);
      const next = trail.positionOf(data[index]) + 1;
      if (earliest[level] === 0 || next < earliest[level]) earliest[level] = next;
    }
    let kept = 1;
    for (let index = 1; index < length; index++) {
      if (!this.followsFromReason(data[index], 0)) data[kept++] = data[index];
    }
    learnt.length = kept;
    this.engine.counters.ticks += 4 * length;
  }

  /** The earliest literal of a level is never dropped, so `learnt` still has all its levels. */
  finish(learnt: IntVector): void {
    const { trail } = this.engine;
    for (let index = 1; index < learnt.length; index++) this.earliest[trail.levelOf(learnt.data[index])] = 0;
  }

  /** Whether a false literal is false whenever those of the clause are. */
  isImplied(literal: number, depth: number): boolean {
    const mark = this.marks.bits[literal >> 1];
    if (mark & (Mark.Seen | Mark.Implied)) return true;
    if (mark & Mark.NotImplied) return false;
    if (this.engine.trail.levelOf(literal) === 0) return true;
    return depth <= this.maxDepth && this.followsFromReason(literal, depth);
  }

  private followsFromReason(literal: number, depth: number): boolean {
    const { records } = this.engine.trail;
    const record = recordOf(literal);
    const earliest = this.earliest[records[record | Field.Level]];
    if (earliest === 0 || records[record | Field.Position] < earliest) return false;
    const follows =
      records[record | Field.Reason] === Reason.Binary
        ? this.maxReasonSize >= 2 && this.isImplied(records[record | Field.Detail], depth + 1)
        : this.areOthersImplied(literal, depth + 1);
    this.marks.set(literal >> 1, follows ? Mark.Implied : Mark.NotImplied);
    return follows;
  }

  private areOthersImplied(literal: number, depth: number): boolean {
    const { engine } = this;
    const { arena } = engine;
    const arenaLength = arena.length;
    const clause = engine.reasonClause(literal);
    // Should a deeper call grow the arena, the old array still holds this clause.
    const words = arena.data;
    const end = endOf(words, clause);
    let index = clause + Clause.Literals;
    if (end - index <= this.maxReasonSize) {
      while (index < end && (words[index] === (literal ^ 1) || this.isImplied(words[index], depth))) index++;
    }
    arena.length = arenaLength;
    engine.counters.ticks += 3;
    return index === end;
  }
}
