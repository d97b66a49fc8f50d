import { resolve } from 'node:path';
import { digestOf } from '../digest';
import type { Measures, Plan, PlannedRun, RunId, Suite } from '../plan';
import { fillCommand } from './command';
import { inputsOf } from './inputs';
import type { Launch } from './limited-process';

/** All that a worker needs for one run. */
export interface Task extends Launch {
  readonly id: RunId;
  readonly setup: string;
  readonly threads: number;
  /** What `{files}` stands for: the files, and the constants before them. */
  readonly inputs: readonly string[];
  readonly files: readonly string[];
  /** Whether its solution is checked. */
  readonly checks: boolean;
  readonly measures?: Measures;
  /** The absolute path of the results folder. */
  readonly out: string;
}

export function setupOf(
  { solver, instance }: PlannedRun,
  { timeLimit, memoryLimit, measures }: Plan,
): string {
  const parts = [solver.command, solver.threads, solver.version, instance.digest, timeLimit, memoryLimit];
  // What few suites have comes last, so that stored results keep their digests.
  const rare = JSON.stringify({ check: solver.check, measures });
  return digestOf(rare === '{}' ? parts : [...parts, rare]);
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
    inputs,
    files: instance.ground ? inputs : inputs.slice(-instance.files.length),
    checks: solver.check !== false,
    measures: plan.measures,
    out: resolve(out),
    folder,
    timeLimit,
    memoryLimit,
  };
}
