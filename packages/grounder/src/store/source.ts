import { IntVector } from '@regatta/base';
import { mix } from '../terms/hash';
import { isSmall } from '../terms/term';
import { HEADER_CELLS, type TermStore } from '../terms/term-store';
import { ColumnIndex } from './column-index';
import type { Relation } from './relation';
import { TupleTable } from './tuple-table';

/** In a shape, any term. */
export const LEAF = -1;

/** The function symbols of an atom's arguments in preorder: a tag and an arity for each, or `LEAF`. */
export type Shape = readonly number[];

const MOST_SKETCH_BITS = 1 << 20;

/**
 * The flat table that joins read a relation through. For a pattern such as `at(pos(X,Y),T)` it is a view with
 * the atoms of that shape and a column for each leaf, so that nested variables are indexed like any others.
 */
export class Source {
  readonly table: TupleTable;
  /** For a view, the relation's row behind each of its own. */
  readonly atomRows: IntVector | undefined;
  private copiedRows = 0;
  private indexes: Map<string, ColumnIndex> | undefined = undefined;
  private distinctCounts: number[] = [];
  private countedRows = 0;

  constructor(
    private readonly terms: TermStore,
    readonly relation: Relation,
    private readonly shape?: Shape,
  ) {
    this.table = shape ? new TupleTable(shape.filter((entry) => entry === LEAF).length) : relation.table;
    this.atomRows = shape && new IntVector();
  }

  literalOf(row: number): number {
    return this.relation.literals.data[this.atomRows ? this.atomRows.data[row] : row];
  }

  /** Takes in the atoms that the relation has gained, and returns the number of rows. */
  catchUp(): number {
    const { atomRows, shape } = this;
    if (shape && atomRows && this.copiedRows < this.relation.table.count) {
      const unread = new Int32Array(shape.length);
      for (; this.copiedRows < this.relation.table.count; this.copiedRows++) {
        if (!this.readLeaves(this.copiedRows, shape, unread)) continue;
        this.table.add();
        atomRows.push(this.copiedRows);
      }
    }
    return this.table.count;
  }

  indexOn(columns: readonly number[]): ColumnIndex {
    const name = columns.join();
    this.indexes ??= new Map();
    const index = this.indexes.get(name) ?? new ColumnIndex(this.table, columns);
    this.indexes.set(name, index);
    return index;
  }

  /** About how many values a column has; counted again whenever the table has doubled. */
  distinctValues(column: number): number {
    if (this.table.count > 2 * this.countedRows) {
      this.distinctCounts = [];
      this.countedRows = this.table.count;
    }
    return (this.distinctCounts[column] ??= countDistinct(this.table, column));
  }

  /** Puts an atom's leaves into the table's key, if the atom has the shape. */
  private readLeaves(row: number, shape: Shape, unread: Int32Array): boolean {
    const { arity, cells } = this.relation.table;
    const termCells = this.terms.cells;
    let height = 0;
    let leaves = 0;
    for (let column = arity - 1; column >= 0; column--) unread[height++] = cells[row * arity + column];
    for (let place = 0; place < shape.length; place++) {
      const term = unread[--height];
      if (shape[place] === LEAF) {
        this.table.key[leaves++] = term;
        continue;
      }
      const cell = term >> 1;
      if (isSmall(term) || termCells[cell] !== shape[place] || termCells[cell + 1] !== shape[++place])
        return false;
      for (let arg = shape[place] - 1; arg >= 0; arg--)
        unread[height++] = termCells[cell + HEADER_CELLS + arg];
    }
    return true;
  }
}

/** Linear counting (Whang and others): the share of hash values that stay unused tells the count. */
function countDistinct({ arity, cells, count }: TupleTable, column: number): number {
  if (arity === 1 || count < 2) return Math.max(count, 1);
  const size = Math.min(MOST_SKETCH_BITS, 4 << (32 - Math.clz32(Math.min(count, MOST_SKETCH_BITS))));
  const seen = new Uint8Array(size);
  let used = 0;
  for (let cell = column; cell < count * arity; cell += arity) {
    const place = mix(0, cells[cell]) & (size - 1);
    used += 1 - seen[place];
    seen[place] = 1;
  }
  return Math.min(count, -size * Math.log(1 - used / size));
}
