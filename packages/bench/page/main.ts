/** The script of report.html. */
import type { PageData, PageEntry, PageRace } from '../src/report/page-data';
import { element, hint, menu, section } from './dom';
import { cactusPlot, scatterPlot } from './plots';
import './style.css';
import { plainTable, sortableTable, type Cell } from './table';

const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData;
/** The solvers of the scatter plot, kept when the family changes. */
const duel = { across: 0, up: Math.min(1, data.solvers.length - 1) };

function scatterSection(races: readonly PageRace[]): HTMLElement {
  const holder = element('div');
  const draw = () => holder.replaceChildren(scatterPlot(data, races, duel.across, duel.up));
  const chooser = (label: string, side: keyof typeof duel) =>
    menu(label, data.solvers, duel[side], (solver) => {
      duel[side] = solver;
      draw();
    });
  draw();
  return section('scatter', 'Head to head', [
    hint('Above the diagonal, the horizontal solver is faster. Dots beyond a dashed line were not solved.'),
    element('div', { className: 'controls' }, [chooser('Horizontal', 'across'), chooser('Vertical', 'up')]),
    holder,
  ]);
}

function cellOf({ status, seconds, cost }: PageEntry, fastest: number): Cell {
  if (seconds === undefined) return { text: cost ? `cost ${cost}` : status, className: status };
  return { text: seconds.toFixed(2), value: seconds, className: seconds === fastest ? 'fastest' : '' };
}

function racesTable(races: readonly PageRace[]): HTMLElement {
  const times = data.solvers.map((title) => ({ title, isNumeric: true }));
  const rows = races.map(({ name, family, entries }) => {
    const fastest = Math.min(...entries.map(({ seconds }) => seconds ?? Infinity));
    return [
      { text: name },
      { text: family },
      ...entries.map((entry) => ({ ...cellOf(entry, fastest), path: entry.output })),
    ];
  });
  return sortableTable([{ title: 'Instance' }, { title: 'Family' }, ...times], rows);
}

function sectionsFor(family: PageData['families'][number] | undefined): HTMLElement[] {
  const races = data.races.filter((race) => !family || race.family === family.name);
  return [
    section('ranking', 'Ranking', [
      hint(
        `Out of ${races.length}. PAR-2 is the mean time in seconds, with twice the limit for what is not solved.`,
      ),
      plainTable(family?.ranking ?? data.ranking),
    ]),
    section('cactus', 'Cactus plot', [
      hint("Each solver's times in rising order. Lower and further right is better."),
      cactusPlot(data, races),
    ]),
    scatterSection(races),
    section('instances', 'Instances', [
      hint('Seconds, the fastest in bold. Click a title to sort, and a result for its output.'),
      racesTable(races),
    ]),
  ];
}

const troubles = data.troubles.map(({ heading, items = [] }) => {
  const list = element(
    'ul',
    {},
    items.map((item) => element('li', {}, [item])),
  );
  return element('section', { className: 'trouble' }, [element('h2', {}, [heading]), list]);
});
const content = element('div', {}, sectionsFor(undefined));
const familyMenu = menu('Family', ['all', ...data.families.map(({ name }) => name)], 0, (index) =>
  content.replaceChildren(...sectionsFor(index > 0 ? data.families[index - 1] : undefined)),
);

document.title = `${data.title} · Regatta report`;
document.body.append(
  element('main', {}, [
    element('header', {}, [element('h1', {}, [data.title]), ...data.conditions.map(hint)]),
    ...troubles,
    element('nav', { className: 'controls' }, [familyMenu]),
    content,
    section('solvers', 'Solvers', [plainTable(data.setups)]),
  ]),
);
