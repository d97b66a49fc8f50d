/**
 * Jumps further back than the learnt clause allows (Audemard et al.). If one literal alone holds it at its level, a
 * satisfied clause may imply that literal's negation from lower ones, although it is not the reason. Resolving with
 * such a reverse arc takes the level out.
 */
import { IntVector } from '@regatta/base/assembly';
import { negate, variableOf } from '@regatta/ir/assembly';
import { Clause, endOf, NO_CLAUSE } from '../core/arena';
import { moveLatestTo } from '../core/clause-store';
import { Engine } from '../core/engine';
import { Mark, Marks } from './marks';

export class ReverseArcs {
  /** `boldness` is the value of `--reverse-arcs`, from 1. */
  constructor(
    private readonly engine: Engine,
    private readonly marks: Marks,
    private readonly boldness: i32,
  ) {}

  /** On the trail of the conflict, with no marks set. */
  resolve(learnt: IntVector): void {
    if (learnt.length < 2) return;
    moveLatestTo(1, learnt, this.engine.trail);
    if (!this.isAloneOnLevel(learnt)) return;
    for (let index = 0; index < learnt.length; index++)
      this.marks.set(variableOf(learnt.data[index]), Mark.Seen);
    const implied = negate(learnt.data[1]);
    const mostNew = this.boldness === 1 ? 1 : this.boldness === 2 ? learnt.length >> 1 : i32.MAX_VALUE;
    const isBinary = this.hasBinaryArc(implied, learnt.data[0]);
    const clause = isBinary ? NO_CLAUSE : this.findArc(implied, mostNew);
    if (isBinary || clause !== NO_CLAUSE) {
      learnt.data[1] = learnt.last();
      learnt.length--;
      if (!isBinary) this.takeNewLiterals(clause, learnt);
      this.engine.counters.tally('Reverse arcs');
    }
    this.marks.clear();
  }

  private isAloneOnLevel(learnt: IntVector): bool {
    const trail = this.engine.trail;
    for (let index = 2; index < learnt.length; index++) {
      if (trail.levelOf(learnt.data[index]) === trail.levelOf(learnt.data[1])) return false;
    }
    return true;
  }

  /** With a literal of a lower level, the clause would have made `implied` true sooner. */
  private hasBinaryArc(implied: i32, asserted: i32): bool {
    const watches = this.engine.watches;
    this.engine.counters.spend(1 + (watches.binaryCount(implied) >> 2));
    for (let place = watches.binaryStart(implied); place < watches.binaryEnd(implied); place++) {
      if (watches.pool[place] === asserted) return true;
    }
    return false;
  }

  private findArc(implied: i32, mostNew: i32): i32 {
    const watches = this.engine.watches;
    for (let place = watches.longStart(implied); place < watches.longEnd(implied); place += 2) {
      const blocker = watches.pool[place];
      const mayBeArc = blocker === implied || this.engine.trail.values[blocker] < 0;
      if (mayBeArc && this.isArc(watches.pool[place + 1], implied, mostNew)) return watches.pool[place + 1];
    }
    return NO_CLAUSE;
  }

  private isArc(clause: i32, implied: i32, mostNew: i32): bool {
    const trail = this.engine.trail;
    const words = this.engine.arena.data;
    let room = mostNew;
    this.engine.counters.spend(3);
    for (let index = clause + Clause.Literals, end = endOf(words, clause); index < end; index++) {
      const literal = words[index];
      if (literal === implied) continue;
      if (trail.values[literal] >= 0) return false;
      if (this.isNew(literal) && (trail.levelOf(literal) >= trail.levelOf(implied) || --room < 0))
        return false;
    }
    return true;
  }

  private takeNewLiterals(clause: i32, learnt: IntVector): void {
    const words = this.engine.arena.data;
    for (let index = clause + Clause.Literals, end = endOf(words, clause); index < end; index++) {
      if (this.isNew(words[index])) learnt.push(words[index]);
    }
  }

  private isNew(literal: i32): bool {
    return this.marks.bits[variableOf(literal)] === 0 && this.engine.trail.levelOf(literal) > 0;
  }
}
