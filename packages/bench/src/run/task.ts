import { resolve } from 'node:path';
import { digestOf } from '../digest';
import type { Instance, Measures, Plan, PlannedRun, RunId, Suite } from '../plan';
import { fillCommand } from './command';
import { inputsOf, sourcesOf } from './inputs';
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
  /** Whether it must count all answers. */
  readonly counts: boolean;
  /** The instance's own constants and files, if its ground size is wanted. */
  readonly sources?: readonly string[];
  readonly measures?: Measures;
  /** The absolute path of the results folder. */
  readonly out: string;
}

const COUNTING_OPTIONS = ['--models=0', '--opt-mode=optN'];

/** Any solver shows that there is none. */
function countsAnswers({ answers = 0 }: Instance): boolean {
  return answers > 0;
}

export function setupOf(
  { solver, instance }: PlannedRun,
  { timeLimit, memoryLimit, measures }: Plan,
): string {
  const parts = [solver.command, solver.threads, solver.version, instance.digest, timeLimit, memoryLimit];
  // What few suites have comes last, so that stored results keep their digests.
  const rare = JSON.stringify({
    check: solver.check,
    measures,
    counts: countsAnswers(instance) || undefined,
  });
  return digestOf(rare === '{}' ? parts : [...parts, rare]);
}

export function taskOf(run: PlannedRun, suite: Suite, out: string): Task {
  const { folder, plan } = suite;
  const { id, solver, instance } = run;
  const { timeLimit, memoryLimit } = plan;
  const inputs = inputsOf(instance, suite, out);
  const counts = countsAnswers(instance);
  const values = {
    seed: id.seed,
    threads: solver.threads,
    timeLimit,
    memoryLimit: memoryLimit ?? 0,
    models: counts ? 0 : 1,
  };
  const implied = counts && solver.options ? COUNTING_OPTIONS : [];
  return {
    id,
    setup: setupOf(run, plan),
    threads: solver.threads,
    command: fillCommand(solver.command.toSpliced(1, 0, ...implied), inputs, values),
    inputs,
    files: instance.ground ? inputs : inputs.slice(-instance.files.length),
    checks: solver.check !== false,
    counts,
    sources: sourcesOf(instance, suite),
    measures: plan.measures,
    out: resolve(out),
    folder,
    timeLimit,
    memoryLimit,
  };
}
