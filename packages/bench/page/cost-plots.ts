/** Optimisation, where runs that are not solved still differ. */
import * as Plot from '@observablehq/plot';
import type { PageData, PageEntry, PageRace } from '../src/report/page-data';
import { qualityOf } from '../src/score/anytime';
import { hint } from './dom';
import { familyDots, labelledTicks, labelOf, SCATTER_FRAME, timeAxis } from './plots';
import { FRAME, lineStyle, seriesOf, withLegend } from './series';

const SAMPLES = 80;
const GAP_TICKS = [0, 0.1, 0.3, 1, 3, 10, 30, 100];

function axisFor({ timeLimit }: PageData, races: readonly PageRace[]) {
  const firsts = races.flatMap(({ entries }) =>
    entries.flatMap(({ improvements }) => improvements.slice(0, 1)),
  );
  // The first thousandth of the limit would take up most of a logarithmic axis.
  const times = firsts.map(({ seconds }) => Math.max(seconds, timeLimit / 1000));
  return { ...timeAxis(times, timeLimit, timeLimit), label: 'Seconds', clamp: true };
}

/** For each solver, the mean quality of its best solutions at each time. */
export function qualityPlot(data: PageData, races: readonly PageRace[]): HTMLElement {
  const axis = axisFor(data, races);
  const [start, end] = axis.domain;
  const times = Array.from({ length: SAMPLES + 1 }, (_, step) => start * (end / start) ** (step / SAMPLES));
  const curves = data.solvers.map((name, solver) => {
    const qualityAt = (time: number, { entries, best }: PageRace) => {
      const latest = entries[solver].improvements.findLast(({ seconds }) => seconds <= time);
      return latest && best ? qualityOf(latest.cost, best) : 0;
    };
    const points = times.map((time) => [
      time,
      races.reduce((sum, race) => sum + qualityAt(time, race), 0) / races.length,
    ]);
    return { ...seriesOf(name, solver), points };
  });
  const plot = Plot.plot({
    ...FRAME,
    ariaLabel: 'Quality over time',
    x: axis,
    y: { label: 'Mean quality', domain: [0, 1], grid: true },
    marks: [
      Plot.axisX(labelledTicks(axis)),
      ...curves.map((curve) => Plot.line(curve.points, lineStyle(curve))),
    ],
  });
  return withLegend(plot, curves);
}

/** Each solver's costs on one race. Of several levels, it shows the first that is not always the same. */
export function coursePlot(data: PageData, race: PageRace): HTMLElement {
  const { best = [], entries } = race;
  const steps = entries.flatMap(({ improvements }) => improvements);
  if (steps.length === 0) return hint('No solver found a solution.');
  const level = Math.max(
    0,
    best.findIndex((value, level) => steps.some(({ cost }) => cost[level] !== value)),
  );
  const curves = data.solvers.map((name, solver) => {
    const points = entries[solver].improvements.map(({ seconds, cost }) => ({
      seconds,
      cost: Number(cost[level] ?? 0),
      title: `${name}\n${cost.join(' ')} after ${seconds} s`,
    }));
    // The last cost holds until the proof, or the limit.
    const end = points
      .slice(-1)
      .map((last) => ({ ...last, seconds: entries[solver].seconds ?? data.timeLimit }));
    return { ...seriesOf(name, solver), points, line: [...points, ...end] };
  });
  const axis = axisFor(data, [race]);
  const position = { x: 'seconds', y: 'cost' };
  const plot = Plot.plot({
    ...FRAME,
    marginLeft: 80,
    ariaLabel: 'Cost over time',
    x: axis,
    y: {
      label: best.length > 1 ? `Cost, level ${level + 1} of ${best.length}` : 'Cost',
      grid: true,
      inset: 8,
    },
    marks: [
      Plot.axisX(labelledTicks(axis)),
      Plot.ruleY([Number(best[level])], { strokeOpacity: 0.5, strokeDasharray: '4 3' }),
      ...curves.map((curve) =>
        Plot.line(curve.line, { ...position, ...lineStyle(curve), curve: 'step-after' }),
      ),
      ...curves.map(({ points, colour, className }) =>
        Plot.dot(points, { ...position, fill: colour, r: 2.2, className }),
      ),
      Plot.tip(
        curves.flatMap(({ points }) => points),
        Plot.pointer({ ...position, title: 'title' }),
      ),
    ],
  });
  return withLegend(plot, curves);
}

/** One dot a race: how far each of two solvers ended from the best cost known. */
export function gapPlot(data: PageData, races: readonly PageRace[], across: number, up: number): HTMLElement {
  const { solvers } = data;
  const gapOf = ({ cost }: PageEntry, { best }: PageRace) =>
    100 * (1 - (cost && best ? qualityOf(cost, best) : 0));
  const describe = ({ entries }: PageRace, solver: number) =>
    `${solvers[solver]}: ${entries[solver].cost?.join(' ') ?? entries[solver].status}`;
  const points = races.map((race) => ({
    x: gapOf(race.entries[across], race),
    y: gapOf(race.entries[up], race),
    family: race.family,
    title: [labelOf(race), describe(race, across), describe(race, up)].join('\n'),
  }));
  const axis = {
    type: 'symlog',
    constant: 0.1,
    domain: [0, 100],
    ticks: GAP_TICKS,
    grid: true,
    inset: 10,
  } satisfies Plot.ScaleOptions;
  const { marks, legend } = familyDots(data, points);
  const plot = Plot.plot({
    ...SCATTER_FRAME,
    x: { ...axis, label: `${solvers[across]} (gap, %)` },
    y: { ...axis, label: `${solvers[up]} (gap, %)` },
    marks: [
      Plot.line(
        axis.domain.map((end) => [end, end]),
        { strokeOpacity: 0.5, strokeWidth: 1 },
      ),
      Plot.axisX(labelledTicks(axis)),
      Plot.axisY(labelledTicks(axis)),
      ...marks,
    ],
  });
  return withLegend(plot, legend);
}
