import { numberColumns, textColumns, type Section } from '../report/document';
import type { Comparison } from './compare';
import type { Change } from './growth-test';
import { describeGrowth, percent } from './measures';

const MOST_LISTED_INSTANCES = 10;

const CHANGE_COLUMNS = [
  ...numberColumns('Base', 'New', 'Change', 'Interval', 'Allowed'),
  ...textColumns('Result'),
];

export function comparisonSections({
  solvers,
  regressions,
  notes,
  mayHaveOtherAnswers,
}: Comparison): Section[] {
  const all = solvers.flatMap(({ name, common, changes }) =>
    changes.map((change) => ({ ...change, solver: name, races: common.length })),
  );
  const cellsOf = ({ measure, interval, allowed, judgement, ...growth }: Change) => [
    ...[growth.before, growth.after].map((figure) => figure.toFixed(measure.digits)),
    describeGrowth(growth),
    interval ? `${percent(interval.low)} to ${percent(interval.high)}` : '',
    allowed ? percent(allowed) : '',
    judgement === 'better' && mayHaveOtherAnswers ? 'less' : judgement,
  ];
  const sections: Section[] = [
    {
      heading: regressions.length > 0 ? 'Benchmark comparison: REGRESSION' : 'Benchmark comparison: passed',
      items: regressions.length > 0 ? regressions : undefined,
      table: {
        columns: [...textColumns('Solver', 'Measure'), ...numberColumns('Races'), ...CHANGE_COLUMNS],
        rows: all
          .filter((it) => !it.instance)
          .map((it) => [it.solver, it.measure.name, String(it.races), ...cellsOf(it)]),
      },
    },
  ];
  const isWorse = ({ judgement }: Change) => Number(judgement === 'WORSE');
  const singles = all
    .filter((it) => it.instance)
    .sort((a, b) => isWorse(b) - isWorse(a) || b.ratio - a.ratio);
  if (singles.length > 0) {
    const columns = [...textColumns('Solver', 'Instance', 'Measure'), ...CHANGE_COLUMNS];
    const rows = singles
      .slice(0, MOST_LISTED_INSTANCES)
      .map((it) => [it.solver, it.instance ?? '', it.measure.name, ...cellsOf(it)]);
    sections.push({ heading: 'Instances that grew most', table: { columns, rows } });
  }
  if (notes.length > 0) sections.push({ heading: 'Notes', items: notes });
  return sections;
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
    changes
      .filter(({ instance }) => !instance)
      .map(({ measure, ...growth }) => ({
        name: `${name}: ${measure.name}`,
        unit: measure.name,
        value: Number(growth.after.toFixed(3)),
        extra: `geometric mean over ${common.length} solved, ${describeGrowth(growth)} against the base`,
      })),
  );
}
