/**
 * Has the search check what was found on the weighted clauses, which may be only a part of the constraints. So each
 * model comes from the search, whoever thought of it.
 */
import { IntVector, Signs } from '@regatta/base/assembly';
import { negate, positive, Problem } from '@regatta/ir/assembly';
import { Counters } from '../../core/counters';
import { Fixings } from '../fixings';
import { Outcome, outcomeOf } from '../goal';
import { BoundUse, Objective } from '../objective';
import { WeightedClauses, weightedClausesOf } from './weighted-clauses';

const CHECKING_CONFLICTS: f64 = 1000;
const SETUP_TICKS_PER_WORD: f64 = 3;

export class Proposals {
  /** Whether one has failed. The clauses are then of no use. */
  hasFailed: bool = false;
  private made: WeightedClauses | null = null;
  private pendingCost: f64 = Infinity;
  private readonly literals: IntVector = new IntVector();

  /** `assumed` are the task's assumptions. */
  constructor(
    private readonly counters: Counters,
    private readonly problem: Problem,
    private readonly objective: Objective,
    private readonly fixings: Fixings,
    private readonly assumed: IntVector,
  ) {}

  get formula(): WeightedClauses {
    if (!this.made) {
      this.made = weightedClausesOf(this.problem, this.objective.sums, this.assumed);
      this.counters.ticks += SETUP_TICKS_PER_WORD * this.problem.clauseWords;
    }
    return this.made!;
  }

  /** The most that a proposal may cost. */
  get bound(): f64 {
    return this.objective.upper[0];
  }

  /** Until a model as cheap is known. */
  get isPending(): bool {
    return this.pendingCost <= this.bound;
  }

  /** `values` are by literal of the formula; a variable without one is false. */
  propose(values: Signs, cost: f64): void {
    const formula = this.formula;
    const literals = this.literals;
    literals.clear();
    for (let variable = 0; variable < formula.variables.length; variable++)
      literals.push(positive(formula.variables.data[variable]) ^ i32(values[positive(variable)] <= 0));
    for (let index = 0; index < formula.indicators.length; index++)
      literals.push(negate(formula.indicators.data[index]));
    this.pendingCost = cost;
    this.objective.use(BoundUse.Nearby);
    this.fixings.assume(literals, 0, CHECKING_CONFLICTS);
  }

  check(deadline: f64): Outcome {
    if (!this.fixings.isOver) return outcomeOf(this.fixings.run(deadline));
    this.hasFailed = true;
    this.withdraw();
    return Outcome.Again;
  }

  withdraw(): void {
    this.pendingCost = Infinity;
    this.fixings.end();
  }
}
