/** What all plots share: their frame, the look of each solver's line, and the legend. */
import { element } from './dom';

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
export const FRAME = {
  width: 760,
  height: 480,
  marginLeft: 56,
  marginBottom: 44,
  marginTop: 28,
  style: { fontSize: '13px' },
};

export interface Series {
  readonly name: string;
  readonly colour: string;
  readonly dash: string;
  /** Marks that carry it stand out while the pointer is on its name. */
  readonly className: string;
}

export const VIRTUAL_BEST: Series = {
  name: 'virtual best',
  colour: 'currentColor',
  dash: '2 3',
  className: 'series-best',
};

export function seriesOf(name: string, index: number): Series {
  const dash = DASHES[Math.floor(index / PALETTE.length) % DASHES.length];
  return { name, colour: PALETTE[index % PALETTE.length], dash, className: `series-${index}` };
}

export function lineStyle({ colour, dash, className }: Series) {
  return { stroke: colour, strokeDasharray: dash, strokeWidth: 1.8, className };
}

export function withLegend(plot: Element, series: readonly Series[]): HTMLElement {
  const single = (chosen?: string) => {
    for (const mark of plot.querySelectorAll('[class^=series-]')) {
      mark.classList.toggle('dimmed', chosen !== undefined && !mark.classList.contains(chosen));
    }
  };
  const items = series.map(({ name, colour, dash, className }) => {
    const swatch = element('span', { className: 'swatch' });
    swatch.style.borderTop = `3px ${dash === 'none' ? 'solid' : dash.startsWith('2') ? 'dotted' : 'dashed'} ${colour}`;
    return element('li', { onmouseenter: () => single(className), onmouseleave: () => single() }, [
      swatch,
      name,
    ]);
  });
  return element('figure', {}, [plot, element('ul', { className: 'legend' }, items)]);
}
