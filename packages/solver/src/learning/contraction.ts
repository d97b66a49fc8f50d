/**
 * Hides the tail of a long learnt clause from propagation while all of it is false (Ryan): literals of low
 * levels stay false for long, and looking for a watch among them is wasted.
 */
import { IntVector } from '@regatta/base';
import { Clause, HIDDEN_SHIFT, MAX_HIDDEN } from '../core/arena';
import type { Engine } from '../core/engine';

export class Contraction {
  /** Pairs of a clause and the level of its latest hidden literal. */
  private readonly contracted = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly maxSize: number,
  ) {}

  /** `clause` has just been learnt: all its literals but the first are false. */
  contract(clause: number): void {
    const { arena, trail, counters } = this.engine;
    const words = arena.data;
    const size = words[clause + Clause.Size];
    const hidden = Math.min(size - Math.max(this.maxSize, 2), MAX_HIDDEN);
    if (hidden <= 0) return;
    const end = clause + Clause.Literals + size;
    words.subarray(clause + Clause.Unwatched, end).sort((a, b) => trail.levelOf(b) - trail.levelOf(a));
    words[clause + Clause.Size] -= hidden;
    words[clause + Clause.Flags] |= hidden << HIDDEN_SHIFT;
    this.contracted.push(clause);
    this.contracted.push(trail.levelOf(words[end - hidden]));
    counters.tally('Contracted clauses');
  }

  /** Shows the tails again that have a literal above `level`; at level 0, all. */
  restoreAbove(level: number): void {
    const { contracted } = this;
    const { data, length } = contracted;
    const words = this.engine.arena.data;
    contracted.clear();
    for (let index = 0; index < length; index += 2) {
      const clause = data[index];
      if (data[index + 1] <= level) {
        contracted.append(data, index, index + 2);
      } else {
        words[clause + Clause.Size] += words[clause + Clause.Flags] >> HIDDEN_SHIFT;
        words[clause + Clause.Flags] &= (1 << HIDDEN_SHIFT) - 1;
      }
    }
  }
}
