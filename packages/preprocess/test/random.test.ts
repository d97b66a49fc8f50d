import { Random } from '@regatta/base';
import { TRUE_LITERAL, type Model, type Problem, type ProblemBuilder } from '@regatta/ir';
import {
  clausesOf,
  costOf,
  literalOf,
  modelsOf,
  problemOf,
  randomClauses,
  satisfies,
  simplify,
} from './problems';
import { ProofChecker } from './proof-checker';

const ROUNDS = Number(process.env.ROUNDS ?? 250);
const seeds = Array.from({ length: ROUNDS }, (_, index) => index + 1);
const SETTINGS = [
  {},
  { satPrepro: 'yes' },
  { satPrepro: 'yes' },
  { satPrepro: '1' },
  { satPrepro: '2,2' },
  { satPrepro: '2,occ=3' },
  { satPrepro: '3,iter=1' },
];

function randomProblem(random: Random): Problem {
  return problemOf(randomClauses(random, 4 + random.below(8)), (builder) => {
    const literal = () => 2 + random.below(2 * builder.variableCount - 2);
    const literals = () => Array.from({ length: 4 }, literal);
    if (random.chance(0.3))
      builder.addWeightConstraint(random.pick([TRUE_LITERAL, literal()]), literals(), [1, 1, 2, 2], 3);
    if (random.chance(0.5)) builder.addObjectiveLevel(literals(), [1, 1, 2, 5]);
    for (const shown of literals()) builder.show(shown);
  });
}

/** The models of the simplified problem, as models of the given one. */
function restoredModels(given: Problem, { problem, restore }): Model[] {
  return modelsOf(problem, given.variableCount).map((model) => {
    const cost = costOf(problem, model);
    restore(model);
    if (!satisfies(given, model) || costOf(given, model) !== cost)
      throw new Error(`${model} is restored wrongly`);
    return model.subarray(0, given.variableCount);
  });
}

const leastCost = (problem: Problem, models: Model[]) =>
  Math.min(...models.map((model) => costOf(problem, model)));

test.each([
  ['the least cost', {}, leastCost],
  ['every model, once', { models: true }, (_, models) => models.map(String).sort()],
  [
    'the values of the shown literals',
    { shown: true },
    ({ shown }, models) => new Set(models.map((model) => shown.map((literal) => model[literal >> 1]).join())),
  ],
])('random problems keep %s', (_, needs, summary) => {
  for (const seed of seeds) {
    const random = new Random(seed);
    const problem = randomProblem(random);
    const models = restoredModels(problem, simplify(problem, random.pick(SETTINGS), needs));
    expect([seed, summary(problem, models)]).toEqual([seed, summary(problem, modelsOf(problem))]);
  }
});

test('new variables keep the values of the shown literals', () => {
  let added = 0;
  for (const seed of seeds.slice(0, ROUNDS / 4)) {
    const random = new Random(seed);
    const signed = (first: number, count: number) =>
      Array.from({ length: count }, (_, index) => (first + index) * random.pick([1, -1]));
    const [factors, rests] = [signed(1, 5), signed(6, 6)];
    const remainders = [
      ...rests.slice(3).map((rest) => [rest]),
      ...[0, 1, 2].map((gone) => rests.slice(0, 3).toSpliced(gone, 1)),
    ];
    const product = factors.flatMap((factor) => remainders.map((remainder) => [factor, ...remainder]));
    const clauses = [...product.filter(() => random.chance(0.93)), signed(4, 4), product[7]];
    const problem = problemOf(clauses, (builder) =>
      signed(1, 11).forEach((number) => builder.show(literalOf(number))),
    );
    const result = simplify(problem, {}, { shown: true });
    expect([seed, restoredModels(problem, result).map(String)]).toEqual([
      seed,
      modelsOf(problem).map(String),
    ]);
    added += result.stats['Added variables'] ?? 0;
  }
  expect(added).toBeGreaterThan(ROUNDS / 16);
});

test('every step is in the proof, which ends with the simplified clauses', () => {
  let refuted = 0;
  for (const seed of seeds) {
    const random = new Random(seed);
    const problem = problemOf(randomClauses(random, 5 + random.below(20)));
    const proof = new ProofChecker(clausesOf(problem));
    const clauses = clausesOf(simplify(problem, random.pick(SETTINGS), { proof }).problem);
    const proved = new Set(proof.clauses.map((clause) => clause.toSorted().join()));
    expect([seed, clauses.filter((clause) => !proved.has(clause.toSorted().join()))]).toEqual([seed, []]);
    if (proved.has('')) refuted++;
  }
  expect(refuted).toBeGreaterThan(ROUNDS / 20);
});

test('the proof checker refuses a clause that does not follow', () => {
  expect(() => new ProofChecker([[2, 4]]).add(Int32Array.of(2), 0, 1)).toThrow('does not follow');
});

/** Every constraint comes with all its images under a few permutations of a grid of variables. */
function symmetricProblem(random: Random): Problem {
  const [rows, columns] = [2 + random.below(2), 2 + random.below(3)];
  const moves = [
    (row, column) => [(row + 1) % rows, column, 1],
    (row, column) => [row, (column + 1) % columns, 1],
    (row, column) => [row, column < 2 ? 1 - column : column, 1],
    (row, column) => [row, column, row === 0 ? -1 : 1],
  ].filter((_, index) => random.chance(index < 3 ? 0.7 : 0.15));
  const move = (number: number, by) => {
    const [row, column, sign] = by(
      Math.floor((Math.abs(number) - 1) / columns),
      (Math.abs(number) - 1) % columns,
    );
    return (row * columns + column + 1) * sign * Math.sign(number);
  };
  const orbitOf = (numbers: number[]): number[][] => {
    const keys = new Set([numbers.join()]);
    for (const key of keys)
      for (const by of moves)
        keys.add(
          key
            .split(',')
            .map((number) => move(Number(number), by))
            .join(),
        );
    return [...keys].map((key) => key.split(',').map(Number));
  };
  const some = (count: number, signs: number[]) =>
    Array.from({ length: count }, () => (1 + random.below(rows * columns)) * random.pick(signs));
  const firstRow = Array.from({ length: columns }, (_, column) => column + 1);
  const clauses = [firstRow, some(2, [-1]), some(3, [1, -1]), some(3, [1, -1])].filter(() =>
    random.chance(0.7),
  );
  const addSums = (builder: ProblemBuilder) => {
    for (const numbers of random.chance(0.3) ? orbitOf(some(4, [-1])) : []) {
      builder.addWeightConstraint(TRUE_LITERAL, numbers.map(literalOf), [1, 1, 2, 2], 3);
    }
    const costly = [...orbitOf(some(1, [1, -1])), ...(random.chance(0.2) ? [some(1, [1])] : [])].flat();
    if (random.chance(0.6))
      builder.addObjectiveLevel(
        costly.map(literalOf),
        costly.map(() => 1),
      );
  };
  return problemOf([[rows * columns, -rows * columns], ...clauses.flatMap(orbitOf)], addSums);
}

test('breaking symmetries keeps the least cost', () => {
  let reduced = 0;
  for (const seed of seeds) {
    const problem = symmetricProblem(new Random(seed));
    const all = modelsOf(problem);
    const kept = restoredModels(problem, simplify(problem, { satPrepro: 'no', breakSymmetries: 'yes' }));
    expect([seed, leastCost(problem, kept)]).toEqual([seed, leastCost(problem, all)]);
    if (kept.length < all.length) reduced++;
  }
  expect(reduced).toBeGreaterThan(ROUNDS / 3);
});
