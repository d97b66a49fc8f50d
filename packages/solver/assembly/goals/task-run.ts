/** One task on a solver, from its assumptions to its end. */
import { Input, Ints } from '@regatta/base/assembly';
import { negate, Problem, TRUE_LITERAL, variableOf } from '@regatta/ir/assembly';
import { Slot } from '../core/propagator';
import { signOf } from '../decisions/heuristic';
import { Strategy } from '../options';
import { Parts } from '../parts';
import { isRelaxable, Relaxation } from '../relaxation/relaxation';
import { Consequences } from './consequences';
import { CoreGuided } from './core-guided';
import { Enumeration } from './enumeration';
import { Goal, Outcome } from './goal';
import { Objective } from './objective';
import { Optimisation } from './optimisation';

const enum GoalName {
  Enumerate,
  Optimise,
  Brave,
  Cautious,
}

export class Task {
  readonly goal: GoalName;
  readonly project: bool;
  readonly hasSequel: bool;

  constructor(input: Input) {
    this.goal = input.choice('goal', 'enumerate optimise brave cautious');
    this.project = input.flag('project');
    this.hasSequel = input.flag('hasSequel');
  }
}

export class TaskRun {
  readonly objective: Objective;
  private readonly goal: Goal;
  private hasModel: bool = false;

  constructor(
    private readonly parts: Parts,
    problem: Problem,
    readonly task: Task,
  ) {
    const guard = assume(parts, problem.assumptions(), task.hasSequel);
    const objective = (this.objective = new Objective(parts.engine, problem.objective(), guard));
    const optimises = task.goal === GoalName.Optimise;
    parts.search.brancher = createRelaxation(parts, problem, objective, optimises);
    this.goal = createGoal(parts, problem, task, objective);
    if (optimises || parts.options.optHeu) this.preferCheapValues(objective.sums.items);
  }

  run(deadline: f64): Outcome {
    const outcome = this.objective.isClosed() ? Outcome.Exhausted : this.goal.run(deadline);
    this.hasModel = outcome === Outcome.Model;
    return outcome;
  }

  /** Moves on from the model on the trail, if there is one. This waits until the driver has read the model. */
  leaveModel(): void {
    if (!this.hasModel) return;
    this.hasModel = false;
    this.parts.restarter.onModel();
    this.goal.passModel();
  }

  settleShown(index: i32): void {
    if (this.goal instanceof Consequences) (this.goal as Consequences).settle(index);
  }

  split(): Ints | null {
    this.leaveModel();
    return this.enumeration().split();
  }

  /** A model on the trail is forgotten, so that it can be found again. */
  adopt(path: Ints): void {
    this.hasModel = false;
    this.enumeration().adopt(path);
  }

  end(): void {
    const engine = this.parts.engine;
    engine.backtrack(0);
    engine.install(Slot.Costs, null);
    engine.install(Slot.Relaxation, null);
    engine.install(Slot.Consequences, null);
    this.parts.search.brancher = null;
    this.parts.demands.reset();
    this.parts.phases.forced.fill(0);
  }

  private enumeration(): Enumeration {
    if (!(this.goal instanceof Enumeration)) throw new Error('Only an enumeration has parts');
    return this.goal as Enumeration;
  }

  /** Where levels disagree about a variable, the most significant wins. */
  private preferCheapValues(costly: Ints): void {
    const signs = this.parts.options.optHeu ? this.parts.phases.forced : this.parts.phases.initial;
    for (let index = costly.length - 1; index >= 0; index--)
      signs[variableOf(costly[index])] = signOf(negate(costly[index]));
  }
}

/**
 * Returns the guard: a literal that all the task's constraints, and so all that is learnt from them, are
 * conditional on. With a sequel it is a private variable, whose clauses go when the task ends.
 */
function assume(parts: Parts, literals: Ints, hasSequel: bool): i32 {
  if (!hasSequel) {
    for (let index = 0; index < literals.length; index++)
      parts.store.requireIf(TRUE_LITERAL, literals[index]);
    return TRUE_LITERAL;
  }
  const guard = parts.variables.addPrivate();
  parts.assumptions.literals.push(guard);
  parts.assumptions.literals.append(literals, 0, literals.length);
  return guard;
}

function createGoal(parts: Parts, problem: Problem, task: Task, objective: Objective): Goal {
  const engine = parts.engine;
  const search = parts.search;
  const assumptions = parts.assumptions;
  const options = parts.options;
  if (task.goal === GoalName.Enumerate) {
    const projection = task.project ? problem.projection() : null;
    return new Enumeration(engine, search, assumptions, parts.store, parts.demands, options, projection);
  }
  if (task.goal === GoalName.Optimise) {
    const usesCores = options.optStrategy !== Strategy.BranchAndBound && objective.sums.count > 0;
    const cores = usesCores
      ? new CoreGuided(engine, search, assumptions, parts.variables, parts.store, objective)
      : null;
    return new Optimisation(engine, search, parts.phases, objective, cores, assumptions.count, options);
  }
  const sought = problem.shown();
  if (task.goal === GoalName.Cautious) {
    for (let index = 0; index < sought.length; index++) sought[index] = negate(sought[index]);
  }
  return new Consequences(
    engine,
    search,
    assumptions,
    parts.phases,
    sought,
    objective.guard,
    !options.noLookback,
  );
}

function createRelaxation(
  parts: Parts,
  problem: Problem,
  objective: Objective,
  optimises: bool,
): Relaxation | null {
  const use = parts.options.relaxation;
  if (!isRelaxable(problem, objective, use)) return null;
  return new Relaxation(
    parts.engine,
    parts.assumptions,
    parts.heuristic,
    parts.demands,
    parts.random,
    problem,
    objective,
    optimises,
    use,
  );
}
