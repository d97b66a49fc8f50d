import type { PageData, PageEntry, PageRace } from '../src/report/page-data';
import { qualityOf } from '../src/score/anytime';
import { element, hint, menu, section } from './dom';
import { sortableTable, type Cell } from './table';

/** With more solvers, their titles stand upright, so that all columns fit. */
const MOST_WIDE_COLUMNS = 6;

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 }).format;

type View = (entry: PageEntry, race: PageRace) => Cell;

const byTime: View = ({ status, seconds, cost }, { entries }) => {
  if (seconds === undefined) return { text: cost?.join(' ') ?? status, className: status };
  const isFastest = entries.every((other) => (other.seconds ?? Infinity) >= seconds);
  return { text: seconds.toFixed(2), value: seconds, className: isFastest ? 'best' : '' };
};

const byCost: View = ({ status, cost }, { best }) => {
  if (!cost || !best) return { text: status === 'solved' ? '' : status, className: status };
  const quality = qualityOf(cost, best);
  const text = `${cost.join(' ')}${status === 'solved' ? '*' : ''}`;
  return { text, value: -quality, className: cost.join() === best.join() ? 'best' : '' };
};

function byFigure(figure: number): View {
  return ({ status, figures }) => {
    const value = figures[figure] ?? undefined;
    return { text: value === undefined ? '' : compact(value), value, className: status };
  };
}

function racesTable(
  { solvers, shortSolvers }: PageData,
  races: readonly PageRace[],
  view: View,
): HTMLElement {
  const isDense = solvers.length > MOST_WIDE_COLUMNS;
  const columns = solvers.map((name, solver) => ({
    title: isDense ? shortSolvers[solver] : name,
    isNumeric: true,
  }));
  const rows = races.map((race) => [
    { text: race.name, tooltip: race.fullName },
    { text: race.family },
    ...race.entries.map((entry, solver) => ({
      ...view(entry, race),
      path: entry.output,
      tooltip: solvers[solver],
    })),
  ]);
  const table = sortableTable([{ title: 'Instance' }, { title: 'Family' }, ...columns], rows);
  table.classList.toggle('dense', isDense);
  return table;
}

export function racesSection(data: PageData, races: readonly PageRace[], costsFirst: boolean): HTMLElement {
  const views = [
    {
      name: 'seconds',
      view: byTime,
      key: 'The fastest in bold. In italics, the cost of a solution that is not proved best.',
    },
    ...(races.some(({ best }) => best)
      ? [{ name: 'cost', view: byCost, key: 'The best in bold, and * for a proof.' }]
      : []),
    ...data.figures.map((name, figure) => ({
      name,
      view: byFigure(figure),
      key: 'Grey if it is not solved.',
    })),
  ];
  const holder = element('div');
  const draw = (index: number) =>
    holder.replaceChildren(
      hint(`${views[index].key} Click a title to sort, and a result for its output.`),
      racesTable(data, races, views[index].view),
    );
  const first = Number(costsFirst);
  draw(first);
  const chooser = menu(
    'Show',
    views.map(({ name }) => name),
    first,
    draw,
  );
  return section('instances', 'Instances', [element('div', { className: 'controls' }, [chooser]), holder]);
}
