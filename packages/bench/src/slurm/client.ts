/** The few Slurm commands that we need. Jobs are found by name, which is known before they are submitted. */
import { spawnSync } from 'node:child_process';
import { RegattaError } from '@regatta/base';
import { hasCode } from '../store/files';

const DEFAULT_MAX_ARRAY_SIZE = 1001;

function slurm(program: string, args: readonly string[], input?: string): string {
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status === 0) return stdout;
  const cause =
    error && hasCode(error, 'ENOENT') ? 'it is not on the PATH' : stderr?.trim() || error?.message;
  throw new RegattaError('input', `Slurm's ${program} failed: ${cause ?? 'it was interrupted'}`);
}

export function largestArray(): number {
  const config = slurm('scontrol', ['show', 'config']);
  return Number(/^MaxArraySize\s*=\s*([1-9]\d*)/m.exec(config)?.[1] ?? DEFAULT_MAX_ARRAY_SIZE);
}

export function submit(options: readonly string[], script: string): void {
  slurm('sbatch', options, script);
}

export interface ArrayTask {
  readonly name: string;
  readonly index: number;
  /** Whether it has ended or was cancelled, and Slurm is only clearing up. */
  readonly isEnding: boolean;
}

/** The tasks of the named job arrays that are still in the queue. */
export function queuedTasks(names: readonly string[]): ArrayTask[] {
  if (names.length === 0) return [];
  const options = ['--noheader', '--all', '--array', '--format=%j %K %T', `--name=${names.join(',')}`];
  const lines = slurm('squeue', options).match(/^\S+ \d+ \S+/gm) ?? [];
  return lines
    .map((line) => line.split(' '))
    .map(([name, index, state]) => ({ name, index: Number(index), isEnding: state === 'COMPLETING' }));
}

export function cancel(name: string): void {
  slurm('scancel', [`--name=${name}`]);
}
