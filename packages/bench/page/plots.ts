import * as Plot from '@observablehq/plot';
import type { PageData, PageEntry, PageRace } from '../src/report/page-data';
import { hint } from './dom';
import { FRAME, lineStyle, seriesOf, VIRTUAL_BEST, withLegend, type Series } from './series';

export const SCATTER_FRAME = { ...FRAME, width: 600, height: 590, ariaLabel: 'Scatter plot' };
/** More dots than this would hide the lines. */
const MOST_CACTUS_DOTS = 500;
/** A logarithmic axis cannot show 0. */
const SHORTEST_SECONDS = 0.001;

export function labelOf({ family, name }: PageRace): string {
  return `${family}: ${name}`;
}

function timesOf(entries: readonly PageEntry[]): number[] {
  return entries.flatMap(({ seconds }) => (seconds === undefined ? [] : Math.max(seconds, SHORTEST_SECONDS)));
}

/** From the power of ten below the shortest time up to `top`, with ticks at 1, 2 and 5. */
export function timeAxis(times: readonly number[], timeLimit: number, top: number) {
  const shortest = times.reduce((least, time) => Math.min(least, time), timeLimit / 10);
  const lowest = Math.floor(Math.log10(shortest));
  const decades = Array.from({ length: Math.ceil(Math.log10(timeLimit)) - lowest + 1 }, (_, i) => lowest + i);
  const steps = decades.length > 5 ? [1] : [1, 2, 5];
  const ticks = decades.flatMap((power) => steps.map((step) => Number(`${step}e${power}`)));
  return {
    type: 'log',
    domain: [10 ** lowest, top],
    ticks: ticks.filter((tick) => tick <= timeLimit),
    grid: true,
  } satisfies Plot.ScaleOptions;
}

/** Left to itself, a logarithmic axis drops some of its labels. */
export function labelledTicks({ ticks }: { ticks: number[] }) {
  return { ticks, text: (tick: number) => String(tick) };
}

/** The solved races in the order of their times, each with the best of the entries that `entriesOf` picks. */
function curveOf(
  series: Series,
  races: readonly PageRace[],
  entriesOf: (race: PageRace) => readonly PageEntry[],
) {
  const points = races
    .map((race) => ({ race: labelOf(race), seconds: Math.min(...timesOf(entriesOf(race))) }))
    .filter(({ seconds }) => seconds < Infinity)
    .sort((a, b) => a.seconds - b.seconds)
    .map((point, index) => ({ ...point, count: index + 1, solver: series.name }));
  return { ...series, points };
}

/** For each solver, the time that its n-th fastest solved race took. */
export function cactusPlot({ solvers, timeLimit }: PageData, races: readonly PageRace[]): HTMLElement {
  const best = curveOf(VIRTUAL_BEST, races, (race) => race.entries);
  const curves = solvers.map((name, solver) =>
    curveOf(seriesOf(name, solver), races, (race) => [race.entries[solver]]),
  );
  const lines = [best, ...curves];
  const points = lines.flatMap((line) => line.points);
  if (points.length === 0) return hint('Nothing was solved.');

  const axis = timeAxis(
    points.map(({ seconds }) => seconds),
    timeLimit,
    timeLimit,
  );
  const position = { x: 'count', y: 'seconds' };
  const plot = Plot.plot({
    ...FRAME,
    ariaLabel: 'Cactus plot',
    x: {
      label: 'Solved',
      domain: [0, races.length],
      ticks: Math.min(races.length, 10),
      tickFormat: 'd',
      grid: true,
    },
    y: { ...axis, label: 'Seconds' },
    marks: [
      Plot.axisY(labelledTicks(axis)),
      ...lines.map((line) => Plot.line(line.points, { ...position, ...lineStyle(line) })),
      ...curves.map(({ points: own, colour, className }) =>
        Plot.dot(points.length > MOST_CACTUS_DOTS ? own.slice(-1) : own, {
          ...position,
          fill: colour,
          r: 2.6,
          className,
        }),
      ),
      Plot.tip(
        curves.flatMap((line) => line.points),
        Plot.pointer({
          ...position,
          title: ({ solver, race, seconds }) => `${solver}\n${race}\n${seconds} s`,
        }),
      ),
    ],
  });
  return withLegend(plot, [...curves, best]);
}

/** One dot a race. What a solver did not solve lies beyond the time limit, at its PAR-2 penalty. */
export function scatterPlot(
  data: PageData,
  races: readonly PageRace[],
  across: number,
  up: number,
): HTMLElement {
  const { solvers, timeLimit } = data;
  const unsolved = 2 * timeLimit;
  const describe = (race: PageRace, solver: number) => {
    const { seconds, status } = race.entries[solver];
    return `${solvers[solver]}: ${seconds === undefined ? status : `${seconds} s`}`;
  };
  const points = races.map((race) => ({
    x: timesOf([race.entries[across]]).at(0) ?? unsolved,
    y: timesOf([race.entries[up]]).at(0) ?? unsolved,
    family: race.family,
    title: [labelOf(race), describe(race, across), describe(race, up)].join('\n'),
  }));
  const axis = timeAxis(
    points.flatMap(({ x, y }) => [x, y]),
    timeLimit,
    1.25 * unsolved,
  );
  const { marks, legend } = familyDots(data, points);
  const limit = { strokeOpacity: 0.5, strokeDasharray: '4 3' };
  const plot = Plot.plot({
    ...SCATTER_FRAME,
    x: { ...axis, label: `${solvers[across]} (seconds)` },
    y: { ...axis, label: `${solvers[up]} (seconds)` },
    marks: [
      Plot.line(
        axis.domain.map((end) => [end, end]),
        { strokeOpacity: 0.5, strokeWidth: 1 },
      ),
      Plot.axisX(labelledTicks(axis)),
      Plot.axisY(labelledTicks(axis)),
      Plot.ruleX([timeLimit], limit),
      Plot.ruleY([timeLimit], limit),
      ...marks,
    ],
  });
  return withLegend(plot, legend);
}

/** The dots of a scatter plot, coloured by family. */
export function familyDots(
  { families }: PageData,
  points: readonly { x: number; y: number; family: string; title: string }[],
) {
  const legend = families
    .map(({ name }, index) => ({ ...seriesOf(name, index), dash: 'none' }))
    .filter(({ name }) => points.some(({ family }) => family === name));
  const position = { x: 'x', y: 'y' };
  const dots = legend.map(({ name, colour, className }) =>
    Plot.dot(
      points.filter(({ family }) => family === name),
      { ...position, fill: colour, fillOpacity: 0.8, r: 4.5, className },
    ),
  );
  return { legend, marks: [...dots, Plot.tip(points, Plot.pointer({ ...position, title: 'title' }))] };
}
