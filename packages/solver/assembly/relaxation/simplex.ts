/**
 * The dual simplex method for variables between 0 and 1. Whatever is fixed or freed, putting each variable that
 * is not basic at its cheaper bound keeps the basis dual feasible, so each solve goes on from the last.
 * Nothing here needs to be exact: its multipliers are only a guess that `Certificate` checks.
 */
import { copyInto, Floats, Ints, Random, Signs, zeros } from '@regatta/base/assembly';
import { positive } from '@regatta/ir/assembly';
import { Kernel, NEGLIGIBLE, NOWHERE } from './kernel';
import { Matrix } from './matrix';
import { Pricing } from './pricing';
import { NO_CANDIDATE, RatioTest } from './ratio-test';

export const enum Verdict {
  Optimal,
  /** The cost is above the cutoff. */
  TooDear,
  Infeasible,
  /** The work allowed is used up. */
  Paused,
  /** More rows are tight than the kernel can hold. */
  TooLarge,
}

const MOST_TIGHT_ROWS = 700;
const PIVOT_TOLERANCE = 1e-7;
const TOLERANCE = 1e-9;
/** Costs are raised at random by about this share, since ties make the method stall. */
const PERTURBATION = 1e-6;

export class Simplex {
  private readonly columnCount: i32 = this.matrix.columnCount;
  private readonly capacity: i32 = min(MOST_TIGHT_ROWS, min(this.columnCount, this.matrix.rowCount) + 1);
  readonly kernel: Kernel = new Kernel(this.matrix, this.capacity);
  /** By variable. */
  readonly point: Floats = zeros<f64>(this.columnCount);
  /** By tight row: its multiplier. */
  readonly duals: Floats = zeros<f64>(this.matrix.rowCount);
  /** After `Infeasible`: by slot, how what cannot be mended follows each tight row. */
  readonly ray: Floats = zeros<f64>(this.capacity);
  /** By row: by how much its sum exceeds its bound. */
  private readonly slacks: Floats = zeros<f64>(this.matrix.rowCount);
  readonly pricing: Pricing = new Pricing(this.kernel, this.point, this.slacks);
  /** Since the last reset. */
  pivots: i32 = 0;

  private readonly perturbedCosts: Floats = zeros<f64>(this.columnCount);
  private readonly reducedCosts: Floats = zeros<f64>(this.columnCount);
  /** By variable: how fast it mends the violation in hand. */
  private readonly rates: Floats = zeros<f64>(this.columnCount);
  private readonly shortfalls: Floats = zeros<f64>(this.capacity);
  private readonly shortSlots: Ints = zeros<i32>(this.capacity);
  private readonly ratioTest: RatioTest = new RatioTest(this.columnCount, this.columnCount + this.capacity);
  private values: Signs = zeros<i8>(0);
  private cost: f64 = 0;
  private ownWork: f64 = 0;

  /** A usual cost should be about 1. */
  constructor(
    readonly matrix: Matrix,
    private readonly costs: Floats,
    random: Random,
  ) {
    for (let variable = 0; variable < costs.length; variable++) {
      const cost = costs[variable];
      this.perturbedCosts[variable] = cost + PERTURBATION * (1 + random.next()) * (cost || 0.01);
    }
    this.reset();
  }

  /** Arithmetic operations so far, roughly. */
  get work(): f64 {
    return this.ownWork + this.kernel.work + this.ratioTest.work + this.pricing.work;
  }

  /** Starts again from the basis with no tight row, which sheds all rounding errors. */
  reset(): void {
    this.kernel.clear();
    this.point.fill(0);
    copyInto(this.reducedCosts, 0, this.perturbedCosts, 0, this.columnCount);
    for (let row = 0; row < this.slacks.length; row++) this.slacks[row] = -this.matrix.bounds[row];
    this.cost = 0;
    this.pivots = 0;
  }

  /** `values` holds, by literal, the sign of its value, or 0 for a free variable. */
  solve(values: Signs, cutoff: f64, workLimit: f64): Verdict {
    const pricing = this.pricing;
    this.values = values;
    this.placeAtBounds();
    do {
      this.restoreTightRows();
      if (this.cost > cutoff + 10 * PERTURBATION * (1 + abs(cutoff))) return Verdict.TooDear;
      if (!pricing.choose(values)) return Verdict.Optimal;
      if (this.kernel.size === this.capacity) return Verdict.TooLarge;
      const isMended = pricing.row === NOWHERE ? this.mendVariable(pricing.place) : this.mendRow(pricing.row);
      if (!isMended) return Verdict.Infeasible;
    } while (this.work < workLimit);
    return Verdict.Paused;
  }

  private placeAtBounds(): void {
    const values = this.values;
    const point = this.point;
    const placeOf = this.kernel.placeOf;
    for (let variable = 0; variable < this.columnCount; variable++) {
      if (placeOf[variable] !== NOWHERE) continue;
      const value = values[positive(variable)];
      const gain = value !== 0 ? f64(value) : -this.reducedCosts[variable];
      if (point[variable] === 0 ? gain > TOLERANCE : gain < -TOLERANCE)
        this.moveTo(variable, 1 - point[variable]);
    }
    this.ownWork += 2 * this.columnCount;
  }

