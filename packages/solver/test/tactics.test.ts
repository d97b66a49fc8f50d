/** The tactics that take turns in an optimisation, against brute force. SOLVER_ROUNDS makes the run longer. */
import { Random } from '@regatta/base';
import { TRUE_LITERAL } from '@regatta/ir';
import { eachModel, nextOutcome, OPTIMISE, probesOf, searchFor, startLane } from './drive';
import { bruteForce, problemOf, randomLiterals, weightOf } from './problems';
import { compareCosts, Team } from './team';

const ROUNDS = Number(process.env.SOLVER_ROUNDS ?? 900) / 10;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Soft clauses as a WCNF file's are encoded, and soft units, which the hard clauses often set against each other. */
function randomMaxSat(random, inputs, softCount, levels = 1) {
  const heaviest = random.pick(softCount < 10 ? [1, 10, 2 ** 47] : [1, 10]);
  const clause = (sizes) => randomLiterals(random, inputs, random.pick(sizes));
  const clauses = times(random.below(2 * inputs), () => clause([2, 3, 4]));
  const units = randomLiterals(random, inputs, random.below(inputs + 1));
  for (const first of units)
    for (const second of units) if (first < second && random.chance(0.3)) clauses.push([first, second]);
  const indicators = times(softCount, (index) => 2 * (inputs + 1 + index));
  for (const isBroken of indicators) {
    const literals = clause([1, 2, 2, 3, 4]);
    clauses.push([isBroken, ...literals], ...literals.map((literal) => [isBroken ^ 1, literal ^ 1]));
  }
  const objective = times(levels, () => []);
  for (const literal of [...units, ...indicators])
    random.pick(objective).push([literal, 1 + random.below(heaviest)]);
  return { variables: inputs + softCount, clauses, objective };
}

const LANES = [
  ['Exclusions', { optStrategy: 'usc', optExtras: 'exclusions' }],
  ['Core trials', { optStrategy: 'usc', optExtras: 'exhaustion', optUscShrink: 'no' }],
  ['Neighbourhood models', { optStrategy: 'lns', optExtras: 'no' }],
  ['Neighbourhood ties', { optStrategy: 'lns', optExtras: 'no' }],
  ['Local search models', { optStrategy: 'lns', optExtras: 'walk' }],
  ['Tree nodes', { optExtras: 'tree' }],
];

describe.each(LANES)('with %s', (counter, settings) => {
  function solve(random, description, assumptions = []) {
    const optTurn = random.pick(['20', '1000', '5000']);
    const lanes = times(random.pick([1, 1, 2]), (seed) => ({ ...settings, optTurn, seed: `${seed}` }));
    const team = new Team(random, lanes);
    team.load(problemOf(description));
    const found = team.solve({ ...OPTIMISE, assumptions: Int32Array.from(assumptions) });
    return { costs: found.at(-1)?.costs, uses: team.lanes[0].counters().details[counter] ?? 0 };
  }

  test('the optimum is that of brute force', () => {
    for (let seed = 0; seed < ROUNDS / 3; seed++) {
      const random = new Random(seed);
      const description = randomMaxSat(random, 7, 3, random.pick([1, 1, 2]));
      const assumptions = randomLiterals(random, 10, random.pick([0, 0, 1]));
      const units = assumptions.map((literal) => [literal]);
      const [optimum] = bruteForce([{ ...description, clauses: [...description.clauses, ...units] }])
        .map((model) => description.objective.map((terms) => weightOf(model, terms)))
        .sort(compareCosts);
      expect([seed, solve(random, description, assumptions).costs]).toEqual([seed, optimum]);
    }
  });

  test('larger problems, on which it has work to do, have the optimum of plain branch and bound', () => {
    let uses = 0;
    for (let seed = 0; seed < ROUNDS / 5; seed++) {
      const random = new Random(seed);
      const description = randomMaxSat(random, 16, 80);
      const plain = startLane(description, { optStrategy: 'bb', relaxation: 'no' }, OPTIMISE);
      const result = solve(random, description);
      expect([seed, result.costs]).toEqual([seed, eachModel(plain, () => plain.costs()).at(-1)]);
      uses += result.uses;
    }
    expect(uses).toBeGreaterThan(0);
  });
});

