import { Random } from '@regatta/base';
import { probesOf } from './drive';

const probes = probesOf();

test('withRoom keeps an array that is long enough, and copies one that is not', () => {
  expect(probes.growArray(2, { array: [1, -2] })).toEqual({ isSame: 1, grown: [1, -2] });
  expect(probes.growArray(4, { array: [1, -2] })).toEqual({ isSame: 0, grown: [1, -2, 0, 0] });
});

test('Grouping keeps the order within a key', () => {
  expect(probes.groupByKey(4, { keys: [2, 0, 2, 3] })).toEqual({
    starts: [0, 1, 1, 3, 4],
    items: [1, 0, 2, 3],
  });
});

test('FloatSorter is stable', () => {
  expect(probes.sortByFallingKey(1, 5, { keys: [9, 1, 5, 1, 7] }).order).toEqual([4, 2, 1, 3]);
  const random = new Random(1);
  const keys = Array.from({ length: 301 }, () => random.below(40) / 3);
  const expected = [...keys.keys()].sort((first, second) => keys[second] - keys[first]);
  expect(probes.sortByFallingKey(0, keys.length, { keys }).order).toEqual(expected);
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
  const expected = [...keys.keys()].sort((first, second) => keys[first] - keys[second]);
  expect(probes.sortByKey({ keys }).order).toEqual(expected);
});

test('ClauseReader reads clauses across its window, and longer than that, twice', () => {
  const random = new Random(3);
  const sizes = [...Array.from({ length: 9000 }, () => random.below(6)), 40_000, 0, 3];
  const clauses = sizes.map((size) => Array.from({ length: size }, () => random.below(1000)));
  const words = clauses.flatMap((clause) => [clause.length, ...clause]);
  expect(probes.sumClauses(clauses.length, { clauses: words }).sums).toEqual(
    clauses.map((clause) => clause.reduce((sum, literal) => sum + literal, 0)),
  );
});

test('MaxHeap has the highest key on top through random changes', () => {
  const random = new Random(1);
  const keys = new Map();
  probes.heapReserve(40);
  for (let step = 0; step < 3000; step++) {
    const item = random.below(40);
    const key = (keys.get(item) ?? 0) + random.below(20);
    expect(probes.heapHas(item)).toBe(+keys.has(item));
    if (!keys.has(item) || random.chance(0.4)) {
      probes.heapSet(item, key);
      keys.set(item, key);
    } else if (random.chance(0.5)) {
      probes.heapRemove(item);
      keys.delete(item);
    } else {
      keys.delete(probes.heapTop());
      probes.heapPop();
    }
    if (keys.size > 0) expect(keys.get(probes.heapTop())).toBe(Math.max(...keys.values()));
  }
});

test('WatchLists keep every watch through growing, dropping and repacking', () => {
  const random = new Random(2);
  const expected = Array.from({ length: 6 }, () => ({ long: [], binary: [] }));
  probes.watchesResize(6);
  for (let step = 0; step < 60_000; step++) {
    const literal = random.below(6);
    if (random.chance(0.3)) {
      probes.watchBinary(literal, step % 100);
      expected[literal].binary.push(step % 100);
    } else {
      probes.watchLong(literal, step);
      expected[literal].long.push(step, step);
    }
    if (step === 100) probes.watchesRepack();
  }
  probes.dropLongFrom(1, 500);
  expected[1].long = expected[1].long.filter((clause) => clause < 500);
  probes.dropBinary(2, 7);
  expected[2].binary.splice(expected[2].binary.indexOf(7), 1);

  expected.forEach(({ long, binary }, literal) => {
    const found = probes.giveWatches(literal);
    expect([found.long.join(), found.binary.join()]).toEqual([long.join(), binary.join()]);
  });
});

test('Trail knows its levels, also those without a decision', () => {
  const [NO_REASON, BINARY_REASON] = [0, 1];
  probes.trailResize(5);
  probes.trailAssign(9, NO_REASON, false);
  probes.trailAssign(2, NO_REASON, true);
  probes.trailAssign(5, BINARY_REASON, true);
  expect([probes.trailDecisionAt(1), probes.trailDecisionAt(2)]).toEqual([2, 0]);
  expect(probes.giveAssignment(4)).toEqual({ value: -1, level: 2, fixed: 0 });
  expect(probes.giveAssignment(8).fixed).toBe(-1);
  probes.trailShrinkTo(0);
  expect([probes.trailResize(4), probes.giveAssignment(2).value, probes.giveAssignment(9).value]).toEqual([
    1, 0, 0,
  ]);
});
