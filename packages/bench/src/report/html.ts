import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { bundlePath } from '@regatta/base';
import type { Entry, Scoreboard } from '../score/scoreboard';
import { rankingOf } from '../score/standings';
import { timingWarnings } from './caveats';
import { numberColumns, textColumns } from './document';
import type { PageData, PageEntry } from './page-data';
import { conditionsOf, familyRankings, rankingTable, troubleSections } from './tables';

/** One file that loads nothing. Users' text is only in the JSON, and the script shows it as text nodes. */
export function toHtml(board: Scoreboard): string {
  const script = readFileSync(bundlePath('bench-page.js'), 'utf8');
  const style = readFileSync(bundlePath('bench-page.css'), 'utf8');
  const scriptHash = createHash('sha256').update(script).digest('base64');
  const data = JSON.stringify(pageDataOf(board)).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>Regatta report</title>
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript. The same ranking is in report.md.</noscript>
<script type="application/json" id="data">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}

function pageDataOf(board: Scoreboard): PageData {
  const { plan, races, runs } = board;
  const ranking = rankingOf(races, plan);
  const order = ranking.standings.map(({ solver }) => plan.solvers.findIndex(({ name }) => name === solver));
  return {
    title: plan.name,
    conditions: [...conditionsOf(board), ...timingWarnings(runs).map((text) => `Warning: ${text}`)],
    timeLimit: plan.timeLimit,
    solvers: order.map((solver) => plan.solvers[solver].name),
    races: races.map(({ instance, family, seed, entries }) => ({
      name: plan.seeds.length > 1 ? `${instance} (seed ${seed})` : instance,
      family,
      entries: order.map((solver) => pageEntryOf(entries[solver])),
    })),
    ranking: rankingTable(ranking),
    families: familyRankings(board).map(([name, ranking]) => ({ name, ranking: rankingTable(ranking) })),
    troubles: troubleSections(runs),
    setups: {
      columns: [...textColumns('Solver', 'Command', 'Version'), ...numberColumns('Threads')],
      rows: plan.solvers.map(({ name, command, version, threads }) => [
        name,
        command.join(' '),
        version,
        `${threads}`,
      ]),
    },
  };
}

function pageEntryOf({ status, par2, cost, run }: Entry): PageEntry {
  return {
    status,
    seconds: status === 'solved' ? par2 : undefined,
    cost: cost?.join(' '),
    output: run?.output,
  };
}
