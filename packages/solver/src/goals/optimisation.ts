/**
 * Finds ever cheaper models. Branch and bound just goes on under the tightened bound, and is good at finding;
 * core-guided search is good at proving. By default they take turns, over the same learnt clauses.
 */
import type { Outcome } from '../lane-contract';
import type { Solver } from '../solver';
import { CoreGuided } from './core-guided';
import { outcomeOf } from './goal';
import type { Goal } from './goal';
import type { Objective } from './objective';

const FIRST_TURN_TICKS = 2_000_000;
const TURN_GROWTH = 1.25;

export class Optimisation implements Goal {
  private readonly base: number;
  private readonly cores: CoreGuided | undefined;
  /** `cores`, during its turns. */
  private activeCores: CoreGuided | undefined = undefined;
  private turnTicks = FIRST_TURN_TICKS;
  private turnEnd = Infinity;

  constructor(
    private readonly solver: Solver,
    private readonly objective: Objective,
    guard: number,
  ) {
    const { optStrategy } = solver.options;
    this.base = solver.search.assumptions.length;
    const usesCores = optStrategy !== 'bb' && objective.upper.length > 0;
    this.cores = usesCores ? new CoreGuided(solver, objective, guard, this.base) : undefined;
    if (optStrategy === 'usc') this.activate(this.cores);
    if (optStrategy === 'both') this.turnEnd = solver.engine.counters.ticks + this.turnTicks;
  }

  run(deadline: number): Outcome | undefined {
    if (this.solver.engine.counters.ticks >= this.turnEnd) this.changeTurn();
    const end = Math.min(deadline, this.turnEnd);
    const outcome = this.activeCores ? this.activeCores.run(end) : outcomeOf(this.solver.search.run(end));
    return outcome === 'paused' ? undefined : outcome;
  }

  passModel(): void {
    this.objective.tighten(this.objective.costs(), false);
    this.solver.parts.decider.phases.noteModel();
    if (this.activeCores) this.activeCores.passModel();
    else if (this.solver.options.restartOnModel) this.solver.engine.backtrack(this.base);
  }

  private changeTurn(): void {
    this.cores?.suspend();
    this.activate(this.activeCores ? undefined : this.cores);
    this.turnTicks *= TURN_GROWTH;
    const share = this.activeCores?.claimTurn() ?? 1;
    this.turnEnd = this.solver.engine.counters.ticks + share * this.turnTicks;
  }

  private activate(cores: CoreGuided | undefined): void {
    this.activeCores = cores;
    this.objective.enforce(cores === undefined);
  }
}
