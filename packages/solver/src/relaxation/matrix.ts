import { type WeightedLists, groupByKey, listCount } from '@regatta/ir';

/** Inequalities over variables between 0 and 1: in row `i`, the weighted variables sum to at least `bounds[i]`. */
export class Matrix {
  readonly rowCount: number;
  /** By variable: its rows, and its coefficients there. */
  readonly columns: WeightedLists;

  /** `rows` lists variables, with coefficients of either sign. Each row has length 1 as a vector. */
  constructor(
    readonly columnCount: number,
    readonly rows: WeightedLists,
    readonly bounds: Float64Array,
  ) {
    this.rowCount = listCount(rows);
    const rowOfEntry = new Int32Array(rows.items.length);
    for (let row = 0; row < this.rowCount; row++)
      rowOfEntry.fill(row, rows.starts[row], rows.starts[row + 1]);
    const { starts, items } = groupByKey(
      columnCount,
      rows.items,
      rowOfEntry.map((_, entry) => entry),
    );
    const weights = new Float64Array(items.length).map((_, index) => rows.weights[items[index]]);
    this.columns = { starts, items: items.map((entry) => rowOfEntry[entry]), weights };
  }

  /** Adds `factor` times a row to `target`, and returns the row's length. */
  addRow(row: number, factor: number, target: Float64Array): number {
    const { starts, items, weights } = this.rows;
    const end = starts[row + 1];
    for (let entry = starts[row]; entry < end; entry++) target[items[entry]] += factor * weights[entry];
    return end - starts[row];
  }
}
