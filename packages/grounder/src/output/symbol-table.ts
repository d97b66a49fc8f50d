import { type ByteWriter, IntVector } from '@regatta/base';
import type { SymbolNames } from '@regatta/ir';
import type { AtomBase } from '../store/atom-base';
import type { Relation } from '../store/relation';
import type { Term } from '../terms/term';
import type { TermStore } from '../terms/term-store';
import { type TermValue, valueOfTerm } from '../terms/term-value';
import type { AtomWriter } from './atom-writer';

/** In place of a relation's id. */
const TERMS = -1;

/** Numbers what is shown, from 0. Consecutive rows of one relation take no space of their own. */
export class SymbolTable implements SymbolNames {
  private count = 0;
  // By run of symbols: its first symbol, its relation, and the first symbol's row.
  private readonly starts = new IntVector();
  private readonly relationIds = new IntVector();
  private readonly firstRows = new IntVector();
  private readonly shownTerms = new IntVector();
  private lastRun = 0;

  constructor(
    private readonly terms: TermStore,
    private readonly atoms: AtomBase,
    private readonly writer: AtomWriter,
  ) {}

  /** The first of the symbols for `count` rows from `row` on. */
  addAtoms(relation: Relation, row: number, count: number): number {
    return this.add(relation.id, row, count);
  }

  addTerm(term: Term): number {
    this.shownTerms.push(term);
    return this.add(TERMS, this.shownTerms.length - 1, 1);
  }

  write(symbol: number, out: ByteWriter): void {
    const run = this.runOf(symbol);
    const row = this.firstRows.data[run] + symbol - this.starts.data[run];
    if (this.relationIds.data[run] === TERMS)
      return this.writer.termWriter.write(this.shownTerms.data[row], out);
    const relation = this.atoms.relations[this.relationIds.data[run]];
    this.writer.write(relation, relation.table, row, out);
  }

  isTerm(symbol: number): boolean {
    return this.relationIds.data[this.runOf(symbol)] === TERMS;
  }

  value(symbol: number): TermValue {
    const run = this.runOf(symbol);
    const row = this.firstRows.data[run] + symbol - this.starts.data[run];
    if (this.relationIds.data[run] === TERMS) return valueOfTerm(this.terms, this.shownTerms.data[row]);
    const relation = this.atoms.relations[this.relationIds.data[run]];
    const { name, arity, negated } = this.atoms.predicateAt(relation, relation.table, row);
    return { type: 'function', name, args: argumentValues(this.terms, relation, row, arity), negated };
  }

  private add(relationId: number, row: number, count: number): number {
    const last = this.starts.length - 1;
    const isContinued =
      last >= 0 &&
      this.relationIds.data[last] === relationId &&
      this.firstRows.data[last] + this.count - this.starts.data[last] === row;
    if (!isContinued) {
      this.starts.push(this.count);
      this.relationIds.push(relationId);
      this.firstRows.push(row);
    }
    this.count += count;
    return this.count - count;
  }

  private runOf(symbol: number): number {
    const { data, length } = this.starts;
    let low = this.lastRun;
    if (data[low] <= symbol && (low + 1 === length || symbol < data[low + 1])) return low;
    low = 0;
    for (let high = length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (data[middle] <= symbol) low = middle;
      else high = middle;
    }
    return (this.lastRun = low);
  }
}

export function argumentValues(
  terms: TermStore,
  { table }: Relation,
  row: number,
  arity: number,
): TermValue[] {
  const values: TermValue[] = [];
  for (let cell = row * arity; cell < (row + 1) * arity; cell++)
    values.push(valueOfTerm(terms, table.cells[cell]));
  return values;
}
