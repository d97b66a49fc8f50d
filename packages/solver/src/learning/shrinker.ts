/**
 * Replaces a learnt clause's literals of one level by the one literal that implies them all, where that
 * brings in no new literal of a lower level (Fleury and Biere).
 */
import type { IntVector } from '@regatta/base';
import { KeySorter } from '../containers/key-sorter';
import { Clause, endOf } from '../core/arena';
import type { Engine } from '../core/engine';
import { Field, Reason, recordOf } from '../core/trail';
import { Mark } from './marks';
import type { Marks } from './marks';
import type { Minimiser } from './minimiser';

const FAILED = -1;

export class Shrinker {
  private readonly sorter = new KeySorter();

  constructor(
    private readonly engine: Engine,
    private readonly marks: Marks,
    private readonly minimiser: Minimiser,
  ) {}

  /** Also sorts the literals, the latest first. */
  shrink(learnt: IntVector): void {
    const { trail } = this.engine;
    const { sorter } = this;
    const { data, length } = learnt;
    sorter.start(length);
    for (let index = 1; index < length; index++)
      sorter.add(trail.size - trail.positionOf(data[index]), data[index]);
    sorter.sort();

    let kept = 1;
    for (let start = 0, end; start < sorter.length; start = end) {
      const level = trail.levelOf(sorter.itemAt(start));
      for (end = start + 1; end < sorter.length && trail.levelOf(sorter.itemAt(end)) === level;) end++;
      const replacement = end - start > 1 ? this.findDominator(start, end, level) : FAILED;
      if (replacement !== FAILED) data[kept++] = replacement;
      else for (let index = start; index < end; index++) data[kept++] = sorter.itemAt(index);
    }
    learnt.length = kept;
  }

  private findDominator(start: number, end: number, level: number): number {
    const { marks, sorter } = this;
    const { trail, counters } = this.engine;
    const { literals } = trail;
    const { bits } = marks;
    for (let index = start; index < end; index++) marks.set(sorter.itemAt(index) >> 1, Mark.Open);
    const latest = trail.positionOf(sorter.itemAt(start));
    let position = latest;
    let open = end - start;
    for (; ; position--) {
      if (!(bits[literals[position] >> 1] & Mark.Open)) continue;
      if (--open === 0) break;
      const opened = this.openReason(literals[position], level);
      if (opened === FAILED) break;
      open += opened;
    }
    counters.ticks += (latest - position) >> 2;
    return open === 0 ? literals[position] ^ 1 : FAILED;
  }

  /** Returns the number of literals newly opened. */
  private openReason(literal: number, level: number): number {
    const { engine } = this;
    const { records } = engine.trail;
    const record = recordOf(literal);
    if (records[record | Field.Reason] === Reason.Binary)
      return this.open(records[record | Field.Detail], level);
    const arenaLength = engine.arena.length;
    const clause = engine.reasonClause(literal);
    const words = engine.arena.data;
    let total = 0;
    for (
      let index = clause + Clause.Literals, end = endOf(words, clause);
      index < end && total >= 0;
      index++
    ) {
      const opened = this.open(words[index], level);
      total = opened === FAILED ? FAILED : total + opened;
    }
    engine.arena.length = arenaLength;
    engine.counters.ticks += 3;
    return total;
  }

  private open(literal: number, level: number): number {
    if (this.engine.trail.levelOf(literal) !== level)
      return this.minimiser.isImplied(literal, 1) ? 0 : FAILED;
    if (this.marks.bits[literal >> 1] & Mark.Open) return 0;
    this.marks.set(literal >> 1, Mark.Open);
    return 1;
  }
}
