/** One task on a solver, from its assumptions to its end. */
import { Ints, zeros } from '@regatta/base/assembly';
import { negate, Problem, TRUE_LITERAL, variableOf } from '@regatta/ir/assembly';
import { Slot } from '../core/propagator';
import { signOf } from '../decisions/heuristic';
import { installLinearMethods } from '../linear/install';
import { Parts } from '../parts';
import { Consequences } from './consequences';
import { createGoal } from './create-goal';
import { Goal, Outcome } from './goal';
import { GuidingPath } from './guiding-path';
import { Incumbent } from './incumbent';
import { Objective } from './objective';
import { Steps } from './options';
import { GoalName, Task } from './task';

const GUARD_INDEX = 0;

export class TaskRun {
  readonly objective: Objective;
  readonly incumbent: Incumbent;
  private readonly goal: Goal;
  /** Of a goal whose space can be divided. */
  private readonly path: GuidingPath | null;
  /** The number of assumptions before the goal's own. The task's are the last of them. */
  private readonly base: i32;
  private hasModel: bool = false;

  constructor(
    private readonly parts: Parts,
    problem: Problem,
    readonly task: Task,
  ) {
    const guard = assume(parts, problem.assumptions(), task);
    this.base = parts.assumptions.count;
    const objective = (this.objective = new Objective(parts.engine, problem.objective(), guard));
    const optimises = task.goal === GoalName.Optimise;
    const options = parts.options.optimisation;
    // A bound that rests on a part of the space, or on an aim, is none on the task.
    const provesBounds = optimises && !task.isDivided && options.steps === Steps.Linear;
    installLinearMethods(parts, problem, objective, provesBounds);
    const hasParts = task.goal === GoalName.Enumerate || (optimises && task.isDivided);
    const projection = task.project ? problem.projection() : null;
    const path = (this.path = hasParts ? new GuidingPath(parts.engine, parts.assumptions, projection) : null);
    const incumbent = (this.incumbent = new Incumbent(parts.engine.trail, problem.variableCount));
    this.goal = createGoal(parts, problem, task, objective, incumbent, path);
    if ((optimises && options.startsCheap) || options.staysCheap)
      this.preferCheapValues(objective.sums.items);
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

  core(): Ints {
    const assumptions = this.parts.assumptions;
    const all = this.task.assumptions;
    if (all.length === 0 || this.parts.engine.isInconsistent) return zeros<i32>(0);
    // What rests on the guard, such as a lower bound, may rest on any assumption without saying so.
    if (!assumptions.isRefutedWithin(this.base) || assumptions.core(0).data[0] === GUARD_INDEX) return all;
    return assumptions.literalsAt(assumptions.core(this.base - all.length)).toArray();
  }

  settleShown(index: i32): void {
    if (this.goal instanceof Consequences) (this.goal as Consequences).settle(index);
  }

  split(): Ints | null {
    this.leaveModel();
    return this.path!.split();
  }

  /** A model on the trail is forgotten, so that it can be found again. */
  adopt(path: Ints): void {
    this.hasModel = false;
    this.parts.demands.allowsRestarts = true;
    this.path!.adopt(path);
  }

  end(): void {
    const engine = this.parts.engine;
    engine.backtrack(0);
    engine.install(Slot.Costs, null);
    engine.install(Slot.Cardinalities, null);
    engine.install(Slot.LearntSums, null);
    engine.install(Slot.Relaxation, null);
    engine.install(Slot.Consequences, null);
    this.parts.search.brancher = null;
    this.parts.search.resolver = this.parts.resolver;
    this.parts.demands.reset();
    this.parts.restarter.onTaskEnd();
    this.parts.decider.agenda.clear();
    this.parts.phases.forced.fill(0);
  }

  /** Where levels disagree about a variable, the most significant wins. */
  private preferCheapValues(costly: Ints): void {
    const signs = this.parts.options.optimisation.staysCheap
      ? this.parts.phases.forced
      : this.parts.phases.initial;
    for (let index = costly.length - 1; index >= 0; index--)
      signs[variableOf(costly[index])] = signOf(negate(costly[index]));
  }
}

/**
 * Returns the guard: a literal that all the task's constraints, and so all that is learnt from them, are
 * conditional on. With a sequel or a core to give it is a private variable, whose clauses go when the task ends.
 */
function assume(parts: Parts, literals: Ints, task: Task): i32 {
  if (!task.hasSequel && task.assumptions.length === 0) {
    for (let index = 0; index < literals.length; index++)
      parts.store.requireIf(TRUE_LITERAL, literals[index]);
    return TRUE_LITERAL;
  }
  const guard = parts.variables.addPrivate();
  parts.assumptions.literals.push(guard);
  parts.assumptions.literals.append(literals, 0, literals.length);
  parts.assumptions.literals.append(task.assumptions, 0, task.assumptions.length);
  return guard;
}
