import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTuning, toMarkdown, toText, tune, tuningSections } from '@regatta/bench';
import { conclude, countOption, EXIT_ERROR, EXIT_OK, tell, type Command } from './command';
import { EXECUTION_OPTIONS, executorFor, untilSignalled, type Execution } from './execution';
import { showProgress } from './progress';

interface TuneArguments extends Execution {
  readonly file: string;
  readonly seed?: number;
}

export const tuneCommand: Command = (parser, finish) =>
  parser.command(
    'tune <file>',
    "Search a solver's options by racing, and test the winner against the default",
    (command) =>
      command.positional('file', { describe: 'a YAML file', type: 'string', demandOption: true }).options({
        ...EXECUTION_OPTIONS,
        seed: countOption('seed', "the seed of the tuner's draws (default: 1)"),
      }),
    async (argv) => finish(await run(argv)),
  );

async function run(argv: TuneArguments): Promise<number> {
  const { file, cache, out, from, seed = 1 } = argv;
  const tuning = readTuning(file, cache);
  const executor = executorFor(argv);
  const progress = showProgress();
  const tuned = await untilSignalled((abort) =>
    tune(tuning, { out, from, seed, executor, abort, ...progress }).finally(progress.stop),
  );
  if (!tuned) {
    tell('Tuning is not done. The same command resumes.');
    return EXIT_ERROR;
  }
  const sections = tuningSections(tuning, tuned);
  writeFileSync(join(out, 'tuning.md'), toMarkdown(sections));
  process.stdout.write(toText(sections));
  return tuned.test ? conclude(tuned.test) : EXIT_OK;
}
