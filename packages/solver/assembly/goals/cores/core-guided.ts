/**
 * Optimises from below: assumes that nothing more has to be paid, and raises the lower bound by each set of
 * assumptions that fails. It takes the levels in turn, and within one the heavy literals first (Ansótegui et al.).
 */
import { copyInto, FloatVector, IntVector, zeros } from '@regatta/base/assembly';
import { negate, TRUE_LITERAL } from '@regatta/ir/assembly';
import { Assumptions } from '../../assumptions';
import { ClauseStore } from '../../core/clause-store';
import { Engine } from '../../core/engine';
import { Search, Status } from '../../search';
import { Outcome, outcomeOf } from '../goal';
import { BoundUse, Objective } from '../objective';
import { OptimisationOptions, Shrinking } from '../options';
import { Tactic } from '../tactic';
import { Charges } from './charges';
import { CoreMinimiser } from './core-minimiser';
import { CoreShrinker, Trials } from './core-shrinker';
import { findExclusions } from './exclusions';
import { Exhauster } from './exhauster';
import { Pace } from './pace';
import { PrefixShrinker } from './prefix-shrinker';
import { SoftLiterals } from './soft-literals';

/** Each stratum takes in the weights down to this share of its heaviest. */
const STRATUM_SPAN = 0.5;
/** Minimising cores may take this share of the work, as if that had started at the credit. */
const MINIMISING_SHARE = 0.5;
const MINIMISING_CREDIT: f64 = 2_000_000;
/** Turns are long while the cores' pace would close the gap within so many doublings of their work. */
const NEAR_DOUBLINGS: f64 = 4;
const NEAR_SHARE: f64 = 2;
/** They are short beyond so many, and shorter while the relaxation, or another lane, has proved more. */
const FAR_DOUBLINGS: f64 = 8;
const SLOW_SHARE = 0.25;
const LAGGING_SHARE = 0.1;
/** Cores end some problems at once, so they have long turns for their first work. */
const EARLY_TICKS: f64 = 2_000_000;
const EARLY_SHARE = 3;

export class CoreGuided implements Tactic {
  /** The number of assumptions that belong to the task. */
  private readonly base: i32 = this.assumptions.count;
  /** The least costs of the levels that are done. */
  private readonly optima: FloatVector = new FloatVector();
  private softs: SoftLiterals = new SoftLiterals(this.store, this.charges, this.objective.sums, 0);
  /** Literals of at least this weight are assumed false. */
  private stratum: f64 = Infinity;
  private needsExclusions: bool = this.options.findsExclusions;
  private needsAssumptions: bool = true;
  private minimiser: CoreShrinker | null = null;
  /** The work so far, and the part of it that went into minimising. */
  private ticks: f64 = 0;
  private minimisingTicks: f64 = 0;
  private pace: Pace = new Pace();

  constructor(
    private readonly engine: Engine,
    private readonly search: Search,
    private readonly assumptions: Assumptions,
    private readonly charges: Charges,
    private readonly store: ClauseStore,
    private readonly objective: Objective,
    private readonly options: OptimisationOptions,
  ) {
    this.lowerStratum();
  }

  run(deadline: f64): Outcome {
    const objective = this.objective;
    const counters = this.engine.counters;
    const before = counters.ticks;
    if (this.minimiser && (this.minimiser!.isDone() || !this.mayMinimise())) this.endMinimising();
    if (this.needsExclusions) this.payForExclusions();
    if (!this.minimiser && this.options.exhaustsCores) this.startExhausting();
    if (this.needsAssumptions && !this.minimiser) this.assumeSofts();
    if (this.needsExclusions) return Outcome.Again;
    if (objective.isClosed()) return Outcome.Exhausted;
    const minimiser = this.minimiser;
    const status = minimiser ? minimiser.run(deadline) : this.search.run(deadline);
    this.ticks += counters.ticks - before;
    if (minimiser) this.minimisingTicks += counters.ticks - before;

    if (status === Status.Refuted && this.engine.trail.level >= this.base) this.takeCore();
    else if (status === Status.Model && !objective.admits(objective.costs())) this.passModel();
    else return outcomeOf(status);
    return Outcome.Again;
  }

  /** Unless only a core's were tried, the assumptions can all hold, so there must be more of them. */
  passModel(): void {
    if (this.minimiser) return;
    if (!this.softs.addDelayed()) this.lowerStratum();
    this.needsAssumptions = true;
  }

  endTurn(): void {
    this.assumptions.dropFrom(this.base);
    this.endMinimising();
  }

  beginTurn(): f64 {
    this.objective.use(BoundUse.Nowhere);
    const lower = this.objective.lower;
    const lowerBound = this.softs.lowerBound;
    const doublings = this.pace.doublingsFor(this.gap() + 1, this.ticks, lowerBound);
    if (this.ticks < EARLY_TICKS) return EARLY_SHARE;
    if (doublings <= NEAR_DOUBLINGS) return NEAR_SHARE;
    if (lower && lowerBound < lower[this.optima.length]) return LAGGING_SHARE;
    return doublings <= FAR_DOUBLINGS ? 1 : SLOW_SHARE;
  }

