/** Solves the relaxation under the trail, and draws the conclusions that a checked certificate allows. */
import { Floats, Random, zeros } from '@regatta/base/assembly';
import { Engine } from '../core/engine';
import { ActiveRows } from './active-rows';
import { Certificate } from './certificate';
import { Columns } from './columns';
import { Separation } from './cuts/separation';
import { Explanations } from './explanations';
import { LinearCosts } from './linear-costs';
import { Factoriser } from './lp/factoriser';
import { Simplex, Verdict } from './lp/simplex';
import { Vertex } from './lp/vertex';
import { Work } from './lp/work';
import { Rows } from './rows';

export const enum Finding {
  Conflict,
  /** Ask again. */
  Unfinished,
  /** The vertex is the best fractional solution. */
  Solution,
  /** That, and literals were assigned as the vertex has them. */
  Implications,
  /** It was the best, but has been cut off. */
  Cuts,
  /** Rounding errors spoilt the solution or its certificate. */
  Nothing,
}

const WORK_PER_TICK: f64 = 6;
const WORK_PER_SLICE: f64 = 3_000_000;
/** Costs are raised at random by about this share, since ties make the method stall. */
const PERTURBATION = 2e-7;
/** A solve that takes so many pivots for each variable has lost its way. */
const MOST_PIVOTS_PER_VARIABLE = 10;

export class Bounder {
  readonly work: Work = new Work();
  /** After `Solution` at the top: no model costs less. */
  leastCost: f64 = 0;
  readonly isWide: bool = this.rows.count <= this.columns.count;
  hasBeenSolved: bool = false;
  private readonly perturbedCosts: Floats = perturbed(this.costs.coefficients, this.random);
  private readonly factoriser: Factoriser = new Factoriser(this.work);
  private readonly active: ActiveRows = new ActiveRows(this.rows, this.columns.count, this.work);
  private readonly certificate: Certificate = new Certificate(this.rows, this.costs, this.work);
  simplex: Simplex = this.simplexAfter(null);
  private readonly separation: Separation = new Separation(
    this.rows,
    this.columns,
    this.engine.trail,
    this.work,
  );
  private unfinishedPivots: i32 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly explanations: Explanations,
    readonly columns: Columns,
    readonly rows: Rows,
    readonly costs: LinearCosts,
    private readonly random: Random,
  ) {}

  /** `bound` is the most that the level of `costs` may cost. */
  examine(bound: f64, isAtTop: bool): Finding {
    const cutoff = this.costs.cutoffFor(bound);
    const verdict = this.solve(cutoff + 10 * PERTURBATION * (1 + abs(cutoff)));
    let finding = this.conclude(verdict, cutoff, isAtTop);
    // The cost may have been above the cutoff by the perturbation alone.
    if (finding === Finding.Nothing && verdict === Verdict.TooDear)
      finding = this.conclude(this.solve(Infinity), cutoff, isAtTop);
    if (finding === Finding.Solution && isAtTop && this.addCuts()) finding = Finding.Cuts;
    this.engine.counters.ticks += Math.ceil(this.work.operations / WORK_PER_TICK);
    this.work.operations = 0;
    return finding;
  }

  private addCuts(): bool {
    const count = this.separation.addCuts(this.simplex);
    if (count > 0) this.engine.counters.tally('Cuts', count);
    return count > 0;
  }

  private solve(cutoff: f64): Verdict {
    const simplex = this.simplex;
    simplex.vertex.follow(this.columns.variables, this.engine.trail.values);
    const verdict = simplex.solve(cutoff, WORK_PER_SLICE);
    if (simplex.pivots > 0) this.engine.counters.tally('Pivots', simplex.pivots);
    this.unfinishedPivots += simplex.pivots;
    simplex.pivots = 0;
    if (verdict === Verdict.Optimal && this.renewRows()) return Verdict.Paused;
    if (verdict === Verdict.Paused) return verdict;
    this.unfinishedPivots = 0;
    this.hasBeenSolved = true;
    return verdict;
  }

  /** At an optimum of the active rows. Returns whether they have changed. */
  private renewRows(): bool {
    const earlier = this.simplex.vertex;
    const areManyIdle = this.active.noteOptimum(earlier);
    if (!this.active.addViolated(earlier.values) && !areManyIdle) return false;
    this.simplex = this.simplexAfter(earlier);
    return true;
  }

  private simplexAfter(earlier: Vertex | null): Simplex {
    const vertex = new Vertex(this.active.matrix(), this.perturbedCosts, earlier, this.factoriser, this.work);
    return new Simplex(vertex, this.costs.coefficients, this.work);
  }

  private conclude(verdict: Verdict, cutoff: f64, isAtTop: bool): Finding {
    if (verdict === Verdict.Paused) return this.isLost() ? Finding.Nothing : Finding.Unfinished;
    const simplex = this.simplex;
    const isUnbounded = verdict === Verdict.Optimal && cutoff === Infinity;
    // Without a cutoff, a certificate serves only for the least cost, which counts at the top.
    if (isUnbounded && !isAtTop) return Finding.Solution;
    const budget = isUnbounded ? 0 : cutoff;
    const ids = simplex.vertex.matrix.ids;
    if (verdict === Verdict.Infeasible) this.certificate.combine(Infinity, ids, simplex.ray, 0);
    else this.certificate.combine(budget, ids, simplex.vertex.reducedCosts, this.columns.count);
    const spare = this.certificate.spare(this.columns.variables, this.engine.trail.values);
    const hasEnforced =
      !isUnbounded && this.explanations.enforce(this.columns.variables, this.certificate.prices, spare);
    if (hasEnforced && spare < 0) return Finding.Conflict;
    if (verdict !== Verdict.Optimal) return hasEnforced ? Finding.Unfinished : Finding.Nothing;
    this.leastCost = this.certificate.leastCost(spare);
    return hasEnforced ? Finding.Implications : Finding.Solution;
  }

  private isLost(): bool {
    const vertex = this.simplex.vertex;
    if (this.unfinishedPivots < MOST_PIVOTS_PER_VARIABLE * (this.columns.count + this.rows.count))
      return false;
    this.unfinishedPivots = 0;
    vertex.reset();
    return true;
  }
}

/** Where nothing costs anything, the perturbation is all there is, and may as well be of a usual size. */
function perturbed(costs: Floats, random: Random): Floats {
  const result = zeros<f64>(costs.length);
  let usual = 1 / PERTURBATION;
  for (let column = 0; column < costs.length; column++) if (costs[column] !== 0) usual = 0.5;
  for (let column = 0; column < costs.length; column++)
    result[column] = costs[column] + PERTURBATION * (1 + random.next()) * (costs[column] || usual);
  return result;
}
