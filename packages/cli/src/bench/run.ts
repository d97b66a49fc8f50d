import { existsSync } from 'node:fs';
import {
  cancelJobs,
  counted,
  loadResults,
  overallSection,
  readSuite,
  REDO_KINDS,
  resultFoldersIn,
  runSuite,
  toText,
  troubleSections,
  type RedoKind,
} from '@regatta/bench';
import {
  conclude,
  EXIT_ERROR,
  EXIT_OK,
  folderArgument,
  listOption,
  readScoreboard,
  repeatedOption,
  tell,
  type Command,
} from './command';
import { EXECUTION_OPTIONS, executorFor, untilSignalled, type Execution } from './execution';
import { showProgress } from './progress';

interface RunArguments extends Execution {
  readonly suite: string;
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
        ...EXECUTION_OPTIONS,
        detach: { describe: 'submit the jobs and return', type: 'boolean', implies: 'slurm' },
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
      const [own, races] = resultFoldersIn(dir);
      // Refuses a folder that is no run's.
      if (!existsSync(races)) loadResults(own);
      tell(`Cancelled ${counted(cancelJobs(own) + cancelJobs(races), 'Slurm task')}.`);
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
