import type { Column, Table } from '../src/report/document';
import { element } from './dom';

export interface Cell {
  readonly text: string;
  /** What a numeric column sorts by. */
  readonly value?: number;
  readonly className?: string;
  readonly tooltip?: string;
  /** A file to link to, relative to the page. */
  readonly path?: string;
}

const byText = new Intl.Collator('en', { numeric: true }).compare;

function contentOf({ text, path }: Cell): Node | string {
  if (!path) return text;
  // Whatever the path holds, this cannot name a scheme or a host.
  const href = `./${path.split('/').map(encodeURIComponent).join('/')}`;
  return element('a', { href }, [text]);
}

export function plainTable({ columns, rows }: Table): HTMLElement {
  const cells = rows.map((row) =>
    row.map((text) => ({ text, value: text === '' ? undefined : parseFloat(text) || 0 })),
  );
  return sortableTable(columns, cells);
}

/** A click on a column's title sorts by it, and a second click reverses the order. */
export function sortableTable(columns: readonly Column[], rows: readonly (readonly Cell[])[]): HTMLElement {
  const classOf = (column: number, more = '') =>
    `${columns[column].isNumeric ? 'number' : ''} ${more}`.trim();
  const lines = rows.map((cells) => {
    const nodes = cells.map((cell, column) =>
      element('td', { className: classOf(column, cell.className), title: cell.tooltip ?? '' }, [
        contentOf(cell),
      ]),
    );
    return { cells, node: element('tr', {}, nodes) };
  });
  const body = element(
    'tbody',
    {},
    lines.map(({ node }) => node),
  );

  const sortBy = (column: number) => {
    const direction = titles[column].ariaSort === 'ascending' ? -1 : 1;
    for (const title of titles) title.ariaSort = null;
    titles[column].ariaSort = direction > 0 ? 'ascending' : 'descending';
    const valueOf = ({ value = Number.MAX_VALUE }: Cell) => value;
    const order = (a: Cell, b: Cell) =>
      (columns[column].isNumeric ? valueOf(a) - valueOf(b) : 0) || byText(a.text, b.text);
    lines.sort((a, b) => direction * order(a.cells[column], b.cells[column]));
    for (const { node } of lines) body.append(node);
  };
  const titles = columns.map(({ title }, column) => {
    const button = element('button', { type: 'button', onclick: () => sortBy(column) }, [title]);
    return element('th', { scope: 'col', className: classOf(column) }, [button]);
  });
  const table = element('table', {}, [element('thead', {}, [element('tr', {}, titles)]), body]);
  return element('div', { className: 'scroller' }, [table]);
}
