/** The few Slurm commands that we need. Jobs are found by name, which is known before they are submitted. */
import { spawn, spawnSync } from 'node:child_process';
import { RegattaError } from '@regatta/base';
import { hasCode } from '../store/files';

const DEFAULT_MAX_ARRAY_SIZE = 1001;

/** What sbatch says at MaxJobCount, before it tries again for minutes, and at a user's or an account's limit. */
const RETRYING = /sleeping and retrying|queue full/i;
const FULL = /(Max|Grp)SubmitJob|temporarily unavailable/i;
/** This alone may as well mean that the job is too long or too wide. */
const AGAINST_POLICY = /job submit limit/i;

/** These narrow what squeue shows and what scancel ends. The SBATCH_ variables are the user's to set. */
function environment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^S(QUEUE|CANCEL)_/.test(name)));
}

function failure(program: string, error: Error | undefined, errors: string | undefined): RegattaError {
  const cause =
    error && hasCode(error, 'ENOENT') ? 'it is not on the PATH' : errors?.trim() || error?.message;
  return new RegattaError('input', `Slurm's ${program} failed: ${cause ?? 'it was interrupted'}`);
}

function slurm(program: string, args: readonly string[]): string {
  const options = { encoding: 'utf8', maxBuffer: 2 ** 28, env: environment() } as const;
  const { error, status, stdout, stderr } = spawnSync(program, args, options);
  if (status === 0) return stdout;
  throw failure(program, error, stderr);
}

/** The most tasks that one array may have. */
export function largestArray(): number {
  const config = slurm('scontrol', ['show', 'config']);
  const settingOf = (pattern: RegExp, usual: number) => Number(pattern.exec(config)?.[1] ?? usual);
  const largest = Math.min(
    settingOf(/^MaxArraySize\s*=\s*(\d+)/m, DEFAULT_MAX_ARRAY_SIZE),
    settingOf(/^SchedulerParameters\s*=.*\bmax_array_tasks=([1-9]\d*)/im, Infinity),
    settingOf(/^MaxJobCount\s*=\s*([1-9]\d*)/m, Infinity),
  );
  if (largest === 0)
    throw new RegattaError('input', 'this cluster allows no job arrays: its MaxArraySize is 0');
  return largest;
}

/** A submission that a limit on the number of jobs may have stopped. */
export interface Refusal {
  readonly error: RegattaError;
  readonly isSurelyFull: boolean;
}

/** Throws if Slurm refuses the job for a cause that waiting cannot mend. */
export async function submit(options: readonly string[], script: string): Promise<Refusal | undefined> {
  const sbatch = spawn('sbatch', options, { env: environment(), stdio: ['pipe', 'ignore', 'pipe'] });
  let errors = '';
  let startError: Error | undefined;
  sbatch.on('error', (error) => (startError = error));
  sbatch.stdin.on('error', () => {}).end(script);
  sbatch.stderr.setEncoding('utf8').on('data', (text: string) => {
    errors += text;
    // It would insist on the whole array, while a part may fit.
    if (RETRYING.test(errors)) sbatch.kill();
  });
  if ((await new Promise((resolve) => sbatch.on('close', resolve))) === 0) return undefined;
  const error = failure('sbatch', startError, errors);
  const isSurelyFull = RETRYING.test(errors) || FULL.test(errors);
  if (isSurelyFull || AGAINST_POLICY.test(errors)) return { error, isSurelyFull };
  throw error;
}

export interface ArrayTask {
  readonly name: string;
  readonly index: number;
  /** Whether Slurm is clearing up after it. It then leaves the queue, or is pending again if it was requeued. */
  readonly isCompleting: boolean;
}

/** The tasks of the named job arrays that are still in the queue. */
export function queuedTasks(names: readonly string[]): ArrayTask[] {
  if (names.length === 0) return [];
  const options = ['--noheader', '--all', '--array', '--format=%j %K %T', `--name=${names.join(',')}`];
  const lines = slurm('squeue', options).match(/^\S+ \d+ \S+/gm) ?? [];
  return lines
    .map((line) => line.split(' '))
    .map(([name, index, state]) => ({ name, index: Number(index), isCompleting: state === 'COMPLETING' }));
}

export function cancel(name: string): void {
  slurm('scancel', [`--name=${name}`]);
}