test('the tree leaves a sum out, and the optimum still keeps to it', () => {
  let nodes = 0;
  let bindingSums = 0;
  for (let seed = 0; seed < ROUNDS / 5; seed++) {
    const random = new Random(seed);
    const clausal = randomMaxSat(random, 16, 80);
    const terms = randomLiterals(random, 20, 8).map((literal) => [literal, 1 + random.below(3)]);
    const description = { ...clausal, sums: [{ head: TRUE_LITERAL, bound: 6 + random.below(6), terms }] };
    const optimumOf = (problem) => searchFor(problem, { optStrategy: 'bb', relaxation: 'no' }).costs;
    const { costs, details } = searchFor(description, { optExtras: 'tree', optTurn: '1000' });
    expect([seed, costs]).toEqual([seed, optimumOf(description)]);
    nodes += details['Tree nodes'] ?? 0;
    bindingSums += Number(String(costs) !== String(optimumOf(clausal)));
  }
  expect([nodes > 0, bindingSums > 0]).toEqual([true, true]);
});

test.each([
  ['by 2 with each doubling', [0, 2, 4, 6, 8, 10], 3],
  ['only at first', [0, 9, 10, 10, 10, 10], Infinity],
])('a lower bound that rises %s is so many doublings of the work from 6 more', (_, bounds, doublings) => {
  expect(probesOf().doublingsFor(6, { bounds })).toBe(doublings);
});

test('one exclusion pays for all but the heaviest of its group, with no core', () => {
  const literals = [2, 4, 6, 8];
  const clauses = literals.flatMap((first) =>
    literals.filter((second) => first < second).map((second) => [first, second]),
  );
  const objective = [literals.map((literal) => [literal, literal])];
  const lane = startLane({ variables: 4, clauses, objective }, { optStrategy: 'usc' }, OPTIMISE);
  nextOutcome(lane);
  const { Exclusions, Cores } = lane.counters().details;
  expect([lane.lowerBound(), Exclusions, Cores]).toEqual([[12], 1, undefined]);
});

test('exhaustion finds that a core of three costs two', () => {
  // Any two of the three make a clause, but not one that propagation sees.
  const pairs = [
    [2, 4],
    [2, 6],
    [4, 6],
  ];
  const hidden = pairs.flatMap((pair) => times(4, (signs) => [...pair, 8 + (signs & 1), 10 + (signs >> 1)]));
  const description = {
    variables: 5,
    clauses: [[2, 4, 6], ...hidden],
    objective: [times(3, (index) => [2 * index + 2, 1])],
  };
  const lane = startLane(
    description,
    { optStrategy: 'usc', optExtras: 'exhaustion', optUscShrink: 'no' },
    OPTIMISE,
  );
  const costs = eachModel(lane, () => lane.costs());
  expect([costs.at(-1), lane.counters().details['Exhausted counts']]).toEqual([[2], 1]);
});

test('a lane searches around the model that comes with a bound', () => {
  const variables = 40;
  const description = { variables, objective: [times(variables - 20, (index) => [2 * index + 2, 1])] };
  const lane = startLane(description, { optStrategy: 'lns', optExtras: 'no', optTurn: '1' }, OPTIMISE);
  lane.boundCosts([20], false, new Uint8Array(variables + 1).fill(1));
  nextOutcome(lane);
  expect([...lane.model().slice(21)]).toEqual(times(20, () => 1));
});

test('the default search reports rising lower bounds before it ends', () => {
  const lane = startLane(randomMaxSat(new Random(5), 20, 200), { optTurn: '1000' }, OPTIMISE);
  const bounds = new Set<number>();
  while (lane.run(1000) !== 'exhausted') bounds.add(lane.lowerBound()?.[0] ?? 0);
  expect(bounds.size).toBeGreaterThan(2);
  expect([...bounds]).toEqual([...bounds].sort((first, second) => first - second));
});
