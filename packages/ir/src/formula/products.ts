import { IntVector, NameTable } from '@regatta/base';
import { TRUE_LITERAL, positive } from '../literals';
import type { Lists } from '../problem';
import { AUXILIARY, type ProblemBuilder } from '../problem-builder';

/** Gives each product of literals one literal, however often and in whatever order it is written. */
export class Products {
  private readonly known = new NameTable();
  private readonly literals = new IntVector();

  constructor(private readonly builder: ProblemBuilder) {}

  literalOf({ starts, items }: Lists, list: number): number {
    const size = starts[list + 1] - starts[list];
    if (size <= 1) return size === 0 ? TRUE_LITERAL : items[starts[list]];
    const factors = items.slice(starts[list], starts[list + 1]).sort();
    const id = this.known.intern(new Uint8Array(factors.buffer));
    if (id === this.literals.length) {
      this.literals.push(positive(this.builder.newVariable(AUXILIARY)));
      this.builder.addConjunction(this.literals.data[id], factors);
    }
    return this.literals.data[id];
  }
}
