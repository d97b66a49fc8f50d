import { type ByteWriter, writtenText } from '@regatta/base';
import type { Predicate } from '../core';
import type { AtomBase, AtomPlace } from '../store/atom-base';
import type { Relation } from '../store/relation';
import type { TupleTable } from '../store/tuple-table';
import type { Name } from '../terms/term';
import type { TermStore } from '../terms/term-store';
import { TermWriter } from '../terms/term-writer';

const MINUS = 0x2d;

/** Writes ground atoms as a dialect spells them. */
export class AtomWriter {
  readonly termWriter: TermWriter;
  /** By predicate id. */
  private readonly names: Name[] = [];

  constructor(
    private readonly terms: TermStore,
    private readonly atoms: AtomBase,
    dialect: 3 | 5,
  ) {
    this.termWriter = new TermWriter(terms, dialect);
  }

  write(relation: Relation, table: TupleTable, row: number, out: ByteWriter): void {
    const predicate = this.atoms.predicateAt(relation, table, row);
    if (predicate.negated) out.byte(MINUS);
    this.writeUnsigned(predicate, table, row, out);
  }

  /** Leaves out classical negation. */
  writeUnsigned({ id, name, arity }: Predicate, table: TupleTable, row: number, out: ByteWriter): void {
    const { names } = this.terms;
    names.write((this.names[id] ??= names.of(name)), out);
    this.termWriter.writeArguments(table.cells, row * arity, arity, out);
  }

  text({ relation, table, row }: AtomPlace): string {
    return writtenText((out) => this.write(relation, table, row, out));
  }
}
