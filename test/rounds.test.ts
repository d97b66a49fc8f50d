/** Preprocessing again and again in the middle of a search, on what a lane has made of the clauses. */
import { Random, UNLIMITED } from '@regatta/base';
import { holds } from '@regatta/ir';
import { Portfolio } from '@regatta/portfolio';
import { Rounds } from '@regatta/preprocess';
import { createLane } from '@regatta/solver';
import { bruteForce, problemOf, randomCnf, randomLiterals } from '../packages/solver/test/problems';
import { randomSettings, randomStep } from '../packages/solver/test/random-steps';

const TASK = { goal: 'enumerate', project: false, hasSequel: false };
const IN_ROUNDS = { satPrepro: 'rounds' };
const ANY_MODEL = { models: false, shown: false, projection: false };

/** Stands in for the run: keeps the present problem, and restores its models. */
function simplificationOf(problem, needs, settings = IN_ROUNDS) {
  const rounds = new Rounds(problem, settings, needs, false, UNLIMITED);
  const restorers = [];
  return {
    rounds,
    restorers,
    run(snapshot) {
      const result = rounds.run(problem, snapshot);
      const onAdopted = () => {
        problem = result.problem;
        restorers.unshift(result.restore);
      };
      return result && { problem: result.problem, onAdopted };
    },
    restored(found) {
      const model = found.slice();
      for (const restore of restorers) restore(model);
      return model;
    },
  };
}

/** Every literal of one group forms a clause with every literal of another. */
function product(random, variables) {
  const literals = randomLiterals(random, variables, 9);
  return literals.slice(0, 4).flatMap((first) => literals.slice(4).map((second) => [first, second]));
}

test.each([
  ['one model', ANY_MODEL],
  ['all models', { ...ANY_MODEL, models: true }],
])('rounds between short slices keep %s of random problems', (_, needs) => {
  let repeated = 0;
  for (let seed = 1; seed <= 120; seed++) {
    const random = new Random(seed);
    const step = { ...randomStep(random, 11), roles: undefined, objective: [], assumptions: [] };
    if (random.chance(0.3)) step.clauses.push(...product(random, step.variables));
    const problem = problemOf(step);
    const simplification = simplificationOf(problem, needs);
    const lane = createLane({ ...randomSettings(random), searchLimit: undefined });
    lane.load(problem);
    lane.begin(TASK);
    const found = [];
    for (let slices = 0, outcome = 'paused'; outcome !== 'exhausted'; slices++) {
      const simplified = slices < 6 && found.length === 0 && simplification.run(() => lane.snapshot());
      if (simplified) {
        simplified.onAdopted();
        lane.replace(simplified.problem);
        lane.begin(TASK);
      }
      outcome = lane.run(slices < 6 ? 1 + random.below(150) : 100_000);
      if (outcome === 'model') found.push(simplification.restored(lane.model()).slice(0, 12).join(''));
      if (found.length > 0 && !needs.models) break;
    }
    const all = bruteForce([step]).map((model) => model.join(''));
    const expected = needs.models ? all : found.filter((model) => all.includes(model));
    expect([seed, found.toSorted(), found.length > 0]).toEqual([seed, expected.toSorted(), all.length > 0]);
    if (simplification.restorers.length > 1) repeated++;
  }
  expect(repeated).toBeGreaterThan(10);
});

test.each([1, 2])('%i lanes go through rounds to a model of the given clauses', async (count) => {
  const random = new Random(1);
  const { clauses } = randomCnf(random, 200, 830);
  // With three clauses of each sign, these go only in a round that lets the clauses grow.
  const variables = 220;
  for (let literal = 2 * 201; literal < 2 * variables + 2; literal++)
    clauses.push(...randomCnf(random, 200, 3).clauses.map((clause) => [...clause, literal]));
  const problem = problemOf({ variables, clauses });
  const simplification = simplificationOf(problem, ANY_MODEL);
  let dueTicks = 100_000;
  const run = (snapshot) => {
    dueTicks = simplification.restorers.length < 2 ? dueTicks + 500_000 : Infinity;
    return simplification.run(snapshot);
  };
  const lanes = Array.from({ length: count }, (_, lane) => ({
    name: `${lane}`,
    settings: { seed: `${lane}` },
  }));
  const sharing = { glue: 4, size: 30, budget: 100 };
  const portfolio = new Portfolio({ lanes, sharing, isDeterministic: true, headStart: 0 }, UNLIMITED);
  const models = [];
  try {
    await portfolio.load(problem);
    await portfolio.race({
      task: TASK,
      mostAnswers: 1,
      wantsModels: true,
      simplification: Object.defineProperty({ run }, 'dueTicks', { get: () => dueTicks }),
      onAnswer: ({ model }) => void models.push(simplification.restored(model)),
    });
  } finally {
    await portfolio.close();
  }
  expect(simplification.restorers.length).toBeGreaterThan(1);
  expect(models).toHaveLength(1);
  expect(clauses.filter((clause) => !clause.some((literal) => holds(models[0], literal)))).toEqual([]);
});

test('rounds come ever later, and only where nothing is lost by them', () => {
  const cnf = randomCnf(new Random(1), 100, 400);
  const waitsOf = (description, needs = ANY_MODEL, settings = IN_ROUNDS) => {
    const problem = problemOf(description);
    const { rounds, run } = simplificationOf(problem, needs, settings);
    return [0, 1, 2].map(() => {
      const { dueTicks } = rounds;
      if (dueTicks < Infinity) run(() => problem.clauses);
      return dueTicks;
    });
  };
  const [first, second, third] = waitsOf(cnf);
  expect([first > 0, second > 2 * first, third > 2 * second, third < Infinity]).not.toContain(false);
  expect(waitsOf({ ...cnf, objective: [[[2, 1]]] })).toEqual([first, Infinity, Infinity]);
  expect(waitsOf(cnf, ANY_MODEL, {})).toEqual([first, Infinity, Infinity]);
  expect(waitsOf(cnf, ANY_MODEL, { satPrepro: 'yes' })).toEqual([0, Infinity, Infinity]);
  expect(waitsOf(cnf, { ...ANY_MODEL, proof: { add() {}, remove() {} } })).toEqual([0, Infinity, Infinity]);
});
