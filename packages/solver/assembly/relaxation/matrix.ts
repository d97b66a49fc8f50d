import { Floats } from '@regatta/base/assembly';
import { transpose, WeightedLists } from '@regatta/ir/assembly';

/** Inequalities over variables between 0 and 1: in row `i`, the weighted variables sum to at least `bounds[i]`. */
export class Matrix {
  readonly rowCount: i32 = this.rows.count;
  /** By variable: its rows, and its coefficients there. */
  readonly columns: WeightedLists = transpose(this.rows, this.columnCount);

  /** `rows` lists variables, with coefficients of either sign. Each row has length 1 as a vector. */
  constructor(
    readonly columnCount: i32,
    readonly rows: WeightedLists,
    readonly bounds: Floats,
  ) {}

  /** Adds `factor` times a row to `target`, and returns the row's length. */
  addRow(row: i32, factor: f64, target: Floats): i32 {
    return addMultiple(this.rows, row, factor, target);
  }

  addColumn(variable: i32, factor: f64, target: Floats): i32 {
    return addMultiple(this.columns, variable, factor, target);
  }
}

function addMultiple(lists: WeightedLists, list: i32, factor: f64, target: Floats): i32 {
  const items = lists.items;
  const weights = lists.weights;
  const start = lists.starts[list];
  const end = lists.starts[list + 1];
  for (let entry = start; entry < end; entry++) {
    const item = items[entry];
    target[item] += factor * weights[entry];
  }
  return end - start;
}
