export type Cell = string | number;

/** Lines of aligned columns: numbers to the right, text to the left. */
export function formatTable(titles: readonly string[], rows: readonly (readonly Cell[])[]): string[] {
  const all = [titles, ...rows];
  const columns = titles.map((_, column) => ({
    width: all.reduce((widest, row) => Math.max(widest, String(row[column]).length), 0),
    isNumeric: rows.some((row) => typeof row[column] === 'number'),
  }));
  const pad = (cell: Cell, column: number): string => {
    const { width, isNumeric } = columns[column];
    return isNumeric ? String(cell).padStart(width) : String(cell).padEnd(width);
  };
  return all.map((row) => row.map(pad).join('  ').trimEnd());
}
