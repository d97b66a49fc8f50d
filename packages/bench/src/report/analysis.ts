/** The sections that say how sure a ranking is, and what lies behind it. */
import type { Plan } from '../plan';
import { matricesOf } from '../score/matrices';
import type { Race } from '../score/scoreboard';
import { rankingOf } from '../score/standings';
import {
  byInstance,
  LEAST_INSTANCES,
  rankIntervals,
  timeDifference,
  type Difference,
} from '../score/uncertainty';
import { numberColumns, textColumns, type Section } from './document';

const asRatio = (logarithm: number) => Math.exp(logarithm).toFixed(2);
const asGain = (gain: number) => `${gain < 0 ? '' : '+'}${gain.toFixed(3)}`;

function cellsOf(difference: Difference | undefined, show: (value: number) => string): string[] {
  if (!difference) return ['', ''];
  const { value, interval } = difference;
  return [show(value), interval ? `${show(interval.low)} to ${show(interval.high)}` : ''];
}

export function uncertaintySections(races: readonly Race[], plan: Plan): Section[] {
  if (plan.solvers.length < 2 || byInstance(races).length < LEAST_INSTANCES) return [];
  const ranks = rankIntervals(races, plan);
  const { standings } = rankingOf(races, plan);
  const places = standings.map(({ solver }) => plan.solvers.findIndex(({ name }) => name === solver));
  const rows = standings.map(({ solver, rank }, index) => {
    const { low, high } = ranks[places[index]];
    const time = index === 0 ? undefined : timeDifference(races, [places[index]], [places[0]]);
    return [
      String(rank),
      solver,
      low === high ? String(low) : `${low} to ${high}`,
      ...cellsOf(time, asRatio),
    ];
  });
  const columns = [
    ...numberColumns('Rank'),
    ...textColumns('Solver'),
    ...numberColumns('Likely ranks', "Time over the first's", 'Interval'),
  ];
  const paragraphs = ['With 95% confidence, on other instances like these. Ranks that overlap may swap.'];
  return [{ heading: 'Uncertainty', paragraphs, table: { columns, rows } }];
}

export function matrixSections(races: readonly Race[], plan: Plan): Section[] {
  const hasIntervals = byInstance(races).length >= LEAST_INSTANCES;
  // One option without intervals would only repeat the ranking.
  const matrices = matricesOf(races, plan).filter(({ options }) => hasIntervals || options > 1);
  return matrices.map(({ name, effects }) => {
    const optimises = effects[0].score.anytime !== undefined;
    const columns = [
      ...textColumns('Option', 'Value'),
      ...numberColumns('Solved', 'PAR-2', 'Time ratio', 'Interval'),
      ...(optimises ? numberColumns('Anytime', 'Gain', 'Interval') : []),
    ];
    const rows = effects.map(({ option, value, score, time, anytime }) => [
      ...[option, value, score.solved.toFixed(1), score.par2.toFixed(2), ...cellsOf(time, asRatio)],
      ...(score.anytime === undefined ? [] : [score.anytime.toFixed(3), ...cellsOf(anytime, asGain)]),
    ]);
    const paragraphs = [
      "Means over the other options' values, and 95% intervals against each option's first value.",
    ];
    return { heading: `Options of ${name}`, paragraphs, table: { columns, rows } };
  });
}
