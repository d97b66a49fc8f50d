/**
 * Optimises from below: assumes that nothing more has to be paid, and raises the lower bound by each set of
 * assumptions that fails. It takes the levels in turn, and within one the heavy literals first (Ansótegui et al.).
 */
import { IntVector } from '@regatta/base';
import { TRUE_LITERAL } from '@regatta/ir';
import type { Outcome } from '../lane-contract';
import { Status } from '../search';
import type { Solver } from '../solver';
import { CoreMinimiser, failedAssumptions } from './core-minimiser';
import { outcomeOf } from './goal';
import type { Objective } from './objective';
import { SoftLiterals } from './soft-literals';

/** Each stratum takes in the weights down to this share of its heaviest. */
const STRATUM_SPAN = 0.5;
/** Minimising cores may take this share of the work, as if that had started at the credit. */
const MINIMISING_SHARE = 0.5;
const MINIMISING_CREDIT = 2_000_000;
/** Turns are short while the relaxation, or another lane, has proved more than the cores have. */
const LAGGING_SHARE = 0.1;
/** They are also short after one that closed less than this part of the gap between the bounds. */
const SLOW_GAIN = 0.1;
const SLOW_SHARE = 0.25;

export class CoreGuided {
  /** The least costs of the levels that are done. */
  private readonly optima: number[] = [];
  private softs: SoftLiterals;
  /** Literals of at least this weight are assumed false. */
  private stratum = Infinity;
  private needsAssumptions = true;
  private minimiser: CoreMinimiser | undefined = undefined;
  /** The work so far, and the part of it that went into minimising. */
  private ticks = 0;
  private minimisingTicks = 0;
  private boundAtLastTurn = 0;

  /** `base` is the number of assumptions that belong to the task. */
  constructor(
    private readonly solver: Solver,
    private readonly objective: Objective,
    private readonly guard: number,
    private readonly base: number,
  ) {
    this.softs = new SoftLiterals(solver, objective.sums, 0);
    this.lowerStratum();
  }

  run(deadline: number): Outcome | undefined {
    const { objective, solver } = this;
    const { counters, trail } = solver.engine;
    const before = counters.ticks;
    if (this.minimiser && (this.minimiser.isDone() || !this.mayMinimise())) this.endMinimising();
    if (this.needsAssumptions) this.assumeSofts();
    if (objective.isClosed()) return 'exhausted';
    const status = (this.minimiser ?? solver.search).run(deadline);
    this.ticks += counters.ticks - before;
    if (this.minimiser) this.minimisingTicks += counters.ticks - before;

    if (status === Status.Refuted && trail.level >= this.base) return void this.takeCore();
    if (status !== Status.Model || objective.admits(objective.costs())) return outcomeOf(status);
    return void this.passModel();
  }

  /** Unless only a core's were tried, the assumptions can all hold, so there must be more of them. */
  passModel(): void {
    if (this.minimiser) return;
    if (!this.softs.addDelayed()) this.lowerStratum();
    this.needsAssumptions = true;
  }

  /** Takes the assumptions off the search, until the next `run`. */
  suspend(): void {
    this.solver.search.dropAssumptionsFrom(this.base);
    this.endMinimising();
  }

  /** The share of a full turn that cores deserve, by what their last turn gave. */
  claimTurn(): number {
    const { lower, upper } = this.objective;
    const level = this.optima.length;
    const { lowerBound } = this.softs;
    const gain = lowerBound - this.boundAtLastTurn;
    this.boundAtLastTurn = lowerBound;
    if (lowerBound < (lower?.[level] ?? 0)) return LAGGING_SHARE;
    const isSlow = this.ticks > 0 && gain >= 0 && gain < SLOW_GAIN * (upper[level] - lowerBound);
    return isSlow ? SLOW_SHARE : 1;
  }

  private lowerStratum(): void {
    this.stratum = Math.max(1, Math.ceil(STRATUM_SPAN * this.softs.heaviestBelow(this.stratum)));
  }

  private assumeSofts(): void {
    const { search, engine } = this.solver;
    search.dropAssumptionsFrom(this.base);
    this.needsAssumptions = false;
    this.hardenAndAdvance();
    for (const literal of this.softs.literals.view()) {
      if (this.softs.weightOf(literal) >= this.stratum) search.assumptions.push(literal ^ 1);
    }
    engine.counters.ticks += this.softs.literals.length;
  }

  /** A literal that weighs more than the gap between the bounds must be false. Without a gap, the level is done. */
  private hardenAndAdvance(): void {
    const { objective, optima, solver } = this;
    const harden = (literal: number) =>
      solver.parts.store.require(IntVector.from([literal ^ 1, this.guard ^ 1]));
    while (!objective.isClosed()) {
      const gap = objective.upper[optima.length] - this.softs.lowerBound;
      if (gap === 0) this.softs.addDelayed();
      this.softs.prune(Math.max(gap, 0), harden);
      this.reportLowerBound();
      if (gap !== 0 || optima.length + 1 === objective.upper.length) return;
      optima.push(this.softs.lowerBound);
      this.softs = new SoftLiterals(solver, objective.sums, optima.length);
      this.stratum = Infinity;
      this.lowerStratum();
    }
  }

  private takeCore(): void {
    const { search, engine } = this.solver;
    const assumptions = search.assumptions.data;
    const indices = failedAssumptions(this.solver, this.base);
    const core = indices.map((index) => assumptions[index]);
    if (core.length > 2 && this.mayMinimise()) {
      this.minimiser = new CoreMinimiser(this.solver, this.base, core);
      return;
    }
    this.payFor(core);
    // The assumptions before the core stay on the trail.
    for (const index of indices) {
      if (this.softs.weightOf(assumptions[index] ^ 1) >= this.stratum) continue;
      engine.backtrack(index);
      assumptions[index] = TRUE_LITERAL;
    }
  }

  private mayMinimise(): boolean {
    return this.minimisingTicks < MINIMISING_SHARE * (this.ticks + MINIMISING_CREDIT);
  }

  private endMinimising(): void {
    if (this.minimiser) this.payFor(Int32Array.from(this.minimiser.core()));
    this.minimiser = undefined;
    this.needsAssumptions = true;
  }

  private payFor(core: Int32Array): void {
    this.softs.payFor(core.map((assumption) => assumption ^ 1));
    this.solver.engine.counters.tally('Cores');
    this.reportLowerBound();
    if (this.softs.lowerBound >= this.objective.upper[this.optima.length]) this.needsAssumptions = true;
  }

  private reportLowerBound(): void {
    const proved = [...this.optima, this.softs.lowerBound];
    this.objective.raise(this.objective.upper.map((_, level) => proved[level] ?? 0));
  }
}
