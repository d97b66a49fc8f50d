import { Random } from '@regatta/base';
import { negative, positive, TRUE_LITERAL } from '@regatta/ir';
import { countersAfter, ENUMERATE, eachModel, nextOutcome, searchFor, startLane } from './drive';
import { bruteForce, pigeonhole, randomLiterals } from './problems';
import { knapsacks, pigeons, range } from './sum-problems';

const ROUNDS = Number(process.env.SOLVER_ROUNDS ?? 6);
const PLAIN = { relaxation: 'no', cuttingPlanes: 'no', watchSums: 'no' };
const CUTTING = { relaxation: 'no', cuttingPlanes: 'always', optStrategy: 'bb' };

describe.each([
  ['sums', pigeons(14)],
  ['binary clauses', pigeonhole(14)],
])('pigeons that are kept apart by %s', (_, problem) => {
  test('are counted in a conflict for each hole, and by default in a turn', () => {
    const { isDone, conflicts } = searchFor(problem, CUTTING, 3e6);
    expect([isDone, conflicts <= 14]).toEqual([true, true]);
    expect(searchFor(problem, { relaxation: 'no' }, 3e6).isDone).toBe(true);
  });

  test.each([{ cuttingPlanes: 'no' }, { search: 'guide' }, { search: 'clasp' }])(
    'are not with %j',
    (settings) => {
      const { isDone, details } = searchFor(problem, { relaxation: 'no', ...settings }, 3e6);
      expect([isDone, details['Learnt sums']]).toEqual([false, undefined]);
    },
  );
});

test('a lane that writes a proof learns only clauses', () => {
  const lane = startLane(pigeonhole(5), CUTTING, ENUMERATE, { proof: { add() {}, remove() {} } });
  expect([nextOutcome(lane), lane.counters().details['Learnt sums']]).toEqual(['exhausted', undefined]);
});

test('a problem with nothing to count is searched as it is without cutting planes', () => {
  const decisionsWith = (cuttingPlanes) => countersAfter(2000, { cuttingPlanes }).decisions;
  expect(decisionsWith('auto')).toBe(decisionsWith('no'));
});

test('division finds that the edges of a graph cannot be halved at each node if their number is odd', () => {
  const nodes = 61;
  const edgesAt = (node) =>
    [1, 5].flatMap((step, kind) => [node, (node + nodes - step) % nodes].map((from) => 1 + 2 * from + kind));
  // One edge is split in two, which meet at a node of their own.
  const extra = 2 * nodes + 1;
  const stars = [[1, extra], edgesAt(0).with(0, extra), ...range(nodes).slice(1).map(edgesAt)];
  const half = (edges, sign) => ({
    head: TRUE_LITERAL,
    bound: edges.length / 2,
    terms: edges.map((edge) => [sign(edge), 1]),
  });
  const problem = {
    variables: extra,
    sums: stars.flatMap((edges) => [half(edges, positive), half(edges, negative)]),
  };
  expect(searchFor(problem, CUTTING, 1e7)).toMatchObject({ isDone: true, costs: undefined });
});

describe.each([1, 1e6, 1e13])('with weights of about %d', (scale) => {
  test('optima are those of the plain search', () => {
    let mostLearnt = 0;
    for (let seed = 0; seed < ROUNDS; seed++) {
      const problem = knapsacks(new Random(seed), 25, scale);
      const watchSums = seed % 2 ? 'always' : 'no';
      const optStrategy = ['bb', 'both', 'bb,dec'][seed % 3];
      const { costs, details } = searchFor(problem, { ...CUTTING, watchSums, optStrategy, optTurn: '3000' });
      expect([seed, costs]).toEqual([seed, searchFor(problem, PLAIN).costs]);
      mostLearnt = Math.max(mostLearnt, details['Learnt sums'] ?? 0);
    }
    // Enough for some to have been deleted.
    expect(mostLearnt).toBeGreaterThan(160);
  });

  test.each([
    { ...PLAIN, watchSums: 'always' },
    { ...CUTTING, watchSums: 'always' },
    { ...CUTTING, watchSums: 'no' },
  ])('%j finds the models of brute force', (settings) => {
    let models = 0;
    for (let seed = 0; seed < ROUNDS; seed++) {
      const random = new Random(seed);
      const sums = range(4 + random.below(4)).map(() => {
        const [head, ...literals] = randomLiterals(random, 10, 5 + random.below(6));
        const terms = literals.map((literal) => [literal, 1 + random.below(60 * scale)]);
        const total = terms.reduce((sum, [, weight]) => sum + weight, 0);
        return {
          head: random.pick([head, TRUE_LITERAL]),
          terms,
          bound: Math.ceil(total * (0.2 + 0.4 * random.next())),
        };
      });
      const problem = { variables: 10, sums };
      const expected = bruteForce([problem]).map((model) => model.slice(1).join(''));
      expect([seed, eachModel(startLane(problem, settings)).sort()]).toEqual([seed, expected.sort()]);
      models += expected.length;
    }
    expect(models).toBeGreaterThan(ROUNDS);
  });
});

describe('sums that rest between turns', () => {
  test.each([1, 1e13])('leave the optimum as it is, with weights of about %d', (scale) => {
    const problem = knapsacks(new Random(4), 46, scale);
    const { costs, details } = searchFor(problem, { relaxation: 'no', optTurn: '30000' });
    expect(costs).toEqual(searchFor(problem, { cuttingPlanes: 'no' }).costs);
    expect(details['Learnt sums']).toBeGreaterThan(100);
  });

  test('lose no placing of queens, and repeat none', () => {
    const size = 10;
    const cells = range(size * size);
    const linesBy = (keyOf) =>
      [...new Set(cells.map(keyOf))].map((key) => cells.filter((cell) => keyOf(cell) === key));
    const [row, column] = [(cell) => Math.floor(cell / size), (cell) => cell % size];
    const lines = [
      row,
      column,
      (cell) => row(cell) + column(cell),
      (cell) => row(cell) - column(cell),
    ].flatMap(linesBy);
    const lane = startLane(
      {
        variables: cells.length,
        clauses: linesBy(row).map((line) => line.map((cell) => positive(cell + 1))),
        sums: lines.map((line) => ({
          head: TRUE_LITERAL,
          bound: line.length - 1,
          terms: line.map((cell) => [negative(cell + 1), 1]),
        })),
      },
      { relaxation: 'no' },
    );
    const models = eachModel(lane);
    const { details, ticks } = lane.counters();
    expect([models.length, new Set(models).size]).toEqual([724, 724]);
    expect([details['Learnt sums'] > 100, ticks > 2e6]).toEqual([true, true]);
  });
});
