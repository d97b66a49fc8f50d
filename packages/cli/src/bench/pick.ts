import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pickLanes, portfolioFileOf } from '@regatta/bench';
import { countOption, folderArgument, pathOption, readScoreboard, tell, warn, type Command } from './command';

export const pickCommand: Command = (parser) =>
  parser.command(
    'pick <dir>',
    'Write the configurations that do best together as a portfolio file',
    (command) =>
      command.positional('dir', folderArgument()).options({
        lanes: { ...countOption('lanes', 'how many configurations to choose'), demandOption: true },
        out: { ...pathOption('out', 'the file to write (default: DIR/portfolio.txt)'), alias: 'o' },
      }),
    ({ dir, lanes, out = join(dir, 'portfolio.txt') }) => {
      const board = readScoreboard(dir);
      const { text, warnings } = portfolioFileOf(pickLanes(board, lanes), board.races.length);
      writeFileSync(out, text);
      process.stdout.write(text);
      if (board.races.some(({ entries }) => entries.some(({ status }) => status === 'missing'))) {
        warn('the run is incomplete, and what is missing counts as unsolved');
      }
      for (const warning of warnings) warn(warning);
      tell(`Wrote ${out}. Use it with --portfolio=${out} --threads=${lanes}`);
    },
  );
