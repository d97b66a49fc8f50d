import * as Plot from '@observablehq/plot';
import type { PageData, PageEntry, PageRace } from '../src/report/page-data';
import { element, hint } from './dom';

const PALETTE = [
  '#4269d0',
  '#e8710a',
  '#3ca951',
  '#d6336c',
  '#a463f2',
  '#12a5b8',
  '#9c6b4e',
  '#c9a400',
  '#ff8ab7',
  '#7d8590',
];
/** Beyond the palette, dashes tell lines of one colour apart. */
const DASHES = ['none', '7 3', '2 3', '9 3 2 3'];
const FRAME = {
  width: 760,
  height: 480,
  marginLeft: 56,
  marginBottom: 44,
  marginTop: 28,
  style: { fontSize: '13px' },
};
/** A logarithmic axis cannot show 0. */
const SHORTEST_SECONDS = 0.001;

interface Series {
  readonly name: string;
  readonly colour: string;
  readonly dash: string;
}

const VIRTUAL_BEST: Series = { name: 'virtual best', colour: 'currentColor', dash: '2 3' };

function seriesOf(name: string, index: number): Series {
  const dash = DASHES[Math.floor(index / PALETTE.length) % DASHES.length];
  return { name, colour: PALETTE[index % PALETTE.length], dash };
}

function withLegend(plot: Element, series: readonly Series[]): HTMLElement {
  const items = series.map(({ name, colour, dash }) => {
    const swatch = element('span', { className: 'swatch' });
    swatch.style.borderTop = `3px ${dash === 'none' ? 'solid' : dash.startsWith('2') ? 'dotted' : 'dashed'} ${colour}`;
    return element('li', {}, [swatch, name]);
  });
  return element('figure', {}, [plot, element('ul', { className: 'legend' }, items)]);
}

function timesOf(entries: readonly PageEntry[]): number[] {
  return entries.flatMap(({ seconds }) => (seconds === undefined ? [] : Math.max(seconds, SHORTEST_SECONDS)));
}

/** From the power of ten below the shortest time up to `top`, with ticks at 1, 2 and 5. */
function timeAxis(times: readonly number[], timeLimit: number, top: number) {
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
function labelledTicks({ ticks }: { ticks: number[] }) {
  return { ticks, text: (tick: number) => String(tick) };
}

/** The solved races in the order of their times, each with the best of the entries that `entriesOf` picks. */
function curveOf(
  series: Series,
  races: readonly PageRace[],
  entriesOf: (race: PageRace) => readonly PageEntry[],
) {
  const points = races
    .map((race) => ({ race: race.name, seconds: Math.min(...timesOf(entriesOf(race))) }))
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
      ...lines.map(({ points, colour, dash }) =>
        Plot.line(points, { ...position, stroke: colour, strokeDasharray: dash, strokeWidth: 1.8 }),
      ),
      ...curves.map(({ points, colour }) => Plot.dot(points, { ...position, fill: colour, r: 2.6 })),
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
  const families = data.families.map(({ name }, index) => seriesOf(name, index));
  const describe = (race: PageRace, solver: number) => {
    const { seconds, status } = race.entries[solver];
    return `${solvers[solver]}: ${seconds === undefined ? status : `${seconds} s`}`;
  };
  const points = races.map((race) => ({
    x: timesOf([race.entries[across]]).at(0) ?? unsolved,
    y: timesOf([race.entries[up]]).at(0) ?? unsolved,
    family: race.family,
    title: [race.name, describe(race, across), describe(race, up)].join('\n'),
  }));
  const axis = timeAxis(
    points.flatMap(({ x, y }) => [x, y]),
    timeLimit,
    1.25 * unsolved,
  );
  const limit = { strokeOpacity: 0.5, strokeDasharray: '4 3' };
  const plot = Plot.plot({
    ...FRAME,
    width: 600,
    height: 590,
    ariaLabel: 'Scatter plot',
    x: { ...axis, label: `${solvers[across]} (seconds)` },
    y: { ...axis, label: `${solvers[up]} (seconds)` },
    color: {
      type: 'categorical',
      domain: families.map(({ name }) => name),
      range: families.map(({ colour }) => colour),
    },
    marks: [
      Plot.line(
        axis.domain.map((end) => [end, end]),
        { strokeOpacity: 0.5, strokeWidth: 1 },
      ),
      Plot.axisX(labelledTicks(axis)),
      Plot.axisY(labelledTicks(axis)),
      Plot.ruleX([timeLimit], limit),
      Plot.ruleY([timeLimit], limit),
      Plot.dot(points, {
        x: 'x',
        y: 'y',
        fill: 'family',
        fillOpacity: 0.8,
        r: 4.5,
        title: 'title',
        tip: true,
      }),
    ],
  });
  const shown = new Set(races.map(({ family }) => family));
  const legend = families
    .filter(({ name }) => shown.has(name))
    .map((series) => ({ ...series, dash: 'none' }));
  return withLegend(plot, legend);
}
