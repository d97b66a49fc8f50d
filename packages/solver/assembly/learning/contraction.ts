/**
 * Hides the tail of a long learnt clause from propagation while all of it is false (Ryan): literals of low
 * levels stay false for long, and looking for a watch among them is wasted.
 */
import { IntVector, KeySorter } from '@regatta/base/assembly';
import { Clause, HIDDEN_SHIFT, MAX_HIDDEN, withoutHidden } from '../core/arena';
import { Engine } from '../core/engine';

export class Contraction {
  /** Pairs of a clause and the level of its latest hidden literal. */
  private readonly contracted: IntVector = new IntVector();
  private readonly sorter: KeySorter = new KeySorter();

  /** With a `maxSize` of 0, nothing is hidden. */
  constructor(
    private readonly engine: Engine,
    private readonly maxSize: i32,
  ) {}

  /** `clause` has just been learnt: all its literals but the first are false. */
  contract(clause: i32): void {
    const trail = this.engine.trail;
    const words = this.engine.arena.data;
    const size = words[clause + Clause.Size];
    const hidden = min(size - max(this.maxSize, 2), MAX_HIDDEN);
    if (this.maxSize === 0 || hidden <= 0) return;
    const end = clause + Clause.Literals + size;
    this.sorter.start(size);
    for (let index = clause + Clause.Unwatched; index < end; index++)
      this.sorter.add(trail.level - trail.levelOf(words[index]), words[index]);
    this.sorter.sortInto(words, clause + Clause.Unwatched);
    words[clause + Clause.Size] -= hidden;
    words[clause + Clause.Flags] |= hidden << HIDDEN_SHIFT;
    this.contracted.push(clause);
    this.contracted.push(trail.levelOf(words[end - hidden]));
    this.engine.counters.tally('Contracted clauses');
  }

  /** Shows the tails again that have a literal above `level`; at level 0, all. */
  restoreAbove(level: i32): void {
    const pairs = this.contracted.data;
    const length = this.contracted.length;
    const words = this.engine.arena.data;
    this.contracted.clear();
    for (let index = 0; index < length; index += 2) {
      const clause = pairs[index];
      if (pairs[index + 1] <= level) {
        this.contracted.append(pairs, index, index + 2);
      } else {
        words[clause + Clause.Size] += words[clause + Clause.Flags] >>> HIDDEN_SHIFT;
        words[clause + Clause.Flags] = withoutHidden(words[clause + Clause.Flags]);
      }
    }
  }
}
