import type { IntVector } from '@regatta/base';
import { Clause, endOf } from '../core/arena';
import type { Engine } from '../core/engine';
import { Field, Reason, recordOf } from '../core/trail';
import { Mark } from './marks';
import type { Marks } from './marks';

/** Traces assignments back to the decisions that they follow from. */
export class Causes {
  constructor(
    private readonly engine: Engine,
    private readonly marks: Marks,
  ) {}

  /** Pushes the decisions behind the value of `literal`. */
  ofLiteral(literal: number, decisions: IntVector): void {
    this.mark(literal);
    this.trace(decisions);
  }

  /** Pushes the decisions behind the pending conflict. */
  ofConflict(decisions: IntVector): void {
    const { engine } = this;
    const arenaLength = engine.arena.length;
    this.markClause(engine.conflictClause());
    engine.arena.length = arenaLength;
    this.trace(decisions);
  }

  private trace(decisions: IntVector): void {
    const { engine } = this;
    const { records, values } = engine.trail;
    const { variables } = this.marks;
    const arenaLength = engine.arena.length;
    for (let index = 0; index < variables.length; index++) {
      const literal = variables.data[index] << 1;
      const reason = records[recordOf(literal) | Field.Reason];
      if (reason === Reason.None) decisions.push(values[literal] > 0 ? literal : literal ^ 1);
      else if (reason === Reason.Binary) this.mark(records[recordOf(literal) | Field.Detail]);
      else this.markClause(engine.reasonClause(literal));
      engine.arena.length = arenaLength;
    }
    engine.counters.ticks += 3 * variables.length;
    this.marks.clear();
  }

  private markClause(clause: number): void {
    const words = this.engine.arena.data;
    for (let index = clause + Clause.Literals, end = endOf(words, clause); index < end; index++) {
      this.mark(words[index]);
    }
  }

  private mark(literal: number): void {
    if (this.engine.trail.levelOf(literal) > 0) this.marks.set(literal >> 1, Mark.Seen);
  }
}
