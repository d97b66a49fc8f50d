/** Resolves a conflict back to the first unique implication point (Marques-Silva and Sakallah). */
import { IntVector } from '@regatta/base';
import { Clause, endOf, Flag, glueOf } from '../core/arena';
import type { Engine } from '../core/engine';
import { Field, Reason, recordOf } from '../core/trail';
import { asUsed, CORE_GLUE } from './glue';
import type { GlueMeter } from './glue';
import { Mark } from './marks';
import type { Marks } from './marks';

const MAX_REASON_GROWTH = 3;

export class Analysis {
  /** The false literals of the clause found, the one of the conflict's level first. */
  readonly learnt = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly marks: Marks,
    private readonly glue: GlueMeter,
  ) {}

  /** `conflict` is a false clause with a literal of the present level. Leaves the variables it met marked. */
  resolve(conflict: number): void {
    const { engine, learnt } = this;
    const { literals, records, level, variableCount } = engine.trail;
    const { bits } = this.marks;
    learnt.length = 1;
    learnt.reserve(variableCount);
    const arenaLength = engine.arena.length;
    let open = this.visitClause(conflict);
    let position = engine.trail.size;
    for (;;) {
      while (bits[literals[--position] >> 1] === 0);
      if (--open === 0) break;
      const record = recordOf(literals[position]);
      if (records[record | Field.Reason] === Reason.Binary) {
        open += this.visit(records[record | Field.Detail], level);
      } else {
        open += this.visitClause(engine.reasonClause(literals[position]));
        engine.arena.length = arenaLength;
      }
    }
    learnt.data[0] = literals[position] ^ 1;
    engine.counters.ticks += 4 * this.marks.variables.length;
  }

  /** Marks the variables in the reasons of the learnt clause's literals (Liang et al.), unless they are many. */
  markReasons(involved: IntVector): void {
    const { trail, arena } = this.engine;
    const { records } = trail;
    const { marks, learnt } = this;
    const words = arena.data;
    const before = involved.length;
    const note = (literal: number) => {
      if (marks.bits[literal >> 1] & Mark.Seen || trail.levelOf(literal) === 0) return;
      marks.set(literal >> 1, Mark.Seen);
      involved.push(literal >> 1);
    };
    for (let index = 1; index < learnt.length; index++) {
      const record = recordOf(learnt.data[index]);
      const reason = records[record | Field.Reason];
      if (reason === Reason.Binary) note(records[record | Field.Detail]);
      if (reason <= Reason.Binary) continue;
      for (let place = reason + Clause.Literals, end = endOf(words, reason); place < end; place++) {
        note(words[place]);
      }
      if (involved.length > MAX_REASON_GROWTH * before) {
        involved.length = before;
        return;
      }
    }
  }

  /** Returns the number of new literals of the present level. */
  private visitClause(clause: number): number {
    const words = this.engine.arena.data;
    const { level } = this.engine.trail;
    const end = endOf(words, clause);
    if (words[clause + Clause.Flags] & Flag.Learnt) this.noteUse(clause, end);
    let open = 0;
    for (let index = clause + Clause.Literals; index < end; index++) open += this.visit(words[index], level);
    return open;
  }

  private visit(literal: number, conflictLevel: number): number {
    const { marks, learnt } = this;
    if (marks.bits[literal >> 1] !== 0) return 0;
    const level = this.engine.trail.records[recordOf(literal) | Field.Level];
    if (level === 0) return 0;
    marks.bits[literal >> 1] = Mark.Seen;
    marks.variables.data[marks.variables.length++] = literal >> 1;
    if (level === conflictLevel) return 1;
    learnt.data[learnt.length++] = literal;
    return 0;
  }

  private noteUse(clause: number, end: number): void {
    const words = this.engine.arena.data;
    const flags = words[clause + Clause.Flags];
    if (flags & Flag.Imported) this.engine.counters.usefulImports++;
    let glue = glueOf(flags);
    if (glue > CORE_GLUE) glue = this.glue.measure(words, clause + Clause.Literals, end, glue);
    words[clause + Clause.Flags] = asUsed(flags & ~Flag.Imported, glue);
  }
}
