/** A report as plain content, and its forms as text. No name from a user may turn into markup in any of them. */

export interface Column {
  readonly title: string;
  readonly isNumeric?: boolean;
}

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly string[])[];
}

export interface Section {
  readonly heading: string;
  readonly paragraphs?: readonly string[];
  readonly items?: readonly string[];
  readonly table?: Table;
}

export const textColumns = (...titles: string[]): Column[] => titles.map((title) => ({ title }));
export const numberColumns = (...titles: string[]): Column[] =>
  titles.map((title) => ({ title, isNumeric: true }));

/** Shows control characters, which could steer a terminal or end a line, as escapes. */
export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

export function toText(sections: readonly Section[]): string {
  const blocks = sections.map(({ heading, paragraphs = [], items = [], table }) => {
    const prose = [heading, ...paragraphs, ...items.map((item) => `- ${item}`)].map(printable);
    const rows = table ? aligned(table, printable).map((cells) => cells.join('  ').trimEnd()) : [];
    return prose.concat(table && prose.length > 1 ? '' : [], rows).join('\n');
  });
  return `${blocks.join('\n\n')}\n`;
}

export function toMarkdown(sections: readonly Section[]): string {
  const blocks = sections.flatMap(({ heading, paragraphs = [], items, table }, index) => [
    `${index === 0 ? '##' : '###'} ${markdownText(heading)}`,
    ...paragraphs.map(markdownText),
    ...(items ? [items.map((item) => `- ${markdownText(item)}`).join('\n')] : []),
    ...(table ? [markdownTable(table)] : []),
  ]);
  return `${blocks.join('\n\n')}\n`;
}

function markdownText(text: string): string {
  return printable(text)
    .replace(/[\\`*_[\]|~#$!@]|:(?=\/\/)|(?<=www)\./g, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

function markdownTable(table: Table): string {
  const [titles, ...rows] = aligned(table, markdownText);
  const rule = table.columns.map(({ isNumeric }, column) =>
    (isNumeric ? '-:' : '--').padStart(titles[column].length, '-'),
  );
  return [titles, rule]
    .concat(rows)
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** The titles and the rows, escaped and padded. */
function aligned({ columns, rows }: Table, escape: (text: string) => string): string[][] {
  const lines = [columns.map(({ title }) => title), ...rows].map((cells) => cells.map(escape));
  const widths = columns.map((_, column) =>
    lines.reduce((most, cells) => Math.max(most, cells[column].length), 0),
  );
  return lines.map((cells) =>
    cells.map((cell, column) =>
      columns[column].isNumeric ? cell.padStart(widths[column]) : cell.padEnd(widths[column]),
    ),
  );
}

export function toCsv({ columns, rows }: Table): string {
  const lines = [columns.map(({ title }) => title), ...rows];
  return lines
    .map((cells) => `${cells.map((cell, column) => csvCell(cell, columns[column])).join(',')}\n`)
    .join('');
}

function csvCell(cell: string, { isNumeric }: Column): string {
  // A spreadsheet would run such a name as a formula.
  const text = !isNumeric && /^(\s*[=+\-@]|[\t\r])/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
