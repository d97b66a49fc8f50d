/**
 * For `--loops=shared`: one formula for a whole unfounded set, saying that all its atoms are false when all
 * its outside supports are. Each watches one support. When the store is full it starts afresh at the top level.
 */
import { Ints, IntVector, swap, zeros } from '@regatta/base/assembly';
import { negate } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { lazyReason, Propagator, Slot } from '../core/propagator';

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
  private readonly words: IntVector = IntVector.of(0);
  private readonly firstWatchers: Ints = zeros<i32>(2 * this.engine.trail.variableCount);
  private head: i32 = 0;

  constructor(private readonly engine: Engine) {}

  /** `supports` are false, the latest first. */
  add(supports: IntVector, atoms: IntVector, atomLiterals: Ints): void {
    const words = this.words;
    const formula = words.length;
    if (formula > CAPACITY) return;
    words.resize(formula + Formula.Supports, 0);
    words.appendAll(supports);
    words.data[formula + Formula.SupportsEnd] = words.length;
    for (let index = 0; index < atoms.length; index++) words.push(atomLiterals[atoms.data[index]]);
    words.data[formula + Formula.End] = words.length;
    this.watch(formula);
    this.engine.counters.tally('Loop formulas');
  }

  propagate(): bool {
    const trail = this.engine.trail;
    const firstWatchers = this.firstWatchers;
    if (trail.level === 0 && this.words.length > CAPACITY) {
      this.words.length = 1;
      firstWatchers.fill(NO_FORMULA);
    }
    let isConsistent: bool = true;
    while (isConsistent && this.head < trail.size) {
      const falsified = negate(trail.literals[this.head++]);
      if (falsified >= firstWatchers.length) continue;
      let next = firstWatchers[falsified];
      firstWatchers[falsified] = NO_FORMULA;
      while (next !== NO_FORMULA) {
        const formula = next;
        next = this.words.data[formula + Formula.Next];
        if (isConsistent) isConsistent = this.findWatch(formula) || this.falsifyAtoms(formula);
        this.watch(formula);
      }
    }
    return isConsistent;
  }

  undo(size: i32): void {
    this.head = min(this.head, size);
  }

  explain(formula: i32, _detail: i32, out: IntVector): void {
    const words = this.words.data;
    out.append(words, formula + Formula.Supports, words[formula + Formula.SupportsEnd]);
  }

  private watch(formula: i32): void {
    const words = this.words.data;
    const literal = words[formula + Formula.Supports];
    words[formula + Formula.Next] = this.firstWatchers[literal];
    this.firstWatchers[literal] = formula;
  }

  private findWatch(formula: i32): bool {
    const words = this.words.data;
    const first = formula + Formula.Supports;
    this.engine.counters.spend(4);
    for (let index = first + 1; index < words[formula + Formula.SupportsEnd]; index++) {
      if (this.engine.trail.values[words[index]] < 0) continue;
      swap(words, first, index);
      return true;
    }
    return false;
  }

  private falsifyAtoms(formula: i32): bool {
    const words = this.words.data;
    for (let index = words[formula + Formula.SupportsEnd]; index < words[formula + Formula.End]; index++) {
      if (!this.engine.imply(negate(words[index]), lazyReason(Slot.LoopFormulas, formula), 0)) return false;
    }
    return true;
  }
}
