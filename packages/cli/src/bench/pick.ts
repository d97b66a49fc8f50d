import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pickLanes, portfolioFileOf, teamFileOf } from '@regatta/bench';
import { countOption, folderArgument, pathOption, readScoreboard, tell, warn, type Command } from './command';

interface PickArguments {
  readonly dir: string;
  readonly lanes: number;
  readonly outside?: boolean;
  readonly out?: string;
}

export const pickCommand: Command = (parser) =>
  parser.command(
    'pick <dir>',
    'Write the configurations that do best together as a portfolio file',
    (command) =>
      command.positional('dir', folderArgument()).options({
        lanes: { ...countOption('lanes', 'how many configurations to choose'), demandOption: true },
        outside: {
          describe:
            "choose among outside solvers too, and write a suite's solvers (default: if none is Regatta)",
          type: 'boolean',
        },
        out: {
          ...pathOption('out', 'the file to write (default: DIR/portfolio.txt or DIR/team.yaml)'),
          alias: 'o',
        },
      }),
    (argv) => pick(argv),
  );

function pick(argv: PickArguments): void {
  const board = readScoreboard(argv.dir);
  const { plan, races } = board;
  const outside = argv.outside ?? plan.solvers.every(({ options }) => !options);
  const out = argv.out ?? join(argv.dir, outside ? 'team.yaml' : 'portfolio.txt');
  const lanes = pickLanes(board, argv.lanes, outside);
  const { text, warnings } = outside
    ? { text: teamFileOf(lanes, races.length), warnings: [] }
    : portfolioFileOf(lanes, races.length);
  writeFileSync(out, text);
  process.stdout.write(text);
  if (races.some(({ entries }) => entries.some(({ status }) => status === 'missing'))) {
    warn('the run is incomplete, and what is missing counts as unsolved');
  }
  for (const warning of warnings) warn(warning);
  tell(`Wrote ${out}.${outside ? '' : ` Use it with --portfolio=${out} --threads=${argv.lanes}`}`);
}
