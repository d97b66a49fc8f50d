/**
 * An equation with large coefficients has fractional solutions nearly everywhere and whole ones hardly anywhere, so
 * neither clauses nor the relaxation get far. Trying all its sums refutes it, or gives the search values to start from.
 */
import { IntVector, zeros } from '@regatta/base/assembly';
import { negative, positive } from '@regatta/ir/assembly';
import { Counters } from '../core/counters';
import { Columns } from './columns';
import { Rows } from './rows';
import { SubsetSum } from './subset-sum';

/** Propagation copes with smaller coefficients. */
const LEAST_COEFFICIENT: f64 = 256;
const LARGEST_TARGET: f64 = 500_000_000;
/** A tick passes over so many sums, for one term. */
const SUMS_PER_TICK: f64 = 400;
/** It cannot be done in slices. */
const MOST_TICKS: f64 = 100_000_000;

export class Equations {
  private row: i32 = 0;
  private spentTicks: f64 = 0;
  private dueAt: f64 = 0;

  constructor(
    private readonly rows: Rows,
    private readonly columns: Columns,
    private readonly counters: Counters,
  ) {}

  /** They get a third of all work at most. */
  isDue(): bool {
    if (this.counters.ticks < this.dueAt) return false;
    while (this.row < this.rows.count && this.ticksFor(this.row) > MOST_TICKS) this.row++;
    this.dueAt = this.row < this.rows.count ? 3 * this.spentTicks + 2 * this.ticksFor(this.row) : Infinity;
    return this.counters.ticks >= this.dueAt;
  }

  /** Pushes the literals of a solution of the one that is due. Returns false if it has none. */
  solveNext(solution: IntVector): bool {
    const ticks = this.ticksFor(this.row);
    this.spentTicks += ticks;
    this.counters.ticks += ticks;
    this.counters.tally('Equations tried');
    return this.solve(this.row++, solution);
  }

  private ticksFor(row: i32): f64 {
    const rows = this.rows;
    if (rows.lowers.data[row] !== rows.uppers.data[row] || rows.scales.data[row] * LEAST_COEFFICIENT > 1)
      return Infinity;
    const target = this.targetOf(row);
    return target < 0 || target > LARGEST_TARGET
      ? Infinity
      : Math.ceil((target * rows.sums.sizeOf(row)) / SUMS_PER_TICK);
  }

  /** For the equation over literals, whose weights are positive. Negative if doubles may not hold it exactly. */
  private targetOf(row: i32): f64 {
    const sums = this.rows.sums;
    let target = this.rows.lowers.data[row];
    let magnitude = abs(target);
    for (let entry = sums.startOf(row); entry < sums.endOf(row); entry++) {
      target -= min(sums.values.data[entry], 0);
      magnitude += abs(sums.values.data[entry]);
    }
    return magnitude > f64.MAX_SAFE_INTEGER ? -1 : target;
  }

  private solve(row: i32, solution: IntVector): bool {
    const sums = this.rows.sums;
    const start = sums.startOf(row);
    const target = this.targetOf(row);
    const weights = zeros<i32>(sums.sizeOf(row));
    for (let term = 0; term < weights.length; term++)
      weights[term] = i32(min(abs(sums.values.data[start + term]), target + 1));
    const subset = new SubsetSum(weights);
    if (!subset.solve(i32(target), 0, weights.length)) return false;
    for (let term = 0; term < weights.length; term++) {
      const variable = this.columns.variables[sums.indices.data[start + term]];
      const isOne = subset.isChosen[term] === u8(sums.values.data[start + term] > 0);
      solution.push(isOne ? positive(variable) : negative(variable));
    }
    return true;
  }
}
