/**
 * Finds ever cheaper models. Branch and bound just goes on under the tightened bound, and is good at finding;
 * core-guided search is good at proving. By default they take turns, over the same learnt clauses.
 */
import { Engine } from '../core/engine';
import { Phases } from '../decisions/phases';
import { Options, Strategy } from '../options';
import { Search } from '../search';
import { CoreGuided } from './core-guided';
import { Goal, Outcome, outcomeOf } from './goal';
import { Objective } from './objective';

const FIRST_TURN_TICKS: f64 = 2_000_000;
const TURN_GROWTH = 1.25;

export class Optimisation implements Goal {
  /** `cores`, during its turns. */
  private activeCores: CoreGuided | null = null;
  private turnTicks: f64 = FIRST_TURN_TICKS;
  private turnEnd: f64 = Infinity;

  /** `base` is the number of assumptions that belong to the task. */
  constructor(
    private readonly engine: Engine,
    private readonly search: Search,
    private readonly phases: Phases,
    private readonly objective: Objective,
    private readonly cores: CoreGuided | null,
    private readonly base: i32,
    private readonly options: Options,
  ) {
    if (options.optStrategy === Strategy.Cores) this.activate(cores);
    if (options.optStrategy === Strategy.Both) this.turnEnd = engine.counters.ticks + FIRST_TURN_TICKS;
  }

  run(deadline: f64): Outcome {
    if (this.engine.counters.ticks >= this.turnEnd) this.changeTurn();
    const end = min(deadline, this.turnEnd);
    const cores = this.activeCores;
    const outcome = cores ? cores.run(end) : outcomeOf(this.search.run(end));
    return outcome === Outcome.Paused ? Outcome.Again : outcome;
  }

  passModel(): void {
    this.objective.tighten(this.objective.costs(), false);
    this.phases.noteModel();
    if (this.activeCores) this.activeCores!.passModel();
    else if (this.options.restartOnModel) this.engine.backtrack(this.base);
  }

  private changeTurn(): void {
    if (this.cores) this.cores!.suspend();
    const cores = this.activeCores === null ? this.cores : null;
    this.activate(cores);
    this.turnTicks *= TURN_GROWTH;
    this.turnEnd = this.engine.counters.ticks + (cores ? cores.claimTurn() : 1) * this.turnTicks;
  }

  private activate(cores: CoreGuided | null): void {
    this.activeCores = cores;
    this.objective.enforce(cores === null);
  }
}
