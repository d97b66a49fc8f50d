/**
 * For `--loops=shared`: one formula for a whole unfounded set, saying that all its atoms are false when all
 * its outside supports are. Each watches one support. When the store is full it starts afresh at the top level.
 */
import { IntVector } from '@regatta/base';
import type { Engine } from '../core/engine';
import { lazyReason, Slot } from '../core/propagator';
import type { Propagator } from '../core/propagator';

/** A formula is these words, then its supports' literals with the watched one first, then its atoms' literals. */
const enum Formula {
  /** The next formula that watches the same literal. */
  Next,
  SupportsEnd,
  End,
  Supports,
}

const NO_FORMULA = 0;
const CAPACITY = 1 << 18;

export class LoopFormulas implements Propagator {
  private readonly words = IntVector.from([0]);
  private readonly firstWatchers: Int32Array;
  private head = 0;

  constructor(private readonly engine: Engine) {
    this.firstWatchers = new Int32Array(2 * engine.trail.variableCount);
  }

  /** `supports` are false, the latest first. */
  add(supports: IntVector, atoms: IntVector, atomLiterals: Int32Array): void {
    const { words } = this;
    const formula = words.length;
    if (formula > CAPACITY) return;
    words.resize(formula + Formula.Supports);
    words.append(supports.data, 0, supports.length);
    words.data[formula + Formula.SupportsEnd] = words.length;
    for (let index = 0; index < atoms.length; index++) words.push(atomLiterals[atoms.data[index]]);
    words.data[formula + Formula.End] = words.length;
    this.watch(formula);
    this.engine.counters.tally('Loop formulas');
  }

  propagate(): boolean {
    const { trail } = this.engine;
    const { firstWatchers } = this;
    if (trail.level === 0 && this.words.length > CAPACITY) {
      this.words.length = 1;
      firstWatchers.fill(NO_FORMULA);
    }
    let isConsistent = true;
    while (isConsistent && this.head < trail.size) {
      const falsified = trail.literals[this.head++] ^ 1;
      if (falsified >= firstWatchers.length) continue;
      let next = firstWatchers[falsified];
      firstWatchers[falsified] = NO_FORMULA;
      while (next !== NO_FORMULA) {
        const formula = next;
        next = this.words.data[formula + Formula.Next];
        isConsistent &&= this.findWatch(formula) || this.falsifyAtoms(formula);
        this.watch(formula);
      }
    }
    return isConsistent;
  }

  undo(size: number): void {
    this.head = Math.min(this.head, size);
  }

  explain(formula: number, _detail: number, out: IntVector): void {
    const { data } = this.words;
    out.append(data, formula + Formula.Supports, data[formula + Formula.SupportsEnd]);
  }

  private watch(formula: number): void {
    const { data } = this.words;
    const literal = data[formula + Formula.Supports];
    data[formula + Formula.Next] = this.firstWatchers[literal];
    this.firstWatchers[literal] = formula;
  }

  private findWatch(formula: number): boolean {
    const { data } = this.words;
    const first = formula + Formula.Supports;
    this.engine.counters.ticks += 4;
    for (let index = first + 1; index < data[formula + Formula.SupportsEnd]; index++) {
      if (this.engine.trail.values[data[index]] < 0) continue;
      [data[first], data[index]] = [data[index], data[first]];
      return true;
    }
    return false;
  }

  private falsifyAtoms(formula: number): boolean {
    const { data } = this.words;
    for (let index = data[formula + Formula.SupportsEnd]; index < data[formula + Formula.End]; index++) {
      if (!this.engine.imply(data[index] ^ 1, lazyReason(Slot.LoopFormulas, formula), 0)) return false;
    }
    return true;
  }
}
