import { Random } from '@regatta/base';
import { TRUE_LITERAL, negative, positive } from '@regatta/ir';
import { probesOf, searchFor } from './drive';
import { knapsacks, pigeons, range } from './sum-problems';

const ROUNDS = Number(process.env.SOLVER_ROUNDS ?? 40);
const [LEADING, PLAIN] = [1, 2];

const search = (description, settings, ticks) =>
  searchFor(description, { cuttingPlanes: 'no', ...settings }, ticks);

test('binary clauses are covered by cliques', () => {
  const pairs = [2, 4, 2, 9, 4, 9, 2, 6, 4, 6, 6, 8, 2, 8, 4, 8, 4, 2, 9, 10];
  const { cliques } = probesOf().coverByCliques(12, { pairs });
  const next = () => cliques.splice(0, cliques.shift()).sort((first, second) => first - second);
  expect([next(), next(), next(), cliques]).toEqual([[2, 4, 6, 8], [2, 4, 9], [9, 10], []]);
});

test('counting pigeons takes one conflict, and by default one turn', () => {
  expect(search(pigeons(12), { relaxation: 'always' })).toMatchObject({ isDone: true, conflicts: 1 });
  expect(search(pigeons(12), {}, 2e6)).toMatchObject({
    isDone: true,
    details: { 'Relaxation conflicts': 1 },
  });
  expect(search(pigeons(12), { relaxation: 'no' }, 2e6).isDone).toBe(false);
  expect(search(pigeons(12), { heuristic: 'Vsids' }, 2e6).isDone).toBe(false);
});

test.each([1, 1e6, 1e13])('optima are those of the plain search, with weights of about %d', (scale) => {
  let found = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const description = knapsacks(new Random(seed), 22, scale);
    const relaxed = search(description, { relaxation: 'always', optStrategy: 'bb' });
    expect([seed, relaxed.costs]).toEqual([seed, search(description, { relaxation: 'no' }).costs]);
    found += relaxed.details['Relaxation conflicts'] ?? 0;
  }
  expect(found).toBeGreaterThan(ROUNDS);
});

describe('an equation with large coefficients', () => {
  const withSum = (terms, sum) => ({
    variables: terms.length,
    sums: [TRUE_LITERAL, TRUE_LITERAL ^ 1].map((head, more) => ({ head, bound: sum + more, terms })),
  });

  test('is decided where one coin value is all but another', () => {
    const terms = [1009, 1010, 2019].flatMap((value, coin) =>
      range(9).map((bit) => [positive(1 + 9 * coin + bit), value * 2 ** bit]),
    );
    const verdictFor = (sum) => search({ ...withSum(terms, sum), objective: [] }, {}, 1e7);
    expect(verdictFor(1009 * 1000 - 1)).toMatchObject({ isDone: true, costs: undefined });
    expect(verdictFor(1009 * 1000 + 400)).toMatchObject({ isDone: true, costs: [] });
  });

  test('has a solution just when brute force finds one', () => {
    const verdicts = range(3 * ROUNDS).map((seed) => {
      const random = new Random(seed);
      const terms = range(12).map((index) => [
        random.pick([positive, negative])(index + 1),
        256 + random.below(3000),
      ]);
      const sums = terms.reduce((known, [, weight]) => known.concat(known.map((sum) => sum + weight)), [0]);
      const sum = random.pick(sums) + random.below(2);
      const { costs, details } = search({ ...withSum(terms, sum), objective: [] }, { relaxation: 'always' });
      expect([seed, costs !== undefined]).toEqual([seed, sums.includes(sum)]);
      return details['Equations tried'] ?? 0;
    });
    expect(verdicts.filter(Boolean).length).toBeGreaterThan(ROUNDS);
  });
});

test('an inequality over most variables stands in for an objective', () => {
  const random = new Random(1);
  const size = 16;
  const takes = (worker, job) => 1 + worker * size + job;
  const lines = range(size).flatMap((one) => [
    range(size).map((other) => takes(one, other)),
    range(size).map((other) => takes(other, one)),
  ]);
  const costs = range(size * size).map((index) => [positive(1 + index), 1 + random.below(100)]);
  const assignment = {
    variables: size * size,
    clauses: lines.map((line) => line.map(positive)),
    sums: lines.map((line) => ({
      head: TRUE_LITERAL,
      bound: size - 1,
      terms: line.map((variable) => [negative(variable), 1]),
    })),
  };
  const [least] = search({ ...assignment, objective: [costs] }, { relaxation: 'always' }).costs;
  const within = (most) => {
    const sums = [...assignment.sums, { head: TRUE_LITERAL ^ 1, bound: most + 1, terms: costs }];
    return search({ ...assignment, sums }, { relaxation: 'always' });
  };
  expect(within(least - 1)).toMatchObject({ costs: undefined, conflicts: 1 });
  expect(within(least).costs).toEqual([]);
});

test.each([
  ['as cheap as the plain search', { ticks: 1000, glue: 20, finds: 1 }, true],
  ['dear, but learning far better clauses', { ticks: 100_000, glue: 8, finds: 1 }, true],
  ['dear, and learning hardly better clauses', { ticks: 100_000, glue: 16, finds: 1 }, false],
  ['finding no conflict itself', { ticks: 1000, glue: 8, finds: 0 }, false],
  ['dear, but has the best bound', { ticks: 100_000, glue: 16, finds: 1, standing: LEADING }, true],
])(
  'a relaxation that is %s keeps its turns or loses them',
  (_, { ticks, glue, finds, standing = PLAIN }, keeps) => {
    const share = probesOf().shareOfTurns(ticks, glue, finds, standing);
    expect([share > 0.4, share < 0.1]).toEqual([keeps, !keeps]);
  },
);
