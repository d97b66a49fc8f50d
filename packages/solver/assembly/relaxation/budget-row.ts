/**
 * A problem without an objective often has one in disguise: an inequality over most of its variables. As the
 * objective, with its bound as the cutoff, it guides the relaxation and fixes variables by their reduced costs.
 */
import { negative, positive, WeightedLists, WeightedListsBuilder } from '@regatta/ir/assembly';
import { Columns } from './columns';
import { Rows } from './rows';

export class BudgetRow {
  constructor(
    /** Of one level. */
    readonly costs: WeightedLists,
    readonly bound: f64,
  ) {}
}

/** Takes the bound off the row that it returns. */
export function takeBudgetRow(rows: Rows, columns: Columns): BudgetRow | null {
  const row = longestInequality(rows);
  if (row < 0 || 2 * rows.sums.sizeOf(row) < columns.count) return null;
  const sign: f64 = isFinite(rows.uppers.data[row]) ? 1 : -1;
  const builder = new WeightedListsBuilder();
  let bound = sign > 0 ? rows.uppers.data[row] : -rows.lowers.data[row];
  let magnitude = abs(bound);
  for (let entry = rows.sums.startOf(row); entry < rows.sums.endOf(row); entry++) {
    const variable = columns.variables[rows.sums.indices.data[entry]];
    const coefficient = sign * rows.sums.values.data[entry];
    builder.push(coefficient > 0 ? positive(variable) : negative(variable), abs(coefficient));
    bound -= min(coefficient, 0);
    magnitude += abs(coefficient);
  }
  if (magnitude > f64.MAX_SAFE_INTEGER) return null;
  builder.endList();
  rows.lowers.data[row] = -Infinity;
  rows.uppers.data[row] = Infinity;
  return new BudgetRow(builder.build(), bound);
}

function longestInequality(rows: Rows): i32 {
  let longest = -1;
  for (let row = 0; row < rows.count; row++) {
    if (isFinite(rows.lowers.data[row]) && isFinite(rows.uppers.data[row])) continue;
    if (longest < 0 || rows.sums.sizeOf(row) > rows.sums.sizeOf(longest)) longest = row;
  }
  return longest;
}
