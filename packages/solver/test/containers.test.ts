import { Random } from '@regatta/base';
import { byFallingWeight, groupPairs, withRoom } from '../src/containers/arrays';
import { KeySorter } from '../src/containers/key-sorter';
import { MaxHeap } from '../src/containers/max-heap';
import { Reason, Trail } from '../src/core/trail';
import { Range, WatchLists } from '../src/core/watch-lists';

test('withRoom keeps an array that is long enough, and copies one that is not', () => {
  const array = Int8Array.of(1, -2);
  expect(withRoom(array, 2)).toBe(array);
  expect([...withRoom(array, 4).subarray(0, 4)]).toEqual([1, -2, 0, 0]);
});

test('groupPairs keeps the order within a key', () => {
  const { starts, items } = groupPairs(4, (add) => [2, 0, 2, 3].forEach((key, item) => add(key, item)));
  expect([...starts]).toEqual([0, 1, 1, 3, 4]);
  expect([...items]).toEqual([1, 0, 2, 3]);
});

test('byFallingWeight is stable', () => {
  expect(byFallingWeight([9, 1, 5, 1, 7], 1, 5)).toEqual([4, 2, 1, 3]);
});

test.each([
  [0, 10],
  [20, 5],
  [33, 1],
  [500, 300],
  [500, 2 ** 31 - 1],
])('KeySorter sorts %i items with keys below %i stably', (count, limit) => {
  const random = new Random(count);
  const keys = Array.from({ length: count }, () => random.below(limit));
  const sorter = new KeySorter();
  sorter.start(count);
  keys.forEach((key, item) => sorter.add(key, item));
  sorter.sort();
  const expected = [...keys.keys()].sort((first, second) => keys[first] - keys[second]);
  expect(keys.map((_, index) => sorter.itemAt(index))).toEqual(expected);
});

test('MaxHeap has the highest key on top through random changes', () => {
  const random = new Random(1);
  const heap = new MaxHeap();
  const keys = new Map();
  heap.reserve(40);
  for (let step = 0; step < 3000; step++) {
    const item = random.below(40);
    const key = (keys.get(item) ?? 0) + random.below(20);
    expect(heap.has(item)).toBe(keys.has(item));
    if (!keys.has(item) || random.chance(0.4)) {
      heap[keys.has(item) ? 'raise' : 'insert'](item, key);
      keys.set(item, key);
    } else if (random.chance(0.5)) {
      heap.remove(item);
      keys.delete(item);
    } else {
      keys.delete(heap.top());
      heap.pop();
    }
    if (keys.size > 0) expect(keys.get(heap.top())).toBe(Math.max(...keys.values()));
  }
});

test('WatchLists keep every watch through growing, dropping and repacking', () => {
  const random = new Random(2);
  const watches = new WatchLists();
  const expected = Array.from({ length: 6 }, () => ({ long: [], binary: [] }));
  watches.resize(6);
  for (let step = 0; step < 60_000; step++) {
    const literal = random.below(6);
    if (random.chance(0.3)) {
      watches.addBinary(literal, step);
      expected[literal].binary.push(step);
    } else {
      watches.addLong(literal, step, step);
      expected[literal].long.push(step, step);
    }
    if (step === 100) watches.repack();
  }
  watches.dropLongFrom(1, 500);
  expected[1].long = expected[1].long.filter((clause) => clause < 500);
  watches.filterBinaries(2, (other) => other % 2 === 0);
  expected[2].binary = expected[2].binary.filter((other) => other % 2 === 0);

  expected.forEach(({ long, binary }, literal) => {
    const border = (which) => watches.ranges[4 * literal + which];
    expect(watches.pool.slice(border(Range.Start), border(Range.LongEnd)).join()).toBe(long.join());
    expect(watches.pool.slice(border(Range.BinaryStart), border(Range.End)).reverse().join()).toBe(
      binary.join(),
    );
  });
});

test('Trail knows its levels, also those without a decision', () => {
  const trail = new Trail();
  trail.resize(5);
  trail.assign(9, Reason.None, 0);
  trail.openLevel();
  trail.assign(2, Reason.None, 0);
  trail.openLevel();
  trail.assign(5, Reason.Binary, 3);
  expect([trail.decisionAt(1), trail.decisionAt(2)]).toEqual([2, 0]);
  expect([trail.values[4], trail.levelOf(4), trail.fixedValue(4), trail.fixedValue(8)]).toEqual([
    -1, 2, 0, -1,
  ]);
  trail.shrinkTo(0);
  trail.resize(4);
  expect([trail.size, trail.values[2], trail.values[9]]).toEqual([1, 0, 0]);
});
