/** Literals that the search decides before any other: assumption `i` at level `i + 1` (Eén and Sörensson). */
import { IntVector, KeySorter } from '@regatta/base/assembly';
import { Engine } from './core/engine';
import { Causes } from './learning/causes';

export class Assumptions {
  /** One may be pushed while no other decision is on the trail. */
  readonly literals: IntVector = new IntVector();
  private readonly sorter: KeySorter = new KeySorter();

  constructor(
    private readonly engine: Engine,
    private readonly causes: Causes,
  ) {}

  get count(): i32 {
    return this.literals.length;
  }

  at(index: i32): i32 {
    return this.literals.data[index];
  }

  dropFrom(index: i32): void {
    this.engine.backtrack(index);
    this.literals.length = index;
  }

  /** Makes `literal` assumption `index`. If it was not, the assumptions after it are dropped. */
  assumeAt(index: i32, literal: i32): void {
    if (index < this.count && this.at(index) === literal) return;
    this.dropFrom(index);
    this.literals.push(literal);
  }

  /** Passes the assumptions that hold already, and decides the next. Returns false if that one is false. */
  decideNext(): bool {
    const trail = this.engine.trail;
    while (trail.level < this.count && trail.values[this.at(trail.level)] > 0) trail.openLevel();
    this.engine.counters.spend(1);
    if (trail.level === this.count) return true;
    if (trail.values[this.at(trail.level)] < 0) return false;
    this.engine.decide(this.at(trail.level));
    return true;
  }

  /** After one was found false: the indices, from `first` on and in order, of assumptions that cannot all hold. */
  core(first: i32): IntVector {
    const trail = this.engine.trail;
    const decisions = new IntVector();
    this.causes.ofLiteral(this.at(trail.level), decisions);
    const indices = new IntVector();
    for (let place = 0; place < decisions.length; place++) {
      const index = trail.levelOf(decisions.data[place]) - 1;
      if (index >= first) indices.push(index);
    }
    if (trail.level >= first) indices.push(trail.level);
    this.sorter.sortValues(indices);
    return indices;
  }

  literalsAt(indices: IntVector): IntVector {
    const literals = new IntVector(indices.length);
    for (let place = 0; place < indices.length; place++) literals.push(this.at(indices.data[place]));
    return literals;
  }
}
