import { IntVector } from '@regatta/base';
import { TupleTable } from './tuple-table';

/** Follows the last row of a chain, and is beyond every row. */
export const END_OF_CHAIN = 0x3fff_ffff;

/** Chains the rows of a table that agree on some columns, oldest first. */
export class ColumnIndex {
  /** The distinct values of the columns. */
  readonly groups: TupleTable;
  /** By group. */
  readonly firstRows = new IntVector();
  private readonly lastRows = new IntVector();
  /** By row. */
  readonly nextRows = new IntVector();

  constructor(
    private readonly table: TupleTable,
    private readonly columns: readonly number[],
  ) {
    this.groups = new TupleTable(columns.length);
  }

  /** Takes in the rows that the table has gained. */
  catchUp(): void {
    const { columns, firstRows, groups, lastRows, nextRows } = this;
    const { arity, cells, count } = this.table;
    nextRows.reserve(count - nextRows.length);
    for (let row = nextRows.length; row < count; row++) {
      for (let place = 0; place < columns.length; place++)
        groups.key[place] = cells[row * arity + columns[place]];
      const group = groups.add();
      nextRows.push(END_OF_CHAIN);
      if (group === firstRows.length) {
        firstRows.push(row);
        lastRows.push(row);
      } else {
        nextRows.data[lastRows.data[group]] = row;
        lastRows.data[group] = row;
      }
    }
  }
}
