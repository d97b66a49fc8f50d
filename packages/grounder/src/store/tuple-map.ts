import { IntVector } from '@regatta/base';
import { TupleTable } from './tuple-table';

/** The value of a tuple that has not been given one. */
export const UNSET = -0x4000_0000;

/** An integer for each tuple of one length. */
export class TupleMap {
  readonly table: TupleTable;
  /** The tuple that `entry` is about: callers fill it first. */
  readonly key: Int32Array;
  /** By row of `table`. */
  readonly values = new IntVector(4);

  constructor(arity: number) {
    this.table = new TupleTable(arity);
    this.key = this.table.key;
  }

  /** The row of `key`. A new one has the value `UNSET`. */
  entry(): number {
    const row = this.table.add();
    if (row === this.values.length) this.values.push(UNSET);
    return row;
  }

  get(row: number): number {
    return this.values.data[row];
  }

  set(row: number, value: number): number {
    return (this.values.data[row] = value);
  }

  clear(): void {
    this.table.clear();
    this.values.clear();
  }
}
