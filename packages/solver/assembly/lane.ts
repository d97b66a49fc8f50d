/** The solver behind `../src/lane-contract.ts`, which says what each of these does. */
import { Bytes, Ints, IntVector, withRoom, zeros } from '@regatta/base/assembly';
import { positive, Problem } from '@regatta/ir/assembly';
import { Flag } from './core/arena';
import { Outcome } from './goals/goal';
import { Task } from './goals/task';
import { TaskRun } from './goals/task-run';
import { Snapshot } from './inprocessing/snapshot';
import { asUsed } from './learning/glue';
import { Parts } from './parts';
import { Solver } from './solver';

export class Lane {
  private readonly solver: Solver = new Solver(this.parts);
  private problem: Problem | null = null;
  private running: TaskRun | null = null;
  private modelBuffer: Bytes = zeros<u8>(0);

  constructor(readonly parts: Parts) {}

  get current(): TaskRun {
    const running = this.running;
    if (!running) throw new Error('No task has begun');
    return running;
  }

  get hasTask(): bool {
    return this.running !== null;
  }

  load(problem: Problem): void {
    this.endTask();
    this.solver.load(problem);
    this.problem = problem;
  }

  replace(problem: Problem): void {
    this.dropTask();
    this.solver.replace(problem);
    this.problem = problem;
  }

  snapshot(): IntVector {
    return new Snapshot(this.parts.engine, this.problem!.roles()).clauses;
  }

  begin(task: Task): void {
    const problem = this.problem;
    if (!problem) throw new Error('A task needs a problem');
    this.endTask();
    this.running = new TaskRun(this.parts, problem, task);
  }

  /** `imports` are clauses of other lanes, each as its glue, its length and its literals. */
  run(ticks: f64, imports: Ints | null): Outcome {
    const current = this.current;
    const counters = this.parts.engine.counters;
    const deadline = counters.ticks + ticks;
    current.leaveModel();
    if (imports && !this.parts.options.noLookback) this.addImports(imports);
    do {
      const outcome = current.run(deadline);
      if (outcome !== Outcome.Again) return outcome;
    } while (counters.ticks < deadline);
    return Outcome.Paused;
  }

  /** By variable of the problem; it may be longer. */
  model(): Bytes {
    const variableCount = this.parts.journal.sharedVariables;
    const values = this.parts.engine.trail.values;
    const model = (this.modelBuffer = withRoom(this.modelBuffer, variableCount));
    for (let variable = 0; variable < variableCount; variable++)
      model[variable] = u8(values[positive(variable)] > 0);
    return model;
  }

  forget(learnt: bool, heuristic: bool): void {
    this.endTask();
    if (learnt) this.parts.collector.removeLearnt();
    if (!heuristic) return;
    this.parts.heuristic.reset();
    this.parts.moms.reset();
    this.parts.phases.reset();
  }

  private addImports(words: Ints): void {
    for (let start = 2; start <= words.length; start += words[start - 1] + 2) {
      const flags = asUsed(Flag.Learnt | Flag.Imported, words[start - 2]);
      this.parts.store.add(words, start, start + words[start - 1], flags);
      this.parts.otherScores.onOtherNogood(words, start, start + words[start - 1]);
    }
  }

  private endTask(): void {
    if (this.hasTask && !this.current.task.hasSequel) throw new Error('The last task was to have no sequel');
    this.dropTask();
  }

  private dropTask(): void {
    if (this.hasTask) this.current.end();
    this.running = null;
    this.solver.reset();
  }
}
