import {
  mergeResults,
  reportSections,
  runsTable,
  scoreboardOf,
  toCsv,
  toMarkdown,
  toText,
  writeReports,
  type Scoreboard,
} from '@regatta/bench';
import { choiceOption, conclude, folderArgument, pathOption, tell, warn, type Command } from './command';

const FORMATS = {
  text: (board: Scoreboard) => toText(reportSections(board)),
  markdown: (board: Scoreboard) => toMarkdown(reportSections(board)),
  csv: (board: Scoreboard) => toCsv(runsTable(board)),
};

export const reportCommand: Command = (parser, finish) =>
  parser.command(
    'report <dirs..>',
    'Print the ranking of one or more folders, and write it as HTML, Markdown and CSV',
    (command) =>
      command.positional('dirs', { ...folderArgument('folders of results'), array: true }).options({
        format: choiceOption('format', 'what to print', ['text', 'markdown', 'csv']),
        out: {
          ...pathOption('out', 'the folder to write to (default: DIR, if there is only one)'),
          alias: 'o',
        },
      }),
    ({ dirs, format = 'text', out = dirs.length === 1 ? dirs[0] : undefined }) => {
      const board = scoreboardOf(mergeResults(dirs, out ?? '.', warn));
      const paths = out && writeReports(board, out);
      process.stdout.write(FORMATS[format](board));
      tell(paths ? `Wrote ${paths.join(', ')}` : 'Add --out DIR to write this as HTML, Markdown and CSV.');
      finish(conclude(board));
    },
  );
