import { Random } from '@regatta/base';
import { TRUE_LITERAL, negative, positive } from '@regatta/ir';
import { createLane } from '../src';
import { probesOf } from './drive';
import { problemOf, weighted } from './problems';

const ROUNDS = Number(process.env.SOLVER_ROUNDS ?? 40);
const range = (count) => Array.from({ length: count }, (_, index) => index);

/** The costs of the last model, and the counters, once the search has ended or used up `ticks`. */
function search(description, settings, ticks = Infinity) {
  const lane = createLane(settings);
  lane.load(problemOf(description));
  lane.begin({ goal: description.objective ? 'optimise' : 'enumerate', project: false, hasSequel: false });
  let costs;
  while (lane.counters().ticks < ticks) {
    const outcome = lane.run(100_000);
    if (outcome === 'model') costs = lane.costs();
    if (outcome === 'exhausted') return { ...lane.counters(), costs, isDone: true };
  }
  return { ...lane.counters(), costs, isDone: false };
}

function pigeons(holes) {
  const sits = (pigeon, hole) => 1 + pigeon * holes + hole;
  const isAlone = (hole) => range(holes + 1).map((pigeon) => [negative(sits(pigeon, hole)), 1]);
  return {
    variables: holes * (holes + 1),
    clauses: range(holes + 1).map((pigeon) => range(holes).map((hole) => positive(sits(pigeon, hole)))),
    sums: range(holes).map((hole) => ({ head: TRUE_LITERAL, bound: holes, terms: isAlone(hole) })),
  };
}

describe('the simplex method', () => {
  // Any two of three variables sum to at least 1.
  const half = Math.SQRT1_2;
  const rows = weighted(
    range(3).map((row) => [
      [row, half],
      [(row + 1) % 3, half],
    ]),
  );
  const probes = probesOf();
  probes.useMatrix({ ...rows, bounds: [half, half, half], costs: [1, 1, 1.5] });

  test('follows the fixed variables from one optimum to the next', () => {
    const pointFor = (...signs) => {
      const { point, isInfeasible } = probes.solveSimplex({ values: signs.flatMap((sign) => [sign, -sign]) });
      return isInfeasible ? 'infeasible' : point.map((value) => Math.round(100 * value) / 100 + 0);
    };
    expect(pointFor(0, 0, 0)).toEqual([0.5, 0.5, 0.5]);
    expect(pointFor(-1, 0, 0)).toEqual([0, 1, 1]);
    expect(pointFor(-1, -1, 0)).toBe('infeasible');
    expect(pointFor(1, 0, 0)).toEqual([1, 1, 0]);
    expect(pointFor(0, 0, 0)).toEqual([0.5, 0.5, 0.5]);
  });

  test('no multipliers make a certificate exclude a solution', () => {
    const random = new Random(1);
    const multiplier = () => (random.next() - 0.2) * 10 ** random.below(20);
    for (let round = 0; round < 1000; round++) {
      const multipliers = [0, multiplier(), multiplier()];
      expect(probes.certify(2, { multipliers, values: [1, -1, 1, -1, -1, 1] }).spare).toBeGreaterThanOrEqual(
        0,
      );
    }
  });
});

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
    const random = new Random(seed);
    const variables = 22;
    const literal = (variable) => (random.chance(0.95) ? positive : negative)(variable + 1);
    const weight = () =>
      (1 + random.below(20)) * random.pick([scale, scale, scale, scale, 1]) + random.below(3);
    const terms = () =>
      range(variables)
        .filter(() => random.chance(0.9))
        .map((variable) => [literal(variable), weight()]);
    const sums = range(3 + random.below(6)).map(() => terms());
    const description = {
      variables,
      clauses: range(random.below(12)).map((first) => [
        literal(first) ^ 1,
        literal(first + 1 + random.below(4)) ^ 1,
      ]),
      sums: sums.map((sum) => ({
        head: TRUE_LITERAL,
        terms: sum,
        bound: Math.ceil(sum.reduce((total, [, part]) => total + part, 0) / 2),
      })),
      objective: range(1 + random.below(2)).map(() => terms()),
    };
    const relaxed = search(description, { relaxation: 'always', optStrategy: 'bb' });
    expect([seed, relaxed.costs]).toEqual([seed, search(description, { relaxation: 'no' }).costs]);
    found += relaxed.details['Relaxation conflicts'] ?? 0;
  }
  expect(found).toBeGreaterThan(ROUNDS);
});

test.each([
  ['as cheap as the plain search', { ticks: 1000, glue: 20, finds: 1 }, true],
  ['dear, but learning far better clauses', { ticks: 100_000, glue: 8, finds: 1 }, true],
  ['dear, and learning hardly better clauses', { ticks: 100_000, glue: 16, finds: 1 }, false],
  ['finding no conflict itself', { ticks: 1000, glue: 8, finds: 0 }, false],
])('a relaxation that is %s keeps its turns or loses them', (_, { ticks, glue, finds }, keeps) => {
  const share = probesOf().shareOfTurns(ticks, glue, finds);
  expect([share > 0.4, share < 0.1]).toEqual([keeps, !keeps]);
});