  private moveTo(variable: i32, value: f64): void {
    const step = value - this.point[variable];
    this.ownWork += 4 + this.matrix.addColumn(variable, step, this.slacks);
    this.point[variable] = value;
    this.cost += step * this.costs[variable];
  }

  /** Moves the basic variables so that the tight rows are tight again. */
  private restoreTightRows(): void {
    const kernel = this.kernel;
    const entries = kernel.entries;
    const shortfalls = this.shortfalls;
    const shortSlots = this.shortSlots;
    let count = 0;
    for (let slot = 0; slot < kernel.size; slot++) {
      const slack = this.slacks[kernel.tightAt[slot]];
      if (abs(slack) < TOLERANCE) continue;
      shortfalls[count] = -slack;
      shortSlots[count++] = slot;
    }
    for (let place = 0; place < kernel.size && count > 0; place++) {
      const line = place * kernel.stride;
      const variable = kernel.basicAt[place];
      let step: f64 = 0;
      for (let index = 0; index < count; index++)
        step += entries[line + shortSlots[index]] * shortfalls[index];
      if (abs(step) > NEGLIGIBLE) this.moveTo(variable, this.point[variable] + step);
    }
    this.ownWork += kernel.size * (count + 1);
  }

  private mendVariable(place: i32): bool {
    const variable = this.kernel.basicAt[place];
    const value = this.values[positive(variable)];
    const target = f64(value === 0 ? this.point[variable] > 1 : value > 0);
    const direction: f64 = this.point[variable] < target ? 1 : -1;
    this.rates.fill(0);
    const price = this.pivot(place, direction);
    if (price < 0) return false;
    this.reducedCosts[variable] = direction * price;
    this.moveTo(variable, target);
    return true;
  }

  private mendRow(row: i32): bool {
    this.kernel.expressRow(row);
    this.rates.fill(0);
    this.matrix.addRow(row, 1, this.rates);
    const price = this.pivot(this.kernel.size, 1);
    this.duals[row] = price;
    return price >= 0;
  }

  /** Takes what is at `place` out of the basis. Returns what a unit of its violation costs, or -1 if nothing mends it. */
  private pivot(place: i32, direction: f64): f64 {
    const kernel = this.kernel;
    this.gatherCandidates(place, direction);
    const entering = this.ratioTest.choose(this.pricing.violation);
    if (entering === NO_CANDIDATE) return -1;

    const isSlack = entering >= this.columnCount;
    const slot = isSlack ? entering - this.columnCount : kernel.size;
    const rate = isSlack ? this.ray[slot] : this.rates[entering];
    const price = Math.max(
      0,
      (isSlack ? this.duals[kernel.tightAt[slot]] : this.reducedCosts[entering]) / rate,
    );
    if (price > 0) this.stepDuals(price);
    const flips = this.ratioTest.flips;
    for (let index = 0; index < flips.length; index++)
      this.moveTo(flips.data[index], 1 - this.point[flips.data[index]]);
    if (!isSlack) kernel.expressColumn(entering);
    kernel.exchange(place, slot, direction * rate, this.pricing.row, entering);
    this.pivots++;
    return price;
  }

  private stepDuals(price: f64): void {
    const reducedCosts = this.reducedCosts;
    const rates = this.rates;
    for (let slot = 0; slot < this.kernel.size; slot++)
      this.duals[this.kernel.tightAt[slot]] -= price * this.ray[slot];
    for (let variable = 0, count = rates.length; variable < count; variable++)
      reducedCosts[variable] -= price * rates[variable];
  }

  private gatherCandidates(place: i32, direction: f64): void {
    const kernel = this.kernel;
    const rates = this.rates;
    const columnCount = this.columnCount;
    let work = 4 * columnCount;
    for (let slot = 0; slot < kernel.size; slot++) {
      const rate = (this.ray[slot] = direction * kernel.entries[place * kernel.stride + slot]);
      if (abs(rate) < NEGLIGIBLE) continue;
      work += this.matrix.addRow(kernel.tightAt[slot], -rate, rates);
      if (rate > PIVOT_TOLERANCE)
        this.ratioTest.add(columnCount + slot, this.duals[kernel.tightAt[slot]], rate);
    }
    for (let variable = 0; variable < columnCount; variable++) {
      if (
        rates[variable] === 0 ||
        this.values[positive(variable)] !== 0 ||
        kernel.placeOf[variable] !== NOWHERE
      )
        continue;
      const side = 1 - 2 * this.point[variable];
      const rate = side * rates[variable];
      if (rate > PIVOT_TOLERANCE) this.ratioTest.add(variable, side * this.reducedCosts[variable], rate);
    }
    this.ownWork += work;
  }
}
