/**
 * The dual simplex method, with steepest-edge pricing (Forrest and Goldfarb). Each solve goes on from the last.
 * Nothing here needs to be exact: its multipliers are only a guess that `Certificate` checks.
 */
import { copyInto, Floats, IntVector, zeros } from '@regatta/base/assembly';
import { NEGLIGIBLE, NOWHERE } from './basis';
import { NO_CANDIDATE, RatioTest } from './ratio-test';
import { Vertex } from './vertex';
import { Work } from './work';

export const enum Verdict {
  Optimal,
  /** The cost is above the cutoff. */
  TooDear,
  Infeasible,
  /** The work allowed is used up. */
  Paused,
}

export const FEASIBILITY_TOLERANCE = 1e-6;
const PIVOT_TOLERANCE = 1e-7;
/** By how much a pivot may differ as its row and its column give it. */
const PIVOT_DISAGREEMENT = 1e-6;
const LEAST_EDGE_WEIGHT = 1e-4;

export class Simplex {
  /** By row. After `Infeasible`: the multipliers that show it. */
  readonly ray: Floats = zeros<f64>(this.vertex.rowCount);
  /** Of the vertex; while it is not optimal, no solution costs less. */
  cost: f64 = 0;
  pivots: i32 = 0;
  /** By variable: how fast it mends the violation in hand. Only those in `movers` count. */
  private readonly rates: Floats = zeros<f64>(this.vertex.values.length);
  private readonly movers: IntVector = new IntVector();
  private readonly column: Floats = zeros<f64>(this.vertex.rowCount);
  private readonly edgeProducts: Floats = zeros<f64>(this.vertex.rowCount);
  private readonly ratioTest: RatioTest = new RatioTest(this.vertex.values.length, this.work);

  /** `costs` are by column, and the vertex may have been given slightly different ones. */
  constructor(
    readonly vertex: Vertex,
    private readonly costs: Floats,
    private readonly work: Work,
  ) {}

  /** Pivots at least once, and until the work reaches `workLimit`. */
  solve(cutoff: f64, workLimit: f64): Verdict {
    this.cost = this.costOfVertex();
    do {
      if (this.cost > cutoff) return Verdict.TooDear;
      const place = this.chooseLeaving();
      if (place === NOWHERE) {
        this.cost = this.costOfVertex();
        return Verdict.Optimal;
      }
      if (!this.pivot(place)) return Verdict.Infeasible;
      if (this.vertex.basis.isStale) this.vertex.refresh();
    } while (this.work.operations < workLimit);
    return Verdict.Paused;
  }

  /** Sets `ray` to the multipliers whose sum of rows has no other basic variable than the one at `place`. */
  isolate(place: i32, factor: f64): void {
    this.ray.fill(0);
    this.ray[place] = factor;
    this.vertex.basis.solveRow(this.ray);
  }

  private costOfVertex(): f64 {
    const costs = this.costs;
    const values = this.vertex.values;
    let cost: f64 = 0;
    for (let column = 0, count = costs.length; column < count; column++)
      cost += costs[column] * values[column];
    this.work.add(costs.length);
    return cost;
  }

  private chooseLeaving(): i32 {
    const vertex = this.vertex;
    let best = NOWHERE;
    let bestScore: f64 = 0;
    for (let place = 0; place < vertex.rowCount; place++) {
      const variable = vertex.basis.variableAt[place];
      const value = vertex.values[variable];
      const shortfall = vertex.lowers[variable] - value;
      const violation = shortfall > 0 ? shortfall : value - vertex.uppers[variable];
      if (violation <= FEASIBILITY_TOLERANCE) continue;
      if (violation * violation <= bestScore * vertex.edgeWeights[variable]) continue;
      bestScore = (violation * violation) / vertex.edgeWeights[variable];
      best = place;
    }
    this.work.add(4 * vertex.rowCount);
    return best;
  }

  /** Takes the variable at `place` out of the basis, to the bound that it violates. Returns false if nothing can. */
  private pivot(place: i32): bool {
    const vertex = this.vertex;
    const leaving = vertex.basis.variableAt[place];
    const direction: f64 = vertex.values[leaving] < vertex.lowers[leaving] ? 1 : -1;
    const target = direction > 0 ? vertex.lowers[leaving] : vertex.uppers[leaving];
    const violation = abs(target - vertex.values[leaving]);
    this.isolate(place, -direction);
    this.findRates();
    const entering = this.chooseEntering(violation);
    if (entering === NO_CANDIDATE) return false;

    const column = this.column;
    column.fill(0);
    vertex.matrix.columns.addTo(column, entering, 1);
    vertex.basis.solveColumn(column);
    this.pivots++;
    const rate = this.rates[entering];
    if (!(abs(rate + direction * column[place]) <= PIVOT_DISAGREEMENT * abs(rate))) {
      if (vertex.basis.isFresh) vertex.reset();
      else vertex.refresh();
      this.cost = this.costOfVertex();
      return true;
    }

    const price = Math.max(0, vertex.reducedCosts[entering] / rate);
    this.cost += price * violation;
    this.stepDuals(price);
    vertex.reducedCosts[entering] = 0;
    vertex.reducedCosts[leaving] = direction * price;
    this.flip();
    const step = (vertex.values[leaving] - target) / column[place];
    vertex.moveBasics(column, -step);
    vertex.values[entering] += step;
    vertex.values[leaving] = target;
    this.updateEdgeWeights(place, entering, -direction);
    vertex.basis.exchange(place, entering, column);
    return true;
  }