  /** Between the bounds of the present level. */
  private gap(): f64 {
    return this.objective.upper[this.optima.length] - this.softs.lowerBound;
  }

  private lowerStratum(): void {
    const heaviest = this.options.stratifies ? this.softs.heaviestBelow(this.stratum) : 0;
    this.stratum = Math.max(1, Math.ceil(STRATUM_SPAN * heaviest));
  }

  private assumeSofts(): void {
    this.assumptions.dropFrom(this.base);
    this.needsAssumptions = false;
    if (!this.options.isDisjoint) this.softs.addDelayed();
    this.hardenAndAdvance();
    const literals = this.softs.literals;
    for (let index = 0; index < literals.length; index++) {
      const literal = literals.data[index];
      if (this.softs.weightOf(literal) >= this.stratum) this.assumptions.literals.push(negate(literal));
    }
    this.engine.counters.spend(literals.length);
  }

  /** A literal that weighs more than the gap between the bounds must be false. Without a gap, the level is done. */
  private hardenAndAdvance(): void {
    const objective = this.objective;
    while (!objective.isClosed()) {
      const gap = this.gap();
      if (gap === 0) this.softs.addDelayed();
      this.softs.harden(Math.max(gap, 0), objective.guard);
      this.reportLowerBound();
      if (gap !== 0 || this.optima.length + 1 === objective.upper.length) return;
      this.optima.push(this.softs.lowerBound);
      this.softs = new SoftLiterals(this.store, this.charges, objective.sums, this.optima.length);
      this.needsExclusions = this.options.findsExclusions;
      this.pace = new Pace();
      this.stratum = Infinity;
      this.lowerStratum();
    }
  }

  private payForExclusions(): void {
    this.needsExclusions = false;
    this.needsAssumptions = true;
    const groups = findExclusions(this.engine, this.softs.literals);
    if (groups.length === 0) return;
    for (let index = 0; index < groups.length; index++) this.softs.payForAllButOne(groups[index]);
    this.engine.counters.tally('Exclusions', groups.length);
    this.stratum = Infinity;
    this.lowerStratum();
  }

  private startExhausting(): void {
    const untried = this.softs.untried;
    if (!this.mayMinimise()) untried.clear();
    while (untried.length > 0 && !this.minimiser) {
      const literal = untried.pop();
      if (this.softs.weightOf(literal) > 0) this.minimiser = new Exhauster(this.newTrials(), literal);
    }
  }

  private newTrials(): Trials {
    return new Trials(this.engine, this.search, this.assumptions, this.base, this.options);
  }

  private takeCore(): void {
    const assumptions = this.assumptions;
    const indices = assumptions.core(this.base);
    const core = assumptions.literalsAt(indices);
    this.minimiser = this.shrinkerFor(core);
    if (this.minimiser) return;
    this.payFor(core);
    // The assumptions before the core stay on the trail.
    for (let place = 0; place < indices.length; place++) {
      const index = indices.data[place];
      if (this.softs.weightOf(negate(assumptions.at(index))) >= this.stratum) continue;
      this.engine.backtrack(index);
      assumptions.literals.data[index] = TRUE_LITERAL;
    }
  }

  private shrinkerFor(core: IntVector): CoreShrinker | null {
    const shrinking = this.options.shrinking;
    const smallest = shrinking === Shrinking.Budgeted ? 2 : 1;
    if (shrinking === Shrinking.None || core.length <= smallest || !this.mayMinimise()) return null;
    const trials = this.newTrials();
    if (shrinking === Shrinking.Budgeted || shrinking === Shrinking.Minimal)
      return new CoreMinimiser(trials, core);
    return new PrefixShrinker(trials, shrinking, core);
  }

  private mayMinimise(): bool {
    if (this.options.shrinking !== Shrinking.Budgeted) return true;
    return this.minimisingTicks < MINIMISING_SHARE * (this.ticks + MINIMISING_CREDIT);
  }

  private endMinimising(): void {
    const minimiser = this.minimiser;
    this.minimiser = null;
    this.needsAssumptions = true;
    if (!minimiser || minimiser.core().length === 0) return;
    this.payFor(minimiser.core());
    if (!(minimiser instanceof Exhauster)) return;
    this.engine.counters.tally('Exhausted counts');
    this.softs.addDelayed();
  }

  private payFor(core: IntVector): void {
    const literals = core.toArray();
    for (let index = 0; index < literals.length; index++) literals[index] = negate(literals[index]);
    this.softs.payFor(literals);
    this.engine.counters.tally('Cores');
    this.engine.counters.tally('Core literals', core.length);
    this.reportLowerBound();
    if (this.gap() <= 0 || !this.options.isDisjoint) this.needsAssumptions = true;
  }

  private reportLowerBound(): void {
    const proved = zeros<f64>(this.objective.upper.length);
    copyInto(proved, 0, this.optima.data, 0, this.optima.length);
    proved[this.optima.length] = this.softs.lowerBound;
    this.objective.raise(proved);
  }
}
