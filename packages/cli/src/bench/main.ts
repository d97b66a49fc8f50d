/** `regatta bench`. It is bundled apart, so that solving never pays for loading it. */
import { RegattaError } from '@regatta/base';
import yargs from 'yargs/yargs';
import { EXIT_OK } from './command';
import { compareCommand } from './compare';
import { pickCommand } from './pick';
import { reportCommand } from './report';
import { cancelCommand, runCommand } from './run';
import { tuneCommand } from './tune';

/** Returns the exit code, and throws if the command cannot be carried out. */
export async function runBenchCommand(args: string[]): Promise<number> {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', ignoreClosedPipe);
  let exitCode = EXIT_OK;
  const parser = yargs(args)
    .scriptName('regatta bench')
    .usage('Competitions, comparisons of configurations and a regression gate.\n\nUsage: $0 COMMAND')
    .epilogue('Exit code: 0 done, 1 error, 3 a wrong answer or a regression.')
    .parserConfiguration({ 'greedy-arrays': false, 'nargs-eats-options': true, 'dot-notation': false })
    .locale('en')
    .demandCommand(1, 'name a command: run, report, tune, pick, compare or cancel')
    .recommendCommands()
    .strict()
    .version(false)
    .alias('help', 'h')
    .exitProcess(false)
    .fail((message, error) => {
      throw message ? new RegattaError('option', `${message}\nSee 'regatta bench --help'.`) : error;
    });
  for (const addCommand of [
    runCommand,
    reportCommand,
    tuneCommand,
    pickCommand,
    compareCommand,
    cancelCommand,
  ]) {
    addCommand(parser, (code) => (exitCode = code));
  }
  try {
    await parser.parseAsync();
  } catch (error) {
    // A folder that cannot be written, or a full disk, is no fault of ours.
    throw error instanceof Error && 'syscall' in error ? new RegattaError('input', error.message) : error;
  }
  return exitCode;
}

/** A reader such as `head` may leave early; the work and the exit code stay the same. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}
