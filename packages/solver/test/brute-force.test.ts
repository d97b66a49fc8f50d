import { Random } from '@regatta/base';
import { holds } from '@regatta/ir';
import { nextOutcome, startLane } from './drive';
import { bruteForce, problemOf, weightOf } from './problems';
import { randomSettings, randomStep } from './random-steps';
import { compareCosts, Team } from './team';

const ROUNDS = Number(process.env.SOLVER_ROUNDS ?? 900);

function randomBound(random, models, costsOf) {
  if (models.length === 0 || random.chance(0.6)) return undefined;
  const vary = (cost) => random.pick([cost, cost, cost, cost + 1, cost - 1, Infinity]);
  return { costs: costsOf(random.pick(models)).map(vary), inclusive: random.chance(0.5) };
}

function checkTask(random, team, step, allModels, hasSequel) {
  const costsOf = (model) => step.objective.map((terms) => weightOf(model, terms));
  const goal = random.pick(['enumerate', 'enumerate', 'optimise', 'optimise', 'brave', 'cautious']);
  const project = goal === 'enumerate' && random.chance(0.5);
  const isDivided = goal === 'optimise' && random.chance(0.2);
  const bound = randomBound(random, allModels, costsOf);
  const assumptions = Int32Array.from({ length: random.pick([0, 0, 1, 2, 5]) }, () =>
    random.below(2 * step.variables + 2),
  );
  const modelsUnder = (literals) =>
    allModels.filter(
      (model) =>
        literals.every((literal) => holds(model, literal)) &&
        (!bound || compareCosts(costsOf(model), bound.costs) < +bound.inclusive),
    );
  const models = modelsUnder(assumptions);
  const found = team.solve({ goal, project, hasSequel, assumptions, isDivided }, bound);
  if (team.core) {
    expect([...team.core].filter((literal) => !assumptions.includes(literal))).toEqual([]);
    expect(modelsUnder(team.core)).toEqual([]);
  }

  const legal = new Set(models.map(String));
  expect(found.filter(({ model }) => !legal.has(String(model)))).toEqual([]);
  expect(found.map(({ costs }) => costs).join(';')).toBe(found.map(({ model }) => costsOf(model)).join(';'));
  expect(found.length > 0).toBe(models.length > 0);
  if (goal === 'enumerate') {
    const keyOf = (model) =>
      String(project ? step.projection.map((literal) => holds(model, literal)) : model);
    expect(
      found
        .map(({ model }) => keyOf(model))
        .sort()
        .join(';'),
    ).toBe([...new Set(models.map(keyOf))].sort().join(';'));
  } else if (goal === 'optimise') {
    if (models.length === 0) return;
    const [optimum] = models.map(costsOf).sort(compareCosts);
    expect(found.at(-1).costs).toEqual(optimum);
    expect(
      found.every(({ costs }, index) => index === 0 || compareCosts(costs, found[index - 1].costs) < 0),
    ).toBe(true);
  } else {
    const settled = (some) =>
      step.shown.map((literal) => some.some((model) => holds(model, literal) === (goal === 'brave')));
    const sequence = found.map(({ model }) => model);
    expect(settled(sequence)).toEqual(settled(models));
    const stages = sequence.map((_, index) => String(settled(sequence.slice(0, index + 1))));
    // A lane cannot be told of a model that settles nothing.
    const news = stages.filter((stage) => team.lanes.length === 1 || stage.includes('true'));
    expect(new Set(news).size).toBe(news.length);
  }
}

function checkRound(seed) {
  const random = new Random(seed);
  const team = new Team(
    random,
    Array.from({ length: random.pick([1, 1, 2, 3]) }, () => randomSettings(random)),
  );
  const steps = [];
  const stepCount = random.pick([1, 1, 2, 3]);
  for (let variables = 3 + random.below(5); steps.length < stepCount; variables += random.below(3)) {
    const step = randomStep(random, variables, steps);
    steps.push(step);
    team.load(problemOf(step));
    const models = bruteForce(steps);
    for (let tasks = 1 + random.below(2); tasks > 0; tasks--) {
      checkTask(random, team, step, models, tasks > 1 || steps.length < stepCount);
    }
    if (steps.length === stepCount || random.chance(0.7)) continue;
    for (const lane of team.lanes) lane.forget({ learnt: random.chance(0.5), heuristic: random.chance(0.5) });
  }
}

test('random steps, tasks, settings and teams of lanes agree with brute force', () => {
  for (let seed = 1; seed <= ROUNDS; seed++) {
    try {
      checkRound(seed);
    } catch (error) {
      error.message = `Seed ${seed}: ${error.message}`;
      throw error;
    }
  }
});

test.each([
  ['enumerate', {}],
  ['brave', {}],
  ['optimise', { optStrategy: 'bb' }],
  ['optimise', { optStrategy: 'usc' }],
])('a core for %s %j leaves out the assumptions that play no part', (goal, settings) => {
  const problem = {
    variables: 5,
    clauses: [
      [3, 8],
      [7, 9],
    ],
    objective: [[[10, 1]]],
  };
  const task = { goal, project: false, hasSequel: true, assumptions: Int32Array.of(2, 4, 6, 10) };
  const lane = startLane(problem, settings, task);
  expect([nextOutcome(lane), ...lane.core()]).toEqual(['exhausted', 2, 6]);
});
