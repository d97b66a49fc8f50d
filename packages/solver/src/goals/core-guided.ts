/**
 * Optimises from below: assumes that nothing more has to be paid, and raises the lower bound by each set of
 * assumptions that fails. It takes the levels in turn, and within one the heavy literals first (Ansótegui et al.).
 */
import { IntVector } from '@regatta/base';
import { TRUE_LITERAL } from '@regatta/ir';
import type { Outcome } from '../lane-contract';
import { Status } from '../search';
import type { Solver } from '../solver';
import { outcomeOf } from './goal';
import type { Objective } from './objective';
import { SoftLiterals } from './soft-literals';

/** Each stratum takes in the weights down to this share of its heaviest. */
const STRATUM_SPAN = 0.5;

export class CoreGuided {
  /** The least costs of the levels that are done. */
  private readonly optima: number[] = [];
  private softs: SoftLiterals;
  /** Literals of at least this weight are assumed false. */
  private stratum = Infinity;
  private needsAssumptions = true;
  private readonly core = new IntVector();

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
    if (this.needsAssumptions) this.assumeSofts();
    if (objective.isClosed()) return 'exhausted';
    const status = solver.search.run(deadline);
    if (status === Status.Refuted && solver.engine.trail.level >= this.base) return void this.takeCore();
    if (status !== Status.Model || objective.admits(objective.costs())) return outcomeOf(status);
    return void this.passModel();
  }

  /** The assumptions can all hold, so there must be more of them. */
  passModel(): void {
    if (!this.softs.addDelayed()) this.lowerStratum();
    this.needsAssumptions = true;
  }

  /** Takes the assumptions off the search, until the next `run`. */
  suspend(): void {
    this.solver.search.dropAssumptionsFrom(this.base);
    this.needsAssumptions = true;
  }

  /** Whether a better lower bound is known than the cores have given. */
  isBehind(): boolean {
    return this.softs.lowerBound < (this.objective.lower?.[this.optima.length] ?? 0);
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
    const { search, engine, parts } = this.solver;
    const { trail } = engine;
    const { core, softs } = this;
    const assumptions = search.assumptions.data;
    const failed = trail.level;
    core.clear();
    parts.causes.ofLiteral(assumptions[failed], core);
    const indices = core
      .view()
      .map((decision) => trail.levelOf(decision) - 1)
      .filter((index) => index >= this.base);
    const members = new Int32Array(indices.length + 1);
    members.set(indices);
    members[indices.length] = failed;
    members.sort();
    softs.payFor(members.map((index) => assumptions[index] ^ 1));
    engine.counters.tally('Cores');
    this.reportLowerBound();

    for (const index of members) {
      if (softs.weightOf(assumptions[index] ^ 1) >= this.stratum) continue;
      engine.backtrack(index);
      assumptions[index] = TRUE_LITERAL;
    }
    if (softs.lowerBound >= this.objective.upper[this.optima.length]) this.needsAssumptions = true;
  }

  private reportLowerBound(): void {
    const proved = [...this.optima, this.softs.lowerBound];
    this.objective.raise(this.objective.upper.map((_, level) => proved[level] ?? 0));
  }
}
