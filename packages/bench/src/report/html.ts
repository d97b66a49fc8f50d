import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { bundlePath } from '@regatta/base';
import { groupBy } from '../collections';
import { counterMeasure, MEMORY, ownMeasure, SIZES, type Measure } from '../compare/measures';
import { COUNTERS } from '../result';
import { partsOfName } from '../score/matrices';
import type { Entry, Race, Scoreboard } from '../score/scoreboard';
import { rankingOf } from '../score/standings';
import { matrixSections, uncertaintySections } from './analysis';
import { timingWarnings } from './caveats';
import { numberColumns, textColumns } from './document';
import type { PageData, PageEntry, PageTables } from './page-data';
import { shortNames } from './short-names';
import { conditionsOf, rankingTable, troubleSections } from './tables';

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
  const order = rankingOf(races, plan).standings.map(({ solver }) =>
    plan.solvers.findIndex(({ name }) => name === solver),
  );
  const solvers = order.map((solver) => plan.solvers[solver].name);
  const names = shortNames(plan.instances);
  const own = Object.keys(plan.measures ?? {}).map((name) => ownMeasure(name, 'other'));
  const figures = [MEMORY, ...COUNTERS.map(counterMeasure), ...SIZES, ...own].filter(({ read }) =>
    runs.some((run) => read(run) !== undefined),
  );
  const tablesOf = (some: readonly Race[]): PageTables => ({
    ranking: rankingTable(rankingOf(some, plan)),
    analysis: [...uncertaintySections(some, plan), ...matrixSections(some, plan)],
  });
  return {
    title: plan.name,
    conditions: [...conditionsOf(board), ...timingWarnings(runs).map((text) => `Warning: ${text}`)],
    timeLimit: plan.timeLimit,
    solvers,
    shortSolvers: solvers.map(partsOfName).map(({ matrix, values }) => [matrix, ...values].join(' ')),
    figures: figures.map(({ name }) => name),
    races: races.map(({ instance, family, seed, best, entries }) => ({
      name: `${names.get(instance) ?? instance}${plan.seeds.length > 1 ? ` (seed ${seed})` : ''}`,
      fullName: instance,
      family,
      best,
      entries: order.map((solver) => pageEntryOf(entries[solver], figures)),
    })),
    ...tablesOf(races),
    families: [...groupBy(races, (race) => race.family)].map(([name, members]) => ({
      name,
      ...tablesOf(members),
    })),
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

function pageEntryOf(
  { status, par2, cost, improvements, run }: Entry,
  figures: readonly Measure[],
): PageEntry {
  return {
    status,
    seconds: status === 'solved' ? par2 : undefined,
    cost,
    improvements,
    figures: figures.map(({ read }) => (run && read(run)) ?? null),
    output: run?.output,
  };
}
