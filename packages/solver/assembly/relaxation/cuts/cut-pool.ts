/** Tidies the cuts of a round, and keeps the deepest. */
import { Floats, FloatSorter, FloatVector } from '@regatta/base/assembly';
import { positive } from '@regatta/ir/assembly';
import { Trail } from '../../core/trail';
import { Columns } from '../columns';
import { Inequality, Rows } from '../rows';
import { WholeSum } from './whole-sum';

/** Weights are rounded to at most this, and those that would round to less than a quarter are left out. */
const LARGEST_WEIGHT: i64 = 1 << 12;
/** The distance of the point from the cut. */
const LEAST_DEPTH = 0.005;
/** Dense cuts slow every pivot down. */
const MOST_TERMS = 500;
const MOST_CUTS = 100;
/** A cut is dropped if the cosine of its angle to a deeper one is above this. */
const MOST_PARALLEL = 0.9;

export class CutPool {
  private readonly cuts: Inequality[] = [];
  private readonly depths: FloatVector = new FloatVector();
  private readonly lengths: FloatVector = new FloatVector();
  private readonly sorter: FloatSorter = new FloatSorter();

  constructor(
    private readonly columns: Columns,
    private readonly trail: Trail,
  ) {}

  offer(sum: WholeSum, point: Floats): void {
    if (sum.hasOverflowed) return;
    const cut = this.tidied(sum);
    if (cut.columns.length === 0 || cut.columns.length > MOST_TERMS) return;
    let violation = cut.bound;
    let squares: f64 = 0;
    for (let index = 0; index < cut.columns.length; index++) {
      const coefficient = cut.coefficients.data[index];
      violation -= coefficient * point[cut.columns.data[index]];
      squares += coefficient * coefficient;
    }
    if (violation < LEAST_DEPTH * Math.sqrt(squares)) return;
    this.cuts.push(cut);
    this.lengths.push(Math.sqrt(squares));
    this.depths.push(violation / Math.sqrt(squares));
  }

  /** Empties the pool, and returns how many cuts it has added. `zeros` has a place for each column. */
  moveBestTo(rows: Rows, zeros: Floats): i32 {
    const order = this.sorter.byFallingKey(this.depths.data, 0, this.depths.length);
    let kept = 0;
    for (let place = 0; place < order.length && kept < MOST_CUTS; place++) {
      const number = order.data[place];
      const cut = this.cuts[number];
      scatter(cut, 1 / this.lengths.data[number], zeros);
      let rival = 0;
      while (rival < kept && this.cosine(order.data[rival], zeros) <= MOST_PARALLEL) rival++;
      scatter(cut, 0, zeros);
      if (rival < kept) continue;
      order.data[kept++] = number;
      rows.add(cut, false);
    }
    this.cuts.length = this.depths.length = this.lengths.length = 0;
    return kept;
  }

  private cosine(number: i32, direction: Floats): f64 {
    const cut = this.cuts[number];
    let product: f64 = 0;
    for (let index = 0; index < cut.columns.length; index++)
      product += cut.coefficients.data[index] * direction[cut.columns.data[index]];
    return product / this.lengths.data[number];
  }

  /** As weights of literals: without facts, none above the bound, and divided with rounding up. */
  private tidied(sum: WholeSum): Inequality {
    const cut = new Inequality();
    let bound = sum.bound;
    let largest: i64 = 0;
    for (let index = 0; index < sum.columns.length; index++) {
      const column = sum.columns.data[index];
      const coefficient = sum.coefficients[column];
      const fact = this.trail.fixedValue(positive(this.columns.variables[column]));
      if (fact === 0 ? coefficient < 0 : fact > 0) bound -= coefficient;
      if (fact !== 0) sum.coefficients[column] = 0;
      largest = max(largest, abs(sum.coefficients[column]));
    }
    if (bound <= 0) return cut;
    const divisor = 1 + min(largest, bound) / LARGEST_WEIGHT;
    const saturated = bound;
    for (let index = 0; index < sum.columns.length; index++) {
      const column = sum.columns.data[index];
      const weight = min(abs(sum.coefficients[column]), saturated);
      if (4 * weight < divisor) bound -= weight;
      else cut.pushLiteral(column, sum.coefficients[column] < 0, f64((weight + divisor - 1) / divisor));
    }
    if (bound <= 0) cut.clear();
    else cut.bound += f64((bound + divisor - 1) / divisor);
    return cut;
  }
}

function scatter(cut: Inequality, factor: f64, dense: Floats): void {
  for (let index = 0; index < cut.columns.length; index++)
    dense[cut.columns.data[index]] = factor * cut.coefficients.data[index];
}
