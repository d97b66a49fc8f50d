/** Problems too large for brute force have the long analyses and large cores that tiny ones lack. */
import { Random } from '@regatta/base';
import { holds } from '@regatta/ir';
import { ENUMERATE, OPTIMISE } from './drive';
import { problemOf, randomCnf, randomLiterals, weightOf } from './problems';
import { randomSettings } from './random-steps';
import { Team } from './team';

const ROUNDS = Number(process.env.AGREEMENT_ROUNDS ?? 20);
const VARIABLES = 40;

function randomProblem(random) {
  const terms = (count, heaviest) =>
    randomLiterals(random, VARIABLES, count).map((literal) => [literal, 1 + random.below(heaviest)]);
  const { clauses } = randomCnf(random, VARIABLES, 120);
  for (let count = 0; count < 50; count++)
    clauses.push(randomLiterals(random, VARIABLES, 4 + random.below(2)));
  return {
    variables: VARIABLES,
    clauses,
    sums: [{ head: 0, bound: 12, terms: terms(12, 3) }],
    objective: Array.from({ length: 1 + random.below(3) }, () => terms(20, random.pick([1, 9]))),
  };
}

function resultsOf(random, description, settingsOfLanes) {
  const team = new Team(random, settingsOfLanes, [300, 100_000]);
  team.load(problemOf(description));
  const best = team.solve({ ...OPTIMISE, hasSequel: true }).at(-1);
  const bound = best && { costs: [best.costs[0] + 2], inclusive: true };
  const models = team.solve(ENUMERATE, bound).map(({ model }) => model);
  const isModel = (model) =>
    description.clauses.every((clause) => clause.some((literal) => holds(model, literal))) &&
    description.sums.every(({ bound, terms }) => weightOf(model, terms) >= bound);
  expect(models.every(isModel)).toBe(true);
  return { optimum: best?.costs, models: models.map(String).sort() };
}

test('random settings find the optimum, and the models near it, that the default search does', () => {
  let satisfiable = 0;
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const random = new Random(seed);
    const description = randomProblem(random);
    const expected = resultsOf(random, description, [{}]);
    const settings = Array.from({ length: random.pick([1, 1, 2]) }, () => randomSettings(random));
    expect({ seed, settings, ...resultsOf(random, description, settings) }).toEqual({
      seed,
      settings,
      ...expected,
    });
    if (expected.optimum) satisfiable++;
  }
  expect(satisfiable).toBeGreaterThan(ROUNDS / 2);
});
