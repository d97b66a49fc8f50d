import { availableParallelism } from 'node:os';
import {
  cancelJobs,
  counted,
  loadResults,
  localExecutor,
  overallSection,
  readSuite,
  REDO_KINDS,
  refuseQueuedJobs,
  runSuite,
  slurmExecutor,
  toText,
  troubleSections,
  type RedoKind,
  type RunOptions,
} from '@regatta/bench';
import {
  countOption,
  EXIT_ERROR,
  EXIT_OK,
  conclude,
  folderArgument,
  listOption,
  pathOption,
  readScoreboard,
  repeatedOption,
  tell,
  warn,
  type Command,
} from './command';
import { showProgress } from './progress';

interface RunArguments {
  readonly suite: string;
  readonly out: string;
  readonly jobs?: number;
  readonly slurm?: boolean;
  readonly sbatch?: string[];
  readonly detach?: boolean;
  readonly from?: string;
  readonly cache?: string;
  readonly redo?: RedoKind[];
  readonly solver?: string[];
  readonly instance?: string[];
}

export const runCommand: Command = (parser, finish) =>
  parser.command(
    'run <suite>',
    'Run a suite, or what is missing of it',
    (command) =>
      command.positional('suite', { describe: 'a YAML file', type: 'string', demandOption: true }).options({
        out: { ...pathOption('out', 'the folder for the results'), alias: 'o', demandOption: true },
        jobs: {
          ...countOption(
            'jobs',
            'the cores to fill (default: all); with --slurm, the most tasks of an array at once',
          ),
          alias: 'j',
        },
        slurm: { describe: 'run as Slurm job arrays', type: 'boolean' },
        sbatch: {
          ...repeatedOption('an argument for sbatch, as in --sbatch=--partition=short'),
          implies: 'slurm',
        },
        detach: { describe: 'submit the jobs and return', type: 'boolean', implies: 'slurm' },
        from: pathOption(
          'from',
          'a folder with the files that the suite names by address; nothing is downloaded',
        ),
        cache: pathOption(
          'cache',
          'where such files are kept (default: $REGATTA_CACHE, or ~/.cache/regatta)',
        ),
        redo: listOption('redo', `run again what has a result: ${REDO_KINDS.join(', ')}`, REDO_KINDS),
        solver: { ...repeatedOption('redo only this solver; * stands for anything'), implies: 'redo' },
        instance: { ...repeatedOption('redo only this instance; * stands for anything'), implies: 'redo' },
      }),
    async (argv) => finish(await run(argv)),
  );

export const cancelCommand: Command = (parser) =>
  parser.command(
    'cancel <dir>',
    "Cancel a run's Slurm jobs, keeping its results",
    (command) => command.positional('dir', folderArgument()),
    ({ dir }) => {
      // Refuses a folder that is no run's.
      loadResults(dir);
      tell(`Cancelled ${counted(cancelJobs(dir), 'Slurm task')}.`);
    },
  );

async function run(argv: RunArguments): Promise<number> {
  const suite = readSuite(argv.suite, argv.cache);
  const executor = executorFor(argv);
  const redo = argv.redo && { kinds: argv.redo, solvers: argv.solver, instances: argv.instance };
  const progress = showProgress();
  const missing = await untilSignalled((abort) =>
    runSuite(suite, { out: argv.out, from: argv.from, executor, redo, abort, ...progress }).finally(
      progress.stop,
    ),
  );

  const board = readScoreboard(argv.out);
  const ranking = missing === 0 ? [overallSection(board)] : [];
  const sections = [...ranking, ...troubleSections(board.runs)];
  if (sections.length > 0) process.stdout.write(toText(sections));
  if (missing === 0) return conclude(board);

  const state = argv.detach ? 'left to Slurm' : 'not done';
  tell(`${counted(missing, 'run')} ${state}. The same command${redo ? ' without --redo' : ''} resumes.`);
  return conclude(board) || (argv.detach ? EXIT_OK : EXIT_ERROR);
}

function executorFor({ slurm, sbatch, detach, jobs, out }: RunArguments): RunOptions['executor'] {
  if (slurm) return slurmExecutor({ sbatch, detach, throttle: jobs });
  refuseQueuedJobs(out);
  const cores = availableParallelism();
  if (jobs && jobs > cores) warn(`--jobs is lowered to ${cores}, the cores of this machine`);
  return localExecutor(Math.min(jobs ?? cores, cores));
}

async function untilSignalled<T>(work: (abort: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stop = () => controller.abort();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  try {
    return await work(controller.signal);
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
}
