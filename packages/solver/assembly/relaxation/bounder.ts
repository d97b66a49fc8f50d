/** Solves the relaxation under the trail, and draws the conclusions that a checked certificate allows. */
import { Random } from '@regatta/base/assembly';
import { Engine } from '../core/engine';
import { Certificate } from './certificate';
import { Explanations } from './explanations';
import { NOWHERE } from './kernel';
import { LinearCosts } from './linear-costs';
import { Matrix } from './matrix';
import { Simplex, Verdict } from './simplex';

export const enum Finding {
  Conflict,
  /** Literals were assigned, or the solution is not finished: ask again. */
  Progress,
  /** `simplex.point` is the best fractional solution. */
  Solution,
  /** Rounding errors spoilt the certificate. */
  Nothing,
  TooLarge,
}

const WORK_PER_TICK: f64 = 5;
const WORK_PER_SLICE: f64 = 500_000;
/** The basis is built anew after so many pivots for each of its rows. */
const PIVOTS_PER_ROW = 100;
const FIRST_ROWS = 50;

export class Bounder {
  readonly simplex: Simplex;
  /** After `Solution` under a finite bound: no model below the trail costs less. */
  leastCost: f64 = 0;
  private readonly certificate: Certificate;
  private chargedWork: f64 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly explanations: Explanations,
    readonly costs: LinearCosts,
    matrix: Matrix,
    random: Random,
  ) {
    this.simplex = new Simplex(matrix, costs.coefficients, random);
    this.certificate = new Certificate(matrix, costs.coefficients);
  }

  /** `bound` is the most that the level of `costs` may cost. */
  examine(bound: f64): Finding {
    const simplex = this.simplex;
    if (simplex.pivots > PIVOTS_PER_ROW * (FIRST_ROWS + simplex.kernel.size)) simplex.reset();
    const cutoff = this.costs.cutoffFor(bound);
    let finding = this.conclude(this.solve(cutoff), cutoff);
    // The cost may have been above the cutoff by the perturbation alone.
    if (finding === Finding.Nothing) finding = this.conclude(this.solve(Infinity), cutoff);
    const work = simplex.work + this.certificate.work;
    this.engine.counters.ticks += Math.ceil((work - this.chargedWork) / WORK_PER_TICK);
    this.chargedWork = work;
    return finding;
  }

  private solve(cutoff: f64): Verdict {
    return this.simplex.solve(this.engine.trail.values, cutoff, this.simplex.work + WORK_PER_SLICE);
  }

  private conclude(verdict: Verdict, cutoff: f64): Finding {
    if (verdict === Verdict.Paused) return Finding.Progress;
    if (verdict === Verdict.TooLarge) return Finding.TooLarge;
    if (verdict === Verdict.Optimal && cutoff === Infinity) return Finding.Solution;
    if (verdict === Verdict.Infeasible) this.certifyInfeasible();
    else this.certifyCost(cutoff);
    const spare = this.certificate.spare(this.engine.trail.values);
    if (this.explanations.enforce(this.certificate.prices, spare))
      return spare < 0 ? Finding.Conflict : Finding.Progress;
    if (verdict !== Verdict.Optimal) return Finding.Nothing;
    this.leastCost = this.costs.costFor(cutoff - spare);
    return Finding.Solution;
  }

  private certifyInfeasible(): void {
    const simplex = this.simplex;
    const kernel = simplex.kernel;
    this.certificate.begin(Infinity);
    if (simplex.pricing.row !== NOWHERE) this.certificate.add(simplex.pricing.row, 1);
    for (let slot = 0; slot < kernel.size; slot++)
      this.certificate.add(kernel.tightAt[slot], -simplex.ray[slot]);
  }

  private certifyCost(cutoff: f64): void {
    const kernel = this.simplex.kernel;
    this.certificate.begin(cutoff);
    for (let slot = 0; slot < kernel.size; slot++)
      this.certificate.add(kernel.tightAt[slot], this.simplex.duals[kernel.tightAt[slot]]);
  }
}
