/** Runs configurations on instances, keeps what came of it, and counts what that cost. */
import { groupBy, sum } from '../collections';
import { keyOf, type Instance, type Solver } from '../plan';
import type { Result } from '../result';
import type { Executor, ExecutorContext } from '../run/executor';
import { taskOf, type Task } from '../run/task';
import { judge, type Judged } from '../score/judge';
import type { Configuration } from './space';
import type { Tuning } from './tuning';

export interface Candidate {
  readonly configuration: Configuration;
  readonly words: readonly string[];
  readonly solver: Solver;
}

export interface Trial {
  readonly instance: Instance;
  readonly seed: number;
}

export interface Request {
  readonly candidate: Candidate;
  readonly trial: Trial;
  /** Seconds. Below the suite's limit, the run is capped. */
  readonly limit: number;
}

/** Runs were stopped, or Slurm lost them. */
export class Unfinished extends Error {}

const keyFor = ({ solver }: Candidate, { instance, seed }: Trial) =>
  keyOf({ solver: solver.name, instance: instance.name, seed, repeat: 1 });

export class Arena {
  runs = 0;
  seconds = 0;
  cappedRuns = 0;

  private readonly attempts = new Map<string, { result: Result; limit: number }>();
  /** By instance. */
  private rivals = new Map<string, Judged[]>();
  private judged = new Map<string, Judged>();

  constructor(
    private readonly tuning: Tuning,
    private readonly executor: Executor,
    private readonly context: ExecutorContext,
  ) {}

  /** How many more runs the budget is likely to pay for. */
  get runsLeft(): number {
    const { unit, amount } = this.tuning.budget;
    if (unit === 'runs') return amount - this.runs;
    return Math.floor((amount - this.seconds) / Math.max(this.seconds / this.runs || 0, 0.001));
  }

  /** Whether the run was not made yet, or was capped at less than is now wanted. */
  isNeeded({ candidate, trial, limit }: Request): boolean {
    const earlier = this.attempts.get(keyFor(candidate, trial));
    return !earlier || (earlier.result.outcome === 'timeout' && earlier.limit < limit);
  }

  /** What the folder holds already is not run again, but is charged, so a resumed tuning takes the same course. */
  async run(requests: readonly Request[]): Promise<void> {
    const { store } = this.context;
    const needed = requests.filter((request) => this.isNeeded(request));
    const tasks = needed.map((request) => this.taskFor(request));
    const missing = tasks.filter(({ id }) => !store.get(keyOf(id)));
    if (missing.length > 0) await this.executor(missing, this.context);
    for (const [index, { candidate, trial, limit }] of needed.entries()) {
      const result = store.get(keyOf(tasks[index].id));
      if (!result) throw new Unfinished();
      this.attempts.set(keyFor(candidate, trial), {
        result: { ...result, solver: candidate.solver.name },
        limit,
      });
      this.runs++;
      this.seconds += result.seconds;
      if (result.outcome === 'timeout' && limit < this.tuning.suite.plan.timeLimit) this.cappedRuns++;
    }
    const results = Array.from(this.attempts.values(), ({ result }) => result);
    const runs = judge({ plan: this.tuning.suite.plan, results });
    this.rivals = groupBy(runs, (run) => run.instance);
    this.judged = new Map(runs.map((run) => [keyOf(run), run]));
  }

  runOf(candidate: Candidate, trial: Trial): Judged {
    const run = this.judged.get(keyFor(candidate, trial));
    if (!run) throw new Error(`'${candidate.solver.name}' has not run on ${trial.instance.name}`);
    return run;
  }

  lossesOf(candidate: Candidate, trials: readonly Trial[]): number[] {
    return trials.map((trial) =>
      this.tuning.objective.lossOf(
        this.runOf(candidate, trial),
        this.attempts.get(keyFor(candidate, trial))?.limit ?? this.tuning.suite.plan.timeLimit,
        this.rivals.get(trial.instance.name) ?? [],
      ),
    );
  }

  /** The best first. Ties keep their order. */
  ranked(candidates: readonly Candidate[], trials: readonly Trial[]): Candidate[] {
    const totals = candidates.map((candidate) => ({
      candidate,
      loss: sum(this.lossesOf(candidate, trials)),
    }));
    return totals.sort((a, b) => a.loss - b.loss).map(({ candidate }) => candidate);
  }

  /** A run is stored under its whole setup, so none is ever outdated. */
  private taskFor({ candidate: { solver }, trial: { instance, seed }, limit }: Request): Task {
    const { suite } = this.tuning;
    const id = { solver: solver.name, instance: instance.name, seed, repeat: 1 };
    const task = taskOf({ id, solver, instance }, suite, this.context.store.folder);
    // The solver is told the full limit, as it might otherwise search differently.
    return {
      ...task,
      id: { ...id, solver: `${solver.name} (${task.setup}, ${limit} s)` },
      timeLimit: limit,
      sources: undefined,
    };
  }
}
