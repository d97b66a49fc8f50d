/**
 * Finds ever cheaper models. Branch and bound just goes on under the tightened bound, and is good at finding;
 * core-guided search is good at proving. By default they take turns, over the same learnt clauses.
 */
import { negate } from '@regatta/ir/assembly';
import { Assumptions } from '../assumptions';
import { Engine } from '../core/engine';
import { Decider } from '../decisions/decider';
import { Phases } from '../decisions/phases';
import { Options } from '../options';
import { Search } from '../search';
import { CoreGuided } from './cores/core-guided';
import { Descent } from './descent';
import { Goal, Outcome, outcomeOf } from './goal';
import { GuidingPath } from './guiding-path';
import { Objective } from './objective';
import { Strategy } from './options';

const FIRST_TURN_TICKS: f64 = 2_000_000;
const TURN_GROWTH = 1.25;

export class Optimisation implements Goal {
  /** `cores`, during its turns. */
  private activeCores: CoreGuided | null = null;
  private turnTicks: f64 = FIRST_TURN_TICKS;
  private turnEnd: f64 = Infinity;

  /** Of `cores`, `descent` and `path`, at most one is given. */
  constructor(
    private readonly engine: Engine,
    private readonly search: Search,
    private readonly assumptions: Assumptions,
    private readonly phases: Phases,
    private readonly decider: Decider,
    private readonly objective: Objective,
    private readonly cores: CoreGuided | null,
    private readonly descent: Descent | null,
    private readonly path: GuidingPath | null,
    private readonly options: Options,
  ) {
    if (options.optimisation.strategy === Strategy.Cores) this.activate(cores);
    if (options.optimisation.strategy === Strategy.Both)
      this.turnEnd = engine.counters.ticks + FIRST_TURN_TICKS;
  }

  run(deadline: f64): Outcome {
    if (this.engine.counters.ticks >= this.turnEnd) this.changeTurn();
    const end = min(deadline, this.turnEnd);
    const cores = this.activeCores;
    const outcome = cores ? cores.run(end) : this.branchAndBound(end);
    return outcome === Outcome.Paused ? Outcome.Again : outcome;
  }

  passModel(): void {
    this.objective.tighten(this.objective.costs(), false);
    this.phases.noteModel();
    if (this.activeCores) return this.activeCores!.passModel();
    const descends = this.options.optimisation.descendsAfterModel;
    if (descends || this.options.restartOnModel) this.engine.backtrack(this.assumptions.count);
    if (descends) this.planCheapDecisions();
  }

  private branchAndBound(deadline: f64): Outcome {
    const path = this.path;
    if (path) return path.isDone ? Outcome.Exhausted : path.follow(this.search.run(deadline));
    return this.descent ? this.descent!.run(deadline) : outcomeOf(this.search.run(deadline));
  }

  /** The most significant level comes first. */
  private planCheapDecisions(): void {
    const costly = this.objective.sums.items;
    this.decider.agenda.clear();
    for (let index = costly.length - 1; index >= 0; index--) this.decider.agenda.push(negate(costly[index]));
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
