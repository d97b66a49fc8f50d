/**
 * Replaces a learnt clause's literals of one level by the one literal that implies them all, where that
 * brings in no new literal of a lower level (Fleury and Biere).
 */
import { IntVector, KeySorter } from '@regatta/base/assembly';
import { negate, variableOf } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { Reason, Trail } from '../core/trail';
import { Mark, Marks } from './marks';
import { Minimiser } from './minimiser';

const FAILED = -1;

export class Shrinker {
  private readonly trail: Trail = this.engine.trail;
  private readonly sorter: KeySorter = new KeySorter();

  constructor(
    private readonly engine: Engine,
    private readonly marks: Marks,
    private readonly minimiser: Minimiser,
  ) {}

  /** Also sorts the literals, the latest first. */
  shrink(learnt: IntVector): void {
    const trail = this.trail;
    const sorter = this.sorter;
    const literals = learnt.data;
    sorter.start(learnt.length);
    for (let index = 1; index < learnt.length; index++)
      sorter.add(trail.size - trail.positionOf(literals[index]), literals[index]);
    sorter.sort();

    let kept = 1;
    for (let start = 0; start < sorter.length;) {
      const level = trail.levelOf(sorter.itemAt(start));
      let end = start + 1;
      while (end < sorter.length && trail.levelOf(sorter.itemAt(end)) === level) end++;
      const replacement = end - start > 1 ? this.findDominator(start, end, level) : FAILED;
      if (replacement !== FAILED) literals[kept++] = replacement;
      else for (let index = start; index < end; index++) literals[kept++] = sorter.itemAt(index);
      start = end;
    }
    learnt.length = kept;
  }

  private findDominator(start: i32, end: i32, level: i32): i32 {
    const literals = this.trail.literals;
    const bits = this.marks.bits;
    for (let index = start; index < end; index++)
      this.marks.set(variableOf(this.sorter.itemAt(index)), Mark.Open);
    const latest = this.trail.positionOf(this.sorter.itemAt(start));
    let position = latest;
    let open = end - start;
    for (; ; position--) {
      if (!(bits[variableOf(literals[position])] & Mark.Open)) continue;
      if (--open === 0) break;
      const opened = this.openReason(literals[position], level);
      if (opened === FAILED) break;
      open += opened;
    }
    this.engine.counters.spend((latest - position) >> 2);
    return open === 0 ? negate(literals[position]) : FAILED;
  }

  /** Returns the number of literals newly opened. */
  private openReason(literal: i32, level: i32): i32 {
    if (this.trail.reasonOf(literal) === Reason.Binary) return this.open(this.trail.detailOf(literal), level);
    const antecedent = this.engine.reasons.of(literal, 0);
    let total = 0;
    for (let index = antecedent.start; index < antecedent.end && total !== FAILED; index++) {
      const opened = this.open(antecedent.literals[index], level);
      total = opened === FAILED ? FAILED : total + opened;
    }
    this.engine.counters.spend(3);
    return total;
  }

  @inline private open(literal: i32, level: i32): i32 {
    if (this.trail.levelOf(literal) !== level) return this.minimiser.isImplied(literal, 1) ? 0 : FAILED;
    if (this.marks.bits[variableOf(literal)] & Mark.Open) return 0;
    this.marks.set(variableOf(literal), Mark.Open);
    return 1;
  }
}
