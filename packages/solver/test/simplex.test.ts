import { Random } from '@regatta/base';
import { negative, positive } from '@regatta/ir';
import { probesOf } from './drive';
import { weighted } from './problems';

const ROUNDS = Number(process.env.SOLVER_ROUNDS ?? 100);
const range = (count) => Array.from({ length: count }, (_, index) => index);
const sumOf = (terms, point) => terms.reduce((sum, [column, weight]) => sum + weight * point[column], 0);
const decisionsFor = (signs) =>
  signs.flatMap((sign, column) => (sign === 0 ? [] : [(sign > 0 ? positive : negative)(column + 1)]));
const probes = probesOf();

function useRows(rows, costs) {
  probes.useRows(costs.length, {
    ...weighted(rows.map(({ terms }) => terms)),
    bounds: rows.map(({ bound }) => bound),
    costs: weighted([costs.map((cost, column) => [positive(column + 1), cost])]),
  });
}

/** `point` meets all of them, and some are halves of equations. */
function rowsAround(point, count, scale, random) {
  return range(count).flatMap(() => {
    const weight = () => (random.chance(0.7) ? 1 : -1) * (scale * (1 + random.below(9)) + random.below(3));
    const columns = range(point.length).filter((column) => column === 0 || random.chance(6 / point.length));
    const terms = columns.map((column) => [column, weight()]);
    const bound = sumOf(terms, point);
    if (random.chance(0.8)) return [{ terms, bound: bound - scale * random.below(6) }];
    return [1, -1].map((sign) => ({
      terms: terms.map(([column, part]) => [column, sign * part]),
      bound: sign * bound,
    }));
  });
}

describe('where any two of three columns sum to at least 1', () => {
  const rows = range(3).map((row) => ({
    terms: [row, (row + 1) % 3].map((column) => [column, 1]),
    bound: 1,
  }));
  beforeEach(() => useRows(rows, [2, 2, 3]));

  test('the simplex method follows the fixed columns from one optimum to the next', () => {
    const pointFor = (...signs) => {
      const { point, isInfeasible } = probes.solveRelaxation(false, { decisions: decisionsFor(signs) });
      return isInfeasible ? 'infeasible' : point.map((value) => Math.round(100 * value) / 100 + 0);
    };
    expect(pointFor(0, 0, 0)).toEqual([0.5, 0.5, 0.5]);
    expect(pointFor(-1, 0, 0)).toEqual([0, 1, 1]);
    expect(pointFor(-1, -1, 0)).toBe('infeasible');
    expect(pointFor(1, 0, 0)).toEqual([1, 1, 0]);
    expect(pointFor(0, 0, 0)).toEqual([0.5, 0.5, 0.5]);
  });

  test('a cut finds that all three sum to at least 2', () => {
    const { point, leastCost } = probes.solveRelaxation(true, { decisions: [] });
    expect([point.map((value) => Math.round(100 * value) + 0), leastCost]).toEqual([[100, 100, 0], 4]);
  });

  test('no multipliers make a certificate exclude a solution', () => {
    const random = new Random(1);
    const multiplier = () => (random.next() - 0.2) * 10 ** random.below(20);
    for (let round = 0; round < 1000; round++) {
      const call = { multipliers: [0, multiplier(), multiplier()], decisions: decisionsFor([1, 1, -1]) };
      expect(probes.certify(4, call).spare).not.toBeLessThan(0);
    }
  });
});

test('sums of 128 bits are those of BigInt', () => {
  const random = new Random(1);
  const word = () => BigInt(random.pick([0, 2 ** 31 - 1, random.below(2 ** 31)]));
  const number = () =>
    (random.pick([1n, -1n]) * ((word() << 31n) + word())) >> BigInt(random.pick([0, 9, 40]));
  for (let round = 0; round < 2000; round++) {
    const [times, first, second, shift] = [1 + random.below(3), number(), number(), BigInt(random.below(54))];
    const exact = BigInt.asIntN(128, (BigInt(times) * first * second) << shift);
    expect(probes.sumWidely(times, first, second, shift)).toBe(exact >> 64n);
  }
});

test.each([1, 1e5, 1e14])(
  'no certificate excludes a solution without slack, with coefficients of about %d',
  (scale) => {
    for (let seed = 0; seed < ROUNDS; seed++) {
      const random = new Random(seed);
      const point = range(8).map(() => random.below(2));
      const rows = rowsAround(point, 4, scale, random).map(({ terms }) => ({
        terms,
        bound: sumOf(terms, point),
      }));
      const costs = point.map(() => 1 + random.below(9 * scale));
      useRows(rows, costs);
      const multipliers = probes
        .giveRows()
        .lowers.map(() => (random.next() - 0.5) * 10 ** (random.below(12) - 6));
      const decisions = decisionsFor(point.map((value) => 2 * value - 1));
      const { spare } = probes.certify(sumOf([...costs.entries()], point), { multipliers, decisions });
      // The exact sum has none to spare, and rounding gives up to 1 for each column.
      expect([seed, Number.isInteger(spare), spare >= 0 && spare <= 8]).toEqual([seed, true, true]);
    }
  },
);

test('each optimum meets all rows, and costs what its certificate proves', () => {
  for (let seed = 0; seed < ROUNDS / 5; seed++) {
    const random = new Random(seed);
    const planted = range(40 + random.below(100)).map(() => random.below(2));
    const rows = rowsAround(planted, 20 + random.below(250), 1, random);
    const costs = planted.map(() => 1 + random.below(50));
    useRows(rows, costs);
    for (let trial = 0; trial < 5; trial++) {
      const signs = planted.map((value) => (random.chance(trial / 10) ? 2 * value - 1 : 0));
      const { point, leastCost } = probes.solveRelaxation(true, { decisions: decisionsFor(signs) });
      expect(Math.min(...rows.map(({ terms, bound }) => sumOf(terms, point) - bound))).toBeGreaterThan(-1e-3);
      expect(Math.abs(leastCost - 0.5 - sumOf([...costs.entries()], point))).toBeLessThan(0.51);
    }
  }
});

test.each([1, 1e5, 1e13])('no cut excludes a solution, with coefficients of about %d', (scale) => {
  const points = range(2 ** 9).map((bits) => range(9).map((column) => (bits >> column) & 1));
  let cuts = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = new Random(seed);
    const rows = rowsAround(random.pick(points), 2 + random.below(5), scale, random);
    const solutions = points.filter((point) =>
      rows.every(({ terms, bound }) => sumOf(terms, point) >= bound),
    );
    useRows(
      rows,
      range(9).map(() => 1 + random.below(20)),
    );
    const known = probes.giveRows().lowers.length;
    probes.solveRelaxation(true, { decisions: [] });
    const { starts, items, weights, lowers, uppers } = probes.giveRows();
    for (let row = known; row < lowers.length; row++, cuts++) {
      const terms = items
        .slice(starts[row], starts[row + 1])
        .map((column, index) => [column, weights[starts[row] + index]]);
      const sums = solutions.map((point) => sumOf(terms, point));
      expect([seed, sums.filter((sum) => sum < lowers[row] || sum > uppers[row])]).toEqual([seed, []]);
    }
  }
  expect(cuts).toBeGreaterThan(ROUNDS / 2);
});
