import { groupBy } from '../collections';
import { numberColumns, textColumns, type Section } from '../report/document';
import { percent, type Comparison, type SolverComparison } from './compare';
import { counterChange, hasCounter, type Change } from './measures';

const MOST_LISTED_INSTANCES = 10;

export function comparisonSections({ solvers, regressions, notes }: Comparison): Section[] {
  const rows = solvers.flatMap(({ name, common, changes }) =>
    changes.map((change) => [
      ...[name, change.measure, String(common.length), ...cellsOf(change)],
      ...[change.allowed ? percent(change.allowed) : '', verdictOn(change)],
    ]),
  );
  const growth = solvers.flatMap(growthOf).sort((a, b) => b.change.ratio - a.change.ratio);
  const sections: Section[] = [
    {
      heading: regressions.length > 0 ? 'Benchmark comparison: REGRESSION' : 'Benchmark comparison: passed',
      items: regressions.length > 0 ? regressions : undefined,
      table: {
        columns: [
          ...textColumns('Solver', 'Measure'),
          ...numberColumns('Races', 'Base', 'New', 'Change', 'Allowed'),
          ...textColumns('Result'),
        ],
        rows,
      },
    },
  ];
  if (growth.length > 0) {
    const columns = [
      ...textColumns('Solver', 'Instance', 'Measure'),
      ...numberColumns('Base', 'New', 'Change'),
    ];
    const listed = growth.slice(0, MOST_LISTED_INSTANCES);
    const rows = listed.map(({ solver, instance, change }) => [
      solver,
      instance,
      change.measure,
      ...cellsOf(change),
    ]);
    sections.push({ heading: 'Instances that grew most', table: { columns, rows } });
  }
  if (notes.length > 0) sections.push({ heading: 'Notes', items: notes });
  return sections;
}

function cellsOf({ measure, before, after, ratio }: Change): string[] {
  const digits = measure === 'seconds' ? 3 : 0;
  return [before.toFixed(digits), after.toFixed(digits), percent(ratio)];
}

function verdictOn({ ratio, allowed }: Change): string {
  if (!allowed) return 'not judged';
  if (ratio > allowed) return 'WORSE';
  return ratio < 1 / allowed ? 'better' : 'ok';
}

/** For each instance, the judged counter that grew most, if it grew by more than is allowed overall. */
function growthOf({ name: solver, common, changes }: SolverComparison) {
  return [...groupBy(common, (pair) => pair.instance)].flatMap(([instance, pairs]) => {
    const runs = pairs.flatMap(({ before, after }) => [...before, ...after]);
    const grown = changes.flatMap(({ measure, allowed }) => {
      if (!allowed || measure === 'seconds' || !hasCounter(runs, measure)) return [];
      const change = counterChange(pairs, measure);
      return change.ratio > allowed ? { solver, instance, change } : [];
    });
    return grown.sort((a, b) => b.change.ratio - a.change.ratio).slice(0, 1);
  });
}

export interface BenchmarkEntry {
  readonly name: string;
  readonly unit: string;
  readonly value: number;
  readonly extra: string;
}

/** The new figures as github-action-benchmark reads them with `tool: customSmallerIsBetter`. */
export function benchmarkEntries({ solvers }: Comparison): BenchmarkEntry[] {
  return solvers.flatMap(({ name, common, changes }) =>
    changes.map(({ measure, after, ratio }) => ({
      name: `${name}: ${measure}`,
      unit: measure,
      value: Number(after.toFixed(3)),
      extra: `shifted geometric mean over ${common.length} solved, ${percent(ratio)} against the base`,
    })),
  );
}
