/**
 * Measures the gate: how often it fails a harmless reordering, and how often it catches twice the work.
 * Usage: gate-accuracy.ts FOLDER [OPTION...], with options for Regatta. Runs in FOLDER are resumed. Needs the build.
 */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '@regatta/base';
import { compare, DEFAULT_GATE, loadResults, scoreboardOf, type Result } from '@regatta/bench';

const ROOT = join(__dirname, '..');
const REORDERINGS = 40;
const DOUBLINGS = 20;
const SEEDS = 5;
/** Breaking symmetries would spare the further sides of a colouring. */
const FIXED_OPTIONS = ['--dialect=5', '--break-symmetries=no'];
const MOST_FALSE_ALARMS = 0.05;
const LEAST_CAUGHT = 0.9;

const [folder, ...options] = process.argv.slice(2);
const linesOf = (path: string) => readFileSync(join(ROOT, 'instances', path), 'utf8').split('\n');

/** Each side must be refuted on its own. Four sides in three programs of five about double the suite's work. */
const colouring = (sides: number) => [
  `1 { side(1..${sides}) } 1.`,
  '1 { paint(S, N, C) : colour(C) } 1 :- node(N), side(S).',
  ':- edge(A, B), paint(S, A, C), paint(S, B, C).',
  'paint(S, 1, 1) :- side(S).',
  'paint(S, 2, 2) :- side(S).',
];

/** Too dense for four colours. */
function graph(nodes: number): string[] {
  const random = new Random(nodes);
  const edges = new Set(['edge(1, 2).']);
  while (edges.size < 4.7 * nodes) {
    const [a, b] = [random.below(nodes) + 1, random.below(nodes) + 1];
    if (a < b) edges.add(`edge(${a}, ${b}).`);
  }
  return [`node(1..${nodes}).`, 'colour(1..4).', ...edges];
}

/** Three proofs, an optimisation, and a search for one answer, where luck counts most. */
function programsOf(sides: number): Record<string, string[]> {
  return {
    'colouring-100.lp': [...colouring(sides), ...graph(100)],
    'colouring-105.lp': [...colouring(sides), ...graph(105)],
    'colouring-110.lp': [...colouring(sides), ...graph(110)],
    'tour.lp': [...linesOf('tour/encoding.lp'), ...linesOf('tour/9.lp')],
    'queens.lp': [...linesOf('examples/queens.lp')],
  };
}

type Results = ReturnType<typeof loadResults>;

/** Runs the suite with every rule and fact in the order that `order` seeds. */
function run(order: number, sides: number): Results {
  const place = join(folder, `${sides}-${order}`);
  const random = new Random(order);
  mkdirSync(place, { recursive: true });
  for (const [name, lines] of Object.entries(programsOf(sides))) {
    const shuffled = lines.map((line) => ({ line, key: random.next() })).sort((a, b) => a.key - b.key);
    writeFileSync(join(place, name), shuffled.map(({ line }) => `${line}\n`).join(''));
  }
  const suite = {
    instances: ['colouring-*.lp', 'tour.lp', { encoding: 'queens.lp', constants: { n: 24 } }],
    expected: { 'colouring-*.lp': 'UNSAT' },
    solvers: { regatta: { options: [...FIXED_OPTIONS, ...options], check: false } },
    seeds: SEEDS,
    timeLimit: 100,
  };
  writeFileSync(join(place, 'suite.yaml'), JSON.stringify(suite));
  const command = [join(ROOT, 'dist/regatta.cjs'), 'bench', 'run', 'suite.yaml', '--out=out', '--jobs=1'];
  execFileSync(process.execPath, command, { cwd: place, stdio: 'pipe' });
  return loadResults(join(place, 'out'));
}

function edited({ plan, results }: Results, edit: (result: Result) => Partial<Result>): Results {
  return { plan, results: results.map((result) => ({ ...result, ...edit(result) })) };
}

function doubled({ counters = {} }: Result): Partial<Result> {
  return { counters: Object.fromEntries(Object.entries(counters).map(([name, count]) => [name, 2 * count])) };
}

/** Trial i is compared with ordering i, so that no one base decides the figure. */
function shareFailed(label: string, bases: readonly Results[], trials: readonly Results[]): number {
  const gate = { ...DEFAULT_GATE, times: false };
  const comparisons = trials.map((trial, index) =>
    compare(scoreboardOf(bases[index]), scoreboardOf(trial), gate),
  );
  const failed = comparisons.filter(({ regressions }) => regressions.length > 0);
  const ratios = comparisons
    .flatMap(({ solvers }) => solvers[0].changes)
    .filter(({ measure, instance }) => measure.name === 'conflicts' && !instance)
    .map(({ ratio }) => ratio);
  const growth = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  console.log(
    `${label} (conflicts × ${growth.toFixed(2)}): ${failed.length} of ${trials.length} fail the gate`,
  );
  return failed.length / trials.length;
}

function main(): boolean {
  const bases = Array.from({ length: REORDERINGS + 1 }, (_, order) => run(order, 1));
  const reordered = bases.slice(1);
  // The larger ground program would give these away, and it is the judging of the search that is on trial.
  const withSides = (sides: number) =>
    Array.from({ length: DOUBLINGS }, (_, index) =>
      edited(run(bases.length + index, sides), () => ({ groundLines: undefined, rules: undefined })),
    );
  const falseAlarms = shareFailed('Reordered', bases, reordered);
  const caught = [
    shareFailed(
      'Reordered, with every counter doubled',
      bases,
      reordered.map((it) => edited(it, doubled)),
    ),
    shareFailed('Reordered, with three of five encodings refuting four times', bases, withSides(4)),
  ];
  shareFailed('Reordered, with three of five encodings refuting twice', bases, withSides(2));
  for (const { name } of bases[0].plan.instances) {
    const trials = reordered.map((it) =>
      edited(it, (result) => (result.instance === name ? doubled(result) : {})),
    );
    shareFailed(`Reordered, with the counters of ${name} alone doubled`, bases, trials);
  }
  return falseAlarms <= MOST_FALSE_ALARMS && caught.every((share) => share >= LEAST_CAUGHT);
}

if (!folder) console.error('Usage: gate-accuracy.ts FOLDER [OPTION...]');
process.exitCode = folder && main() ? 0 : 1;
