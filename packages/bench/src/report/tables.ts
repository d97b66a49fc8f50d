import { counted, groupBy } from '../collections';
import type { RunId } from '../plan';
import { COUNTERS } from '../result';
import { isRejected, type Judged } from '../score/judge';
import type { Scoreboard } from '../score/scoreboard';
import { rankingOf, type Ranking, type Score } from '../score/standings';
import { matrixSections, uncertaintySections } from './analysis';
import { uncheckedAnswers } from './caveats';
import { numberColumns, textColumns, type Section, type Table } from './document';

const MOST_LISTED_FAILURES = 10;

export function describeRun({ solver, instance, seed }: RunId): string {
  return `${solver} on ${instance} (seed ${seed})`;
}

export function rankingTable({ standings, virtualBest }: Ranking): Table {
  const optimises = virtualBest.anytime !== undefined;
  const cellsOf = ({ solved, par2, anytime }: Score) =>
    [String(solved), par2.toFixed(2)].concat(anytime?.toFixed(3) ?? []);
  return {
    columns: [
      ...numberColumns('Rank'),
      ...textColumns('Solver'),
      ...numberColumns('Solved', 'PAR-2', ...(optimises ? ['Anytime'] : []), 'Unique', 'Wrong'),
    ],
    rows: [
      ...standings.map((it) => [
        String(it.rank),
        it.solver,
        ...cellsOf(it),
        String(it.unique),
        String(it.wrong),
      ]),
      ['', 'virtual best', ...cellsOf(virtualBest), '', ''],
    ],
  };
}

function familyRankings({ plan, races }: Scoreboard): [string, Ranking][] {
  return [...groupBy(races, (race) => race.family)].map(([family, members]) => [
    family,
    rankingOf(members, plan),
  ]);
}

/** How the results were measured, and what to keep in mind when reading them. */
export function conditionsOf({ plan, runs }: Scoreboard): string[] {
  const { instances, solvers, seeds, repeats, timeLimit, memoryLimit } = plan;
  const sizes = [
    counted(solvers.length, 'solver'),
    counted(instances.length, 'instance'),
    counted(seeds.length, 'seed'),
  ];
  if (repeats > 1) sizes.push(`the median of ${repeats} repeats`);
  const missing = solvers.length * instances.length * seeds.length * repeats - runs.length;
  return [
    `${sizes.join(', ')}. Limit: ${timeLimit} s${memoryLimit ? ` and ${memoryLimit} MB` : ''} a run.`,
    ...[...new Set(runs.map((run) => run.machine))].map((machine) => `Machine: ${machine}.`),
    ...(missing > 0 ? [`Incomplete: ${counted(missing, 'run')} without a result, counted as unsolved.`] : []),
    ...uncheckedAnswers(runs),
  ];
}

/** Every wrong answer, and the first failures. */
export function troubleSections(runs: readonly Judged[]): Section[] {
  const wrong = new Set(runs.filter(isRejected).map(describeTrouble));
  const failed = [
    ...new Set(runs.filter((run) => run.status === 'error' || run.message).map(describeTrouble)),
  ];
  const unlisted = failed.splice(MOST_LISTED_FAILURES).length;
  if (unlisted > 0) failed.push(`and ${unlisted} more`);
  const sections = [
    { heading: 'Wrong answers', items: [...wrong] },
    { heading: 'Failed runs', items: failed },
  ];
  return sections.filter(({ items }) => items.length > 0);
}

export function describeTrouble(run: Judged): string {
  return `${run.status.toUpperCase()}: ${describeRun(run)}: ${run.complaint ?? run.message}`;
}

export function overallSection(board: Scoreboard): Section {
  const table = rankingTable(rankingOf(board.races, board.plan));
  return { heading: `Ranking: ${board.plan.name}`, paragraphs: conditionsOf(board), table };
}

export function reportSections(board: Scoreboard): Section[] {
  const families = familyRankings(board).map(([family, ranking]) => ({
    heading: `Family ${family} (${counted(ranking.races, 'race')})`,
    table: rankingTable(ranking),
  }));
  const { races, plan } = board;
  const analysis = [...uncertaintySections(races, plan), ...matrixSections(races, plan)];
  return [overallSection(board), ...analysis, ...families, ...troubleSections(board.runs)];
}

const NAMING_COLUMNS = ['solver', 'instance', 'family', 'status', 'verdict'];
const NUMBER_COLUMNS = ['seed', 'repeat', 'cost', 'seconds', 'cpu_seconds', 'megabytes', ...COUNTERS];
/** All but the suite's own measures. */
export const RUN_COLUMNS = [
  ...NAMING_COLUMNS,
  ...NUMBER_COLUMNS,
  'note',
  'answers',
  'ground_lines',
  'rules',
  'output',
];

/** One row a run. The columns after `note` are there only if they have something to hold. */
export function runsTable({ plan, runs }: Scoreboard): Table {
  const families = new Map(plan.instances.map(({ name, family }) => [name, family]));
  const readings: [string, (run: Judged) => number | undefined][] = [
    ['answers', (run) => run.answers],
    ['ground_lines', (run) => run.groundLines],
    ['rules', (run) => run.rules],
  ];
  for (const name of Object.keys(plan.measures ?? {})) readings.push([name, (run) => run.measures?.[name]]);
  const further = readings.filter(([, read]) => runs.some((run) => read(run) !== undefined));
  const hasOutput = runs.some((run) => run.output);
  return {
    columns: [
      ...textColumns(...NAMING_COLUMNS),
      ...numberColumns(...NUMBER_COLUMNS),
      ...textColumns('note'),
      ...numberColumns(...further.map(([name]) => name)),
      ...(hasOutput ? textColumns('output') : []),
    ],
    rows: runs.map((run) =>
      [
        ...[run.solver, run.instance, families.get(run.instance), run.status, run.verdict],
        ...[run.seed, run.repeat, run.cost?.join(' '), run.seconds, run.cpuSeconds, run.megabytes],
        ...COUNTERS.map((counter) => run.counters?.[counter]),
        run.complaint ?? run.message,
        ...further.map(([, read]) => read(run)),
        ...(hasOutput ? [run.output] : []),
      ].map((value) => String(value ?? '')),
    ),
  };
}
