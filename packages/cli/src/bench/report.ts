import {
  reportSections,
  runsTable,
  toCsv,
  toMarkdown,
  toText,
  writeReports,
  type Scoreboard,
} from '@regatta/bench';
import { choiceOption, conclude, folderArgument, readScoreboard, tell, type Command } from './command';

const FORMATS = {
  text: (board: Scoreboard) => toText(reportSections(board)),
  markdown: (board: Scoreboard) => toMarkdown(reportSections(board)),
  csv: (board: Scoreboard) => toCsv(runsTable(board)),
};

export const reportCommand: Command = (parser, finish) =>
  parser.command(
    'report <dir>',
    'Print the ranking, and write it as HTML, Markdown and CSV',
    (command) =>
      command
        .positional('dir', folderArgument())
        .option('format', choiceOption('format', 'what to print', ['text', 'markdown', 'csv'])),
    ({ dir, format = 'text' }) => {
      const board = readScoreboard(dir);
      const paths = writeReports(board, dir);
      process.stdout.write(FORMATS[format](board));
      tell(`Wrote ${paths.join(', ')}`);
      finish(conclude(board));
    },
  );
