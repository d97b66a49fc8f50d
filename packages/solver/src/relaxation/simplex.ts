/**
 * The dual simplex method for variables between 0 and 1. Whatever is fixed or freed, putting each variable that
 * is not basic at its cheaper bound keeps the basis dual feasible, so each solve goes on from the last.
 * Nothing here needs to be exact: its multipliers are only a guess that `Certificate` checks.
 */
import type { Random } from '@regatta/base';
import { Kernel, NEGLIGIBLE, NOWHERE } from './kernel';
import type { Matrix } from './matrix';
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
  readonly kernel: Kernel;
  /** By variable. */
  readonly point: Float64Array;
  /** By tight row: its multiplier. */
  readonly duals: Float64Array;
  /** After `Infeasible`: by slot, how what cannot be mended follows each tight row. */
  readonly ray: Float64Array;
  readonly pricing: Pricing;
  pivots = 0;

  private readonly perturbedCosts: Float64Array;
  private readonly reducedCosts: Float64Array;
  /** By row: by how much its sum exceeds its bound. */
  private readonly slacks: Float64Array;
  /** By variable: how fast it mends the violation in hand. */
  private readonly rates: Float64Array;
  private readonly shortfalls: Float64Array;
  private readonly shortSlots: Int32Array;
  private readonly ratioTest: RatioTest;
  private values: Int8Array = new Int8Array(0);
  private cost = 0;
  private ownWork = 0;

  /** A usual cost should be about 1. */
  constructor(
    readonly matrix: Matrix,
    private readonly costs: Float64Array,
    random: Random,
  ) {
    const { columnCount, rowCount } = matrix;
    const capacity = Math.min(MOST_TIGHT_ROWS, columnCount + 1, rowCount + 1);
    this.kernel = new Kernel(matrix, capacity);
    this.perturbedCosts = costs.map((cost) => cost + PERTURBATION * (1 + random.next()) * (cost || 0.01));
    this.point = new Float64Array(columnCount);
    this.reducedCosts = new Float64Array(columnCount);
    this.rates = new Float64Array(columnCount);
    this.duals = new Float64Array(rowCount);
    this.slacks = new Float64Array(rowCount);
    this.ray = new Float64Array(capacity);
    this.shortfalls = new Float64Array(capacity);
    this.shortSlots = new Int32Array(capacity);
    this.ratioTest = new RatioTest(columnCount, columnCount + capacity);
    this.pricing = new Pricing(this.kernel, this.point, this.slacks);
    this.reset();
  }

  /** Arithmetic operations so far, roughly. */
  get work(): number {
    return this.ownWork + this.kernel.work + this.ratioTest.work + this.pricing.work;
  }

  /** Starts again from the basis with no tight row, which sheds all rounding errors. */
  reset(): void {
    this.kernel.clear();
    this.point.fill(0);
    this.reducedCosts.set(this.perturbedCosts);
    this.matrix.bounds.forEach((bound, row) => (this.slacks[row] = -bound));
    this.cost = 0;
  }

  /** `values` holds, by literal, the sign of its value, or 0 for a free variable. */
  solve(values: Int8Array, cutoff: number, workLimit: number): Verdict {
    this.values = values;
    this.placeAtBounds();
    for (;;) {
      this.restoreTightRows();
      if (this.cost > cutoff + 10 * PERTURBATION * (1 + Math.abs(cutoff))) return Verdict.TooDear;
      const verdict = this.mendWorstViolation();
      if (verdict !== undefined) return verdict;
      if (this.work >= workLimit) return Verdict.Paused;
    }
  }

  private placeAtBounds(): void {
    const { values, point, reducedCosts } = this;
    const { placeOf } = this.kernel;
    for (let variable = 0; variable < point.length; variable++) {
      if (placeOf[variable] !== NOWHERE) continue;
      const value = values[variable << 1];
      const gain = value !== 0 ? value : -reducedCosts[variable];
      if (point[variable] === 0 ? gain > TOLERANCE : gain < -TOLERANCE)
        this.moveTo(variable, 1 - point[variable]);
    }
    this.ownWork += 2 * point.length;
  }

  private moveTo(variable: number, value: number): void {
    const { slacks } = this;
    const { starts, items, weights } = this.matrix.columns;
    const step = value - this.point[variable];
    const end = starts[variable + 1];
    for (let entry = starts[variable]; entry < end; entry++) slacks[items[entry]] += step * weights[entry];
    this.point[variable] = value;
    this.cost += step * this.costs[variable];
    this.ownWork += 4 + end - starts[variable];
  }

  /** Moves the basic variables so that the tight rows are tight again. */
  private restoreTightRows(): void {
    const { slacks, shortfalls, shortSlots } = this;
    const { entries, stride, size, tightAt, basicAt } = this.kernel;
    let count = 0;
    for (let slot = 0; slot < size; slot++) {
      const slack = slacks[tightAt[slot]];
      if (Math.abs(slack) < TOLERANCE) continue;
      shortfalls[count] = -slack;
      shortSlots[count++] = slot;
    }
    for (let place = 0; place < size && count > 0; place++) {
      const line = place * stride;
      let step = 0;
      for (let index = 0; index < count; index++)
        step += entries[line + shortSlots[index]] * shortfalls[index];
      if (Math.abs(step) > NEGLIGIBLE) this.moveTo(basicAt[place], this.point[basicAt[place]] + step);
    }
    this.ownWork += size * (count + 1);
  }

  private mendWorstViolation(): Verdict | undefined {
    const { kernel, pricing } = this;
    if (!pricing.choose(this.values)) return Verdict.Optimal;
    if (kernel.size === kernel.capacity) return Verdict.TooLarge;
    const { place, row, violation } = pricing;
    const isMended = row === NOWHERE ? this.mendVariable(place, violation) : this.mendRow(row, violation);
    return isMended ? undefined : Verdict.Infeasible;
  }

  private mendVariable(place: number, violation: number): boolean {
    const variable = this.kernel.basicAt[place];
    const value = this.values[variable << 1];
    const target = value === 0 ? Number(this.point[variable] > 1) : Number(value > 0);
    const direction = this.point[variable] < target ? 1 : -1;
    this.rates.fill(0);
    const price = this.pivot(place, direction, violation);
    if (price < 0) return false;
    this.reducedCosts[variable] = direction * price;
    this.moveTo(variable, target);
    return true;
  }

  private mendRow(row: number, violation: number): boolean {
    this.kernel.expressRow(row);
    this.rates.fill(0);
    this.matrix.addRow(row, 1, this.rates);
    const price = this.pivot(this.kernel.size, 1, violation);
    this.duals[row] = price;
    return price >= 0;
  }

  /** Takes what is at `place` out of the basis. Returns what a unit of its violation costs, or -1 if nothing mends it. */
  private pivot(place: number, direction: number, violation: number): number {
    const { kernel, ray, rates, reducedCosts, duals, point, ratioTest } = this;
    const { size, tightAt } = kernel;
    this.gatherCandidates(place, direction);
    const entering = ratioTest.choose(violation);
    if (entering === NO_CANDIDATE) return -1;

    const isSlack = entering >= point.length;
    const slot = isSlack ? entering - point.length : size;
    const rate = isSlack ? ray[slot] : rates[entering];
    const price = Math.max(0, (isSlack ? duals[tightAt[slot]] : reducedCosts[entering]) / rate);
    if (price > 0) {
      for (let index = 0; index < size; index++) duals[tightAt[index]] -= price * ray[index];
      for (let variable = 0; variable < rates.length; variable++)
        reducedCosts[variable] -= price * rates[variable];
    }
    const { data, length } = ratioTest.flips;
    for (let index = 0; index < length; index++) this.moveTo(data[index], 1 - point[data[index]]);
    if (!isSlack) kernel.expressColumn(entering);
    kernel.exchange(place, slot, direction * rate, this.pricing.row, entering);
    this.pivots++;
    return price;
  }

  private gatherCandidates(place: number, direction: number): void {
    const { matrix, ray, rates, reducedCosts, point, values, ratioTest } = this;
    const { entries, stride, size, tightAt, placeOf } = this.kernel;
    let work = 4 * rates.length;
    for (let slot = 0; slot < size; slot++) {
      const rate = (ray[slot] = direction * entries[place * stride + slot]);
      if (Math.abs(rate) < NEGLIGIBLE) continue;
      work += matrix.addRow(tightAt[slot], -rate, rates);
      if (rate > PIVOT_TOLERANCE) ratioTest.add(point.length + slot, this.duals[tightAt[slot]], rate);
    }
    for (let variable = 0; variable < rates.length; variable++) {
      if (rates[variable] === 0 || values[variable << 1] !== 0 || placeOf[variable] !== NOWHERE) continue;
      const side = 1 - 2 * point[variable];
      const rate = side * rates[variable];
      if (rate > PIVOT_TOLERANCE) ratioTest.add(variable, side * reducedCosts[variable], rate);
    }
    this.ownWork += work;
  }
}
