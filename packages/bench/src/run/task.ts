import { digestOf } from '../digest';
import type { Limits, PlannedRun, RunId, Suite } from '../plan';
import { fillCommand } from './command';
import { inputsOf } from './inputs';
import type { Launch } from './limited-process';

/** All that a worker needs for one run. */
export interface Task extends Launch {
  readonly id: RunId;
  readonly setup: string;
  readonly threads: number;
  /** The file to check `v` lines against. */
  readonly formula?: string;
}

export function setupOf({ solver, instance }: PlannedRun, { timeLimit, memoryLimit }: Limits): string {
  return digestOf([solver.command, solver.threads, solver.version, instance.digest, timeLimit, memoryLimit]);
}

export function taskOf(run: PlannedRun, { folder, plan }: Suite, out: string): Task {
  const { id, solver, instance } = run;
  const { timeLimit, memoryLimit } = plan;
  const inputs = inputsOf(instance, folder, out);
  const values = { seed: id.seed, threads: solver.threads, timeLimit, memoryLimit: memoryLimit ?? 0 };
  return {
    id,
    setup: setupOf(run, plan),
    threads: solver.threads,
    command: fillCommand(solver.command, inputs, values),
    formula: inputs.length === 1 ? inputs[0] : undefined,
    folder,
    timeLimit,
    memoryLimit,
  };
}
