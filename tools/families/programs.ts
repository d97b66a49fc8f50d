/** Facts for the encodings in `instances/FAMILY/encoding.lp`. */
import type { Random } from '@regatta/base';
import { distinct, randomEdges, shuffled, upTo } from './random';

const FACTS_PER_LINE = 8;

function facts(predicate: string, tuples: readonly (readonly number[])[]): string[] {
  const all = tuples.map((tuple) => `${predicate}(${tuple.join(',')}).`);
  const lines = upTo(Math.ceil(all.length / FACTS_PER_LINE));
  return lines.map((line) => all.slice((line - 1) * FACTS_PER_LINE, line * FACTS_PER_LINE).join(' '));
}

/** At this density, about half of the small random graphs can be coloured with four colours. */
export function colouring(nodes: number, random: Random): string[] {
  const edges = randomEdges(nodes, Math.round(4.3 * nodes), random);
  return [`colour(1..4). node(1..${nodes}).`, ...facts('edge', edges)];
}

/** A hidden Latin square with the same number of holes in each row and column, which is the hardest kind. */
export function quasigroup(order: number, random: Random): string[] {
  const [square, holes] = [latinSquare(order, random), latinSquare(order, random)];
  const holesPerRow = Math.round(1.75 * order ** 0.55);
  const rows = square.map((row, y) => row.map((symbol, x) => (holes[y][x] <= holesPerRow ? 0 : symbol)));
  const givens = rows.map(
    (row, y) =>
      `given(${y + 1},(${row.flatMap((symbol, x) => (symbol ? `${x + 1},${symbol}` : [])).join(';')})).`,
  );
  return [`index(1..${order}).`, ...givens];
}

/** Each row is a random matching of columns with the symbols that they still lack. Hall's theorem says there is one. */
function latinSquare(order: number, random: Random): number[][] {
  const lacking = upTo(order).map(() => upTo(order));
  return upTo(order).map(() => {
    const columnOf = new Map<number, number>();
    const place = (column: number, tried: Set<number>): boolean =>
      shuffled(lacking[column], random).some((symbol) => {
        if (tried.has(symbol)) return false;
        tried.add(symbol);
        const rival = columnOf.get(symbol);
        if (rival !== undefined && !place(rival, tried)) return false;
        columnOf.set(symbol, column);
        return true;
      });
    for (const column of lacking.keys()) place(column, new Set());
    const row = new Array<number>(order);
    for (const [symbol, column] of columnOf) {
      row[column] = symbol;
      lacking[column] = lacking[column].filter((other) => other !== symbol);
    }
    return row;
  });
}

const CIRCUIT_ROWS = 10;

/** A grid with as many rocks on dark cells as on light ones, since a closed course alternates. */
export function circuit(columns: number, random: Random): string[] {
  const cells = upTo(columns).flatMap((x) => upTo(CIRCUIT_ROWS).map((y) => [x, y]));
  const rocks: number[][] = [];
  const isFree = ([x, y]: number[]) =>
    Math.min(x, y) > 2 &&
    x < columns - 1 &&
    y < CIRCUIT_ROWS - 1 &&
    rocks.every(([a, b]) => Math.hypot(a - x, b - y) > 2.5);
  const [dark, light] = [0, 1].map((shade) =>
    shuffled(
      cells.filter(([x, y]) => (x + y) % 2 === shade),
      random,
    ),
  );
  for (let pair = 0; pair < columns / 6; pair++) {
    const first = dark.find(isFree);
    if (first) rocks.push(first);
    const second = first && light.find(isFree);
    if (second) rocks.push(second);
    else if (first) rocks.pop();
  }
  return [`column(1..${columns}). row(1..${CIRCUIT_ROWS}).`, ...facts('rock', rocks)];
}

export function tour(harbours: number, random: Random): string[] {
  const places = distinct(harbours, 100 * 100, random);
  return facts(
    'harbour',
    places.map((place, index) => [index + 1, place % 100, Math.floor(place / 100)]),
  );
}
