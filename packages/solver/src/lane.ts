/** The solver behind the `Lane` contract. */
import type { Settings } from '@regatta/base';
import type { Model, Problem } from '@regatta/ir';
import { Flag } from './core/arena';
import { ClauseQueue } from './core/clause-queue';
import { Consequences } from './goals/consequences';
import { Enumeration } from './goals/enumeration';
import { TaskRun } from './goals/task-run';
import type { TaskData } from './goals/task-run';
import type { Lane, LaneCounters, LaneHooks, Outcome, Task } from './lane-contract';
import { asUsed } from './learning/glue';
import { configure } from './options/configuration';
import { Solver } from './solver';

/** Throws a `RegattaError` if the settings are invalid or contradict each other. */
export function createLane(settings: Settings, hooks: LaneHooks = {}): Lane {
  return new SolverLane(new Solver(configure(settings), hooks));
}

class SolverLane implements Lane {
  private data: TaskData | undefined = undefined;
  private running: TaskRun | undefined = undefined;
  private readonly imports = new ClauseQueue();
  private modelBuffer: Model = new Uint8Array(0);

  constructor(private readonly solver: Solver) {}

  load(problem: Problem): void {
    this.endTask();
    this.solver.load(problem);
    this.keep(problem);
  }

  replace(problem: Problem): void {
    this.dropTask();
    this.imports.clear();
    this.solver.replace(problem);
    this.keep(problem);
  }

  begin(task: Task): void {
    if (!this.data) throw new Error('A task needs a problem');
    this.endTask();
    this.running = new TaskRun(this.solver, this.data, task);
  }

  run(ticks: number): Outcome {
    const { current } = this;
    const { counters } = this.solver.engine;
    const deadline = counters.ticks + ticks;
    current.leaveModel();
    this.imports.moveTo(this.solver.parts.store);
    do {
      const outcome = current.objective.isClosed() ? 'exhausted' : current.goal.run(deadline);
      if (outcome === 'model') current.noteModel();
      if (outcome) return outcome;
    } while (counters.ticks < deadline);
    return 'paused';
  }

  model(): Model {
    const { modelBuffer } = this;
    const { values } = this.solver.engine.trail;
    for (let variable = 0; variable < modelBuffer.length; variable++)
      modelBuffer[variable] = +(values[variable << 1] > 0);
    return modelBuffer;
  }

  costs(): number[] {
    return this.current.objective.costs();
  }

  boundCosts(costs: readonly number[], inclusive: boolean): void {
    this.current.objective.tighten(costs, inclusive);
  }

  lowerBound(): readonly number[] | undefined {
    return this.running?.objective.lower;
  }

  raiseLowerBound(costs: readonly number[]): void {
    this.current.objective.raise(costs);
  }

  settleShown(index: number): void {
    const { goal } = this.current;
    if (goal instanceof Consequences) goal.settle(index);
  }

  split(): Int32Array | undefined {
    this.current.leaveModel();
    return this.enumeration().split();
  }

  adopt(path: Int32Array): void {
    this.current.dropModel();
    this.enumeration().adopt(path);
  }

  importClause(literals: Int32Array, start: number, end: number, glue: number): void {
    if (this.solver.options.noLookback) return;
    this.imports.add(literals, start, end, asUsed(Flag.Learnt | Flag.Imported, glue));
  }

  forget({ learnt, heuristic }: { learnt: boolean; heuristic: boolean }): void {
    this.endTask();
    if (learnt) this.imports.clear();
    if (learnt) this.solver.parts.collector.removeLearnt();
    if (heuristic) this.solver.forgetHeuristic();
  }

  counters(): LaneCounters {
    return this.solver.engine.counters.snapshot();
  }

  private get current(): TaskRun {
    if (!this.running) throw new Error('No task has begun');
    return this.running;
  }

  private enumeration(): Enumeration {
    const { current } = this;
    if (!(current.goal instanceof Enumeration)) throw new Error('Only an enumeration has parts');
    return current.goal;
  }

  private keep(problem: Problem): void {
    this.data = problem;
    this.modelBuffer = new Uint8Array(problem.variableCount);
  }

  private endTask(): void {
    if (this.running?.task.hasSequel === false) throw new Error('The last task was to have no sequel');
    this.dropTask();
  }

  private dropTask(): void {
    this.running?.end();
    this.running = undefined;
    this.solver.reset();
  }
}