  /** Sums the rows of the ray, or else multiplies it with each free column, whichever is less work. */
  private findRates(): void {
    const vertex = this.vertex;
    const matrix = vertex.matrix;
    const placeOf = vertex.basis.placeOf;
    const free = vertex.freeColumns;
    const ray = this.ray;
    const rates = this.rates;
    const movers = this.movers;
    let rowEntries = 0;
    movers.clear();
    for (let row = 0; row < vertex.rowCount; row++) {
      if (abs(ray[row]) <= NEGLIGIBLE) continue;
      rowEntries += matrix.rows.sizeOf(row);
      rates[vertex.columnCount + row] = -ray[row];
      if (placeOf[vertex.columnCount + row] === NOWHERE) movers.push(vertex.columnCount + row);
    }
    const columnWork = vertex.freeEntries + 6 * free.length;
    const goesByRows = rowEntries < columnWork;
    if (goesByRows) {
      rates.fill(0, 0, vertex.columnCount);
      for (let row = 0; row < vertex.rowCount; row++)
        if (abs(ray[row]) > NEGLIGIBLE) matrix.rows.addTo(rates, row, ray[row]);
    }
    for (let index = 0; index < free.length; index++) {
      const column = free.data[index];
      if (!goesByRows) rates[column] = matrix.columns.dot(column, ray);
      if (abs(rates[column]) <= NEGLIGIBLE) continue;
      if (placeOf[column] === NOWHERE) movers.push(column);
    }
    this.work.add(3 * vertex.rowCount + 3 * free.length + min(rowEntries, columnWork) + 10 * movers.length);
  }

  private chooseEntering(violation: f64): i32 {
    const vertex = this.vertex;
    for (let index = 0; index < this.movers.length; index++) {
      const variable = this.movers.data[index];
      const range = vertex.uppers[variable] - vertex.lowers[variable];
      const side: f64 = vertex.values[variable] === vertex.lowers[variable] ? 1 : -1;
      const rate = side * this.rates[variable];
      if (rate <= PIVOT_TOLERANCE || range === 0) continue;
      this.ratioTest.add(variable, side * vertex.reducedCosts[variable], rate, range);
    }
    return this.ratioTest.choose(violation);
  }

  private stepDuals(price: f64): void {
    const reducedCosts = this.vertex.reducedCosts;
    const movers = this.movers.data;
    for (let index = 0, count = this.movers.length; index < count; index++)
      reducedCosts[movers[index]] -= price * this.rates[movers[index]];
  }

  private flip(): void {
    const vertex = this.vertex;
    const flips = this.ratioTest.flips;
    for (let index = 0; index < flips.length; index++) {
      const variable = flips.data[index];
      const other =
        vertex.values[variable] === vertex.lowers[variable]
          ? vertex.uppers[variable]
          : vertex.lowers[variable];
      this.cost += vertex.reducedCosts[variable] * (other - vertex.values[variable]);
      vertex.moveTo(variable, other);
    }
    vertex.balance();
  }

  /** The ray is the inverse's row at `place`, times `sign`. */
  private updateEdgeWeights(place: i32, entering: i32, sign: f64): void {
    const vertex = this.vertex;
    const weights = vertex.edgeWeights;
    const column = this.column;
    const products = this.edgeProducts;
    let weight: f64 = 0;
    for (let row = 0; row < vertex.rowCount; row++) weight += this.ray[row] * this.ray[row];
    copyInto(products, 0, this.ray, 0, vertex.rowCount);
    vertex.basis.solveColumn(products);
    for (let other = 0; other < vertex.rowCount; other++) {
      if (column[other] === 0) continue;
      const ratio = column[other] / column[place];
      const variable = vertex.basis.variableAt[other];
      weights[variable] = Math.max(
        LEAST_EDGE_WEIGHT,
        weights[variable] + ratio * (ratio * weight - 2 * sign * products[other]),
      );
    }
    weights[entering] = Math.max(LEAST_EDGE_WEIGHT, weight / (column[place] * column[place]));
    this.work.add(8 * vertex.rowCount);
  }
}
