import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { bundlePath } from '@regatta/base';
import { GRACE_SECONDS } from '../run/limited-process';
import type { Task } from '../run/task';
import { jsonFilesIn, writeAtomically } from '../store/files';
import { submit, type Refusal } from './client';

/** Slurm's own limits are only a backstop: they leave room for the worker and for checking the answer. */
const SPARE_MINUTES = 6;
const SPARE_MEGABYTES = 512;

/** The tasks of one job array, which all need the same cores. Its file exists while it may be in the queue. */
export interface Batch {
  readonly name: string;
  /** The absolute path of the results folder. */
  readonly out: string;
  readonly tasks: readonly Task[];
}

export interface SubmitOptions {
  /** The most tasks of one array that run at once. */
  readonly throttle?: number;
  /** Further arguments for sbatch, which override ours. */
  readonly sbatch?: readonly string[];
}

export const slurmFolder = (out: string) => resolve(out, 'slurm');
const batchPath = (out: string, name: string) => join(slurmFolder(out), `${name}.json`);

export function batchNames(out: string): string[] {
  return jsonFilesIn(slurmFolder(out)).map((file) => basename(file, '.json'));
}

export function readBatch(path: string): Batch {
  return JSON.parse(readFileSync(path, 'utf8')) as Batch;
}

export function tasksOfBatch(out: string, name: string): readonly Task[] {
  return readBatch(batchPath(out, name)).tasks;
}

export function forgetBatch(out: string, name: string): void {
  rmSync(batchPath(out, name), { force: true });
}

/** The batch file is written first, so that no crash leaves jobs in the queue that we do not know of. */
export async function submitBatch(
  out: string,
  tasks: readonly Task[],
  { throttle, sbatch = [] }: SubmitOptions,
): Promise<Refusal | undefined> {
  const batch: Batch = { name: `regatta-${randomBytes(6).toString('hex')}`, out: resolve(out), tasks };
  const path = batchPath(out, batch.name);
  mkdirSync(slurmFolder(out), { recursive: true });
  writeAtomically(path, JSON.stringify(batch));

  const [{ threads, memoryLimit }] = tasks;
  const timeLimit = tasks.reduce((longest, task) => Math.max(longest, task.timeLimit), 0);
  const options = [
    '--nodes=1',
    '--ntasks=1',
    `--cpus-per-task=${threads}`,
    `--time=${Math.ceil((timeLimit + GRACE_SECONDS) / 60) + SPARE_MINUTES}`,
    ...(memoryLimit && !asksForMemory(sbatch) ? [`--mem=${memoryLimit + SPARE_MEGABYTES}M`] : []),
    // Slurm expands % in this path, so the script opens its log itself.
    '--output=/dev/null',
    ...sbatch,
    `--job-name=${batch.name}`,
    `--array=0-${tasks.length - 1}${throttle ? `%${throttle}` : ''}`,
  ];
  const refusal = await submit(options, batchScript(path, join(slurmFolder(out), 'errors.log')));
  if (refusal) forgetBatch(out, batch.name);
  return refusal;
}

/** Slurm takes only one of its three ways to ask for memory. */
function asksForMemory(sbatch: readonly string[]): boolean {
  const variables = ['SBATCH_MEM_PER_CPU', 'SBATCH_MEM_PER_GPU'];
  return sbatch.some((word) => word.startsWith('--mem-per-')) || variables.some((name) => process.env[name]);
}

export function batchScript(batchFile: string, log: string): string {
  const command = [process.execPath, bundlePath('bench-worker.cjs'), batchFile].map(quoted).join(' ');
  return `#!/bin/sh\nexec ${command} 2>>${quoted(log)}\n`;
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}
