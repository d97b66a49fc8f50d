import { Random, UNLIMITED } from '@regatta/base';
import { Graph } from '../src/schedule/graph';
import { ColumnIndex, END_OF_CHAIN } from '../src/store/column-index';
import { TupleMap, UNSET } from '../src/store/tuple-map';
import { NO_ROW, TupleTable } from '../src/store/tuple-table';

describe('a tuple table', () => {
  test.each([0, 1, 3])('of arity %i numbers tuples as a Map would', (arity) => {
    const random = new Random(arity);
    const table = new TupleTable(arity);
    const rows = new Map();
    const [found, expected] = [[], []];
    for (let turn = 0; turn < 5000; turn++) {
      const tuple = Array.from({ length: arity }, () => (random.below(30) - 15) << 20);
      found.push(table.setKey(tuple).find(), table.add());
      expected.push(rows.get(`${tuple}`) ?? NO_ROW, rows.get(`${tuple}`) ?? rows.size);
      rows.set(`${tuple}`, expected.at(-1));
    }
    expect(found).toEqual(expected);
  });

  test('forgets its rows when cleared, however large it was', () => {
    const table = new TupleTable(1);
    for (const size of [5000, 3, 3]) {
      for (let value = 0; value < size; value++) table.setKey([value]).add();
      expect(table.count).toBe(size);
      table.clear();
      expect(table.setKey([1]).find()).toBe(NO_ROW);
    }
  });
});

test('a tuple map keeps a value for each tuple', () => {
  const map = new TupleMap(2);
  map.table.setKey([1, 2]);
  map.set(map.entry(), 7);
  map.table.setKey([2, 1]);
  expect(map.get(map.entry())).toBe(UNSET);
  map.table.setKey([1, 2]);
  expect(map.get(map.entry())).toBe(7);
});

test('an index chains rows oldest first, also those that came later', () => {
  const table = new TupleTable(2);
  const index = new ColumnIndex(table, [1]);
  for (let value = 0; value < 10; value++) {
    table.setKey([value, value % 3]).add();
    if (value % 5 === 4) index.catchUp();
  }
  const chain = [];
  let row = index.firstRows.data[index.groups.setKey([1]).find()];
  for (; row !== END_OF_CHAIN; row = index.nextRows.data[row]) chain.push(row);
  expect(chain).toEqual([1, 4, 7]);
});

describe('components', () => {
  test('come after those that they reach, and know whether they are cyclic', () => {
    const graph = new Graph();
    for (const [from, to] of [
      [0, 1],
      [1, 2],
      [2, 1],
      [2, 3],
      [4, 4],
      [4, 0],
    ])
      graph.addEdge(from, to);
    const { of, isCyclic } = graph.components(UNLIMITED);
    expect(Array.from(of)).toEqual([2, 1, 1, 0, 3]);
    expect(Array.from(isCyclic)).toEqual([0, 1, 0, 1]);
  });

  test('are found along a path too long for recursion', () => {
    const graph = new Graph();
    for (let node = 0; node < 100_000; node++) graph.addEdge(node, (node + 1) % 100_000);
    expect(Array.from(graph.components(UNLIMITED).members.starts)).toEqual([0, 100_000]);
  });
});
