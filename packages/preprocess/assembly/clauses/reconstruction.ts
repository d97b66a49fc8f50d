import { Ints, IntVector } from '@regatta/base/assembly';

/** Keeps the clauses that went with eliminated variables, from which `../../src/rebuild.ts` gives those their values. */
export class Reconstruction {
  /** Each entry is a condition of false literals, its length, and the literal that it makes true. */
  readonly entries: IntVector = new IntVector();

  /** `literal` must be true if the others of this clause are false. */
  addClause(literal: i32, literals: Ints, start: i32, end: i32): void {
    for (let index = start; index < end; index++)
      if (literals[index] !== literal) this.entries.push(literals[index]);
    this.entries.push(end - start - 1);
    this.entries.push(literal);
  }

  /** `literal` is true unless one of the clauses just added needs its negation. */
  addDefault(literal: i32): void {
    this.entries.push(0);
    this.entries.push(literal);
  }
}
