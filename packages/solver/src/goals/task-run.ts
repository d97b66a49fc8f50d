/** One task on a solver, from its assumptions to its end. */
import { IntVector } from '@regatta/base';
import { TRUE_LITERAL } from '@regatta/ir';
import type { Problem } from '@regatta/ir';
import { Slot } from '../core/propagator';
import { signOf } from '../decisions/phases';
import type { Task } from '../lane-contract';
import type { LinearParts } from '../relaxation/linearise';
import { relaxationFor } from '../relaxation/relaxation';
import type { Solver } from '../solver';
import { Consequences } from './consequences';
import { Enumeration } from './enumeration';
import type { Goal } from './goal';
import { Objective } from './objective';
import { Optimisation } from './optimisation';

export type TaskData = Pick<Problem, 'assumptions' | 'objective' | 'shown' | 'projection'> & LinearParts;

export class TaskRun {
  readonly objective: Objective;
  readonly goal: Goal;
  private hasModel = false;

  constructor(
    private readonly solver: Solver,
    data: TaskData,
    readonly task: Task,
  ) {
    const guard = this.assume(data.assumptions);
    this.objective = new Objective(solver.engine, data.objective, guard);
    solver.search.guide = relaxationFor(solver, data, {
      objective: this.objective,
      guard,
      optimises: task.goal === 'optimise',
    });
    this.goal = this.createGoal(data, guard);
    if (task.goal === 'optimise' || solver.options.optHeu) this.preferCheapValues(data.objective.items);
  }

  noteModel(): void {
    this.hasModel = true;
  }

  /** Forgets that there is a model on the trail, so that it can be found again. */
  dropModel(): void {
    this.hasModel = false;
  }

  /** Moves on from the model on the trail, if there is one. This waits until the driver has read the model. */
  leaveModel(): void {
    if (!this.hasModel) return;
    this.hasModel = false;
    this.solver.parts.restarter.onModel();
    this.goal.passModel();
  }

  end(): void {
    const { engine, parts } = this.solver;
    engine.backtrack(0);
    for (const slot of [Slot.Costs, Slot.Relaxation, Slot.Consequences]) engine.install(slot, undefined);
    parts.restarter.isEnabled = true;
    parts.decider.allowsTargets = true;
    parts.decider.phases.forced.fill(0);
  }

  /**
   * Returns the guard: a literal that all the task's constraints, and so all that is learnt from them, are
   * conditional on. With a sequel it is a private variable, whose clauses go when the task ends.
   */
  private assume(assumptions: Int32Array): number {
    const { solver } = this;
    if (!this.task.hasSequel) {
      for (const literal of assumptions) solver.parts.store.require(IntVector.from([literal]));
      return TRUE_LITERAL;
    }
    const guard = solver.addPrivateVariable();
    solver.search.assumptions.push(guard);
    solver.search.assumptions.append(assumptions, 0, assumptions.length);
    return guard;
  }

  private createGoal({ shown, projection }: TaskData, guard: number): Goal {
    const { solver, task } = this;
    if (task.goal === 'enumerate') return new Enumeration(solver, task.project ? projection : undefined);
    if (task.goal === 'optimise') return new Optimisation(solver, this.objective, guard);
    return new Consequences(solver, guard, shown, task.goal === 'brave' ? 0 : 1);
  }

  /** Where levels disagree about a variable, the most significant wins. */
  private preferCheapValues(costly: Int32Array): void {
    const { phases } = this.solver.parts.decider;
    const signs = this.solver.options.optHeu ? phases.forced : phases.initial;
    for (const literal of costly.toReversed()) signs[literal >> 1] = signOf(literal ^ 1);
  }
}
