import { IntegerList, NameTable, Random, Renumbering, exactSum, writtenText } from '../src';

test('an IntegerList keeps every size, and gives a number where that is exact', () => {
  const list = new IntegerList();
  for (const value of [0, -5, 7n, 2n ** 53n, -(10n ** 30n), 2n ** 53n - 1n]) list.push(value);
  const values = Array.from({ length: list.length }, (_, index) => list.get(index));
  expect(values).toEqual([0, -5, 7, 2n ** 53n, -(10n ** 30n), Number.MAX_SAFE_INTEGER]);
});

test('exactSum crosses the safe range both ways', () => {
  expect(exactSum(Number.MAX_SAFE_INTEGER, 2)).toBe(2n ** 53n + 1n);
  expect(exactSum(2n ** 53n, -2)).toBe(2 ** 53 - 2);
});

test('a Renumbering keeps its ids while numbers move from the hash table to the direct one', () => {
  const random = new Random(1);
  const numbers = Array.from(
    { length: 30_000 },
    () => 1 + random.below(random.pick([100, 50_000, 2 ** 31 - 1])),
  );
  const expected = new Map([...new Set(numbers)].map((number, index) => [number, index + 1]));
  const renumbering = new Renumbering();
  expect(
    [...numbers, ...numbers].filter((number) => renumbering.idOf(number) !== expected.get(number)),
  ).toEqual([]);
  expect(renumbering.freshId()).toBe(expected.size + 1);
});

test('a NameTable stores each name once', () => {
  const table = new NameTable();
  const names = Array.from({ length: 5000 }, (_, index) => 'é'.repeat(index % 3) + (index || ''));
  const idsOf = () => names.map((name) => table.intern(Buffer.from(name)));
  expect(idsOf()).toEqual(names.map((_, index) => index));
  expect(idsOf()).toEqual(names.map((_, index) => index));
  expect(writtenText((out) => table.write(4001, out))).toBe('éé4001');
});
