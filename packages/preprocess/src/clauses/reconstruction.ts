import { IntVector } from '@regatta/base';
import { holds, variableOf, type Model } from '@regatta/ir';

/** Gives eliminated variables their values, latest first, from the clauses that went with them. */
export class Reconstruction {
  /** Each entry is a condition of false literals, its length, and the literal that it makes true. */
  private readonly entries = new IntVector();

  /** `literal` must be true if the others of this clause are false. */
  addClause(literal: number, literals: Int32Array, start: number, end: number): void {
    for (let index = start; index < end; index++)
      if (literals[index] !== literal) this.entries.push(literals[index]);
    this.entries.push(end - start - 1);
    this.entries.push(literal);
  }

  /** `literal` is true unless one of the clauses just added needs its negation. */
  addDefault(literal: number): void {
    this.entries.push(0);
    this.entries.push(literal);
  }

  restore(model: Model): void {
    const entries = this.entries.data;
    for (let end = this.entries.length; end > 0;) {
      const literal = entries[end - 1];
      const start = end - 2 - entries[end - 2];
      let index = start;
      while (index < end - 2 && !holds(model, entries[index])) index++;
      if (index === end - 2) model[variableOf(literal)] = 1 - (literal & 1);
      end = start;
    }
  }
}
