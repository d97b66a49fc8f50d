import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Scoreboard } from '../score/scoreboard';
import { rankingOf } from '../score/standings';
import { timingWarnings } from './caveats';
import { toCsv, toMarkdown } from './document';
import { toHtml } from './html';
import { rankingTable, reportSections, runsTable } from './tables';

/** Writes the report in every form, and returns the paths. */
export function writeReports(board: Scoreboard, folder: string): string[] {
  const warnings = timingWarnings(board.runs).map((text) => ({ heading: 'Warning', paragraphs: [text] }));
  const files = {
    'report.html': toHtml(board),
    'report.md': toMarkdown([...reportSections(board), ...warnings]),
    'report.csv': toCsv(runsTable(board)),
    'ranking.csv': toCsv(rankingTable(rankingOf(board.races, board.plan))),
  };
  mkdirSync(folder, { recursive: true });
  return Object.entries(files).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  });
}
