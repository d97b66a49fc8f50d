/** The script of report.html. */
import type { Section } from '../src/report/document';
import type { PageData, PageRace } from '../src/report/page-data';
import { coursePlot, gapPlot, qualityPlot } from './cost-plots';
import { element, hint, menu, section } from './dom';
import { cactusPlot, labelOf, scatterPlot } from './plots';
import { racesSection } from './races-table';
import './style.css';
import { plainTable } from './table';

const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData;
/** The solvers of the scatter plot, kept when the family changes. */
const duel = { across: 0, up: Math.min(1, data.solvers.length - 1) };

const TIME_HINT =
  'Above the diagonal, the horizontal solver is faster. Dots beyond a dashed line were not solved.';
const COST_HINT =
  'Above the diagonal, the horizontal solver is better. The gap is 0 at the best cost known, and 100 without a solution.';

function scatterSection(races: readonly PageRace[], costsFirst: boolean): HTMLElement {
  const priced = races.filter(({ best }) => best);
  const holder = element('div');
  let showsCosts = costsFirst;
  const draw = () =>
    holder.replaceChildren(
      hint(showsCosts ? COST_HINT : TIME_HINT),
      showsCosts
        ? gapPlot(data, priced, duel.across, duel.up)
        : scatterPlot(data, races, duel.across, duel.up),
    );
  const chooser = (label: string, side: keyof typeof duel) =>
    menu(label, data.solvers, duel[side], (solver) => {
      duel[side] = solver;
      draw();
    });
  const measure = menu('Compare', ['seconds', 'cost'], Number(costsFirst), (index) => {
    showsCosts = index === 1;
    draw();
  });
  const menus = [
    chooser('Horizontal', 'across'),
    chooser('Vertical', 'up'),
    ...(priced.length > 0 ? [measure] : []),
  ];
  draw();
  return section('scatter', 'Head to head', [element('div', { className: 'controls' }, menus), holder]);
}

function costSections(races: readonly PageRace[]): HTMLElement[] {
  if (races.length === 0) return [];
  const holder = element('div');
  const draw = (index: number) => holder.replaceChildren(coursePlot(data, races[index]));
  draw(0);
  return [
    section('quality', 'Quality over time', [
      hint('The mean over the instances of optimisation: 1 is the best cost known, and 0 no solution.'),
      qualityPlot(data, races),
    ]),
    section('course', 'Cost over time', [
      element('div', { className: 'controls' }, [menu('Instance', races.map(labelOf), 0, draw)]),
      hint('A line ends at its proof, or at the limit. The grey line is the best cost known.'),
      holder,
    ]),
  ];
}

function analysisSection({ heading, paragraphs = [], table }: Section, index: number): HTMLElement {
  return section(`analysis-${index}`, heading, [
    ...paragraphs.map(hint),
    ...(table ? [plainTable(table)] : []),
  ]);
}

function sectionsFor(family: PageData['families'][number] | undefined): HTMLElement[] {
  const races = data.races.filter((race) => !family || race.family === family.name);
  const { ranking, analysis } = family ?? data;
  const count = (wanted: string) =>
    races.flatMap(({ entries }) => entries).filter(({ status }) => status === wanted).length;
  // Where most runs end without a proof, times tell them little apart.
  const costsFirst = count('feasible') > count('solved');
  return [
    section('ranking', 'Ranking', [
      hint(
        `Out of ${races.length}. PAR-2 is the mean time in seconds, with twice the limit for what is not solved.`,
      ),
      plainTable(ranking),
    ]),
    ...analysis.map(analysisSection),
    section('cactus', 'Cactus plot', [
      hint(
        "Each solver's times in rising order. Lower and further right is better. Point at a name to single it out.",
      ),
      cactusPlot(data, races),
    ]),
    ...costSections(races.filter(({ best }) => best)),
    scatterSection(races, costsFirst),
    racesSection(data, races, costsFirst),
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
