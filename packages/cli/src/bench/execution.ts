/** What `run` and `tune` share: where runs take place, and how they are stopped. */
import { availableParallelism } from 'node:os';
import {
  localExecutor,
  refuseQueuedJobs,
  resultFoldersIn,
  slurmExecutor,
  type RunOptions,
} from '@regatta/bench';
import { countOption, pathOption, repeatedOption, warn } from './command';

export const EXECUTION_OPTIONS = {
  out: { ...pathOption('out', 'the folder for the results'), alias: 'o', demandOption: true },
  jobs: {
    ...countOption(
      'jobs',
      'the cores to fill (default: all); with --slurm, the most tasks of an array at once',
    ),
    alias: 'j',
  },
  slurm: { describe: 'run as Slurm job arrays', type: 'boolean' },
  sbatch: { ...repeatedOption('an argument for sbatch, as in --sbatch=--partition=short'), implies: 'slurm' },
  from: pathOption('from', 'a folder with the files that the suite names by address; nothing is downloaded'),
  cache: pathOption('cache', 'where such files are kept (default: $REGATTA_CACHE, or ~/.cache/regatta)'),
} as const;

export interface Execution {
  readonly out: string;
  readonly jobs?: number;
  readonly slurm?: boolean;
  readonly sbatch?: string[];
  readonly detach?: boolean;
  readonly from?: string;
  readonly cache?: string;
}

export function executorFor({ slurm, sbatch, detach, jobs, out }: Execution): RunOptions['executor'] {
  if (slurm) return slurmExecutor({ sbatch, detach, throttle: jobs });
  resultFoldersIn(out).forEach(refuseQueuedJobs);
  const cores = availableParallelism();
  if (jobs && jobs > cores) warn(`--jobs is lowered to ${cores}, the cores of this machine`);
  return localExecutor(Math.min(jobs ?? cores, cores));
}

export async function untilSignalled<T>(work: (abort: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stop = () => controller.abort();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  try {
    return await work(controller.signal);
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
}
