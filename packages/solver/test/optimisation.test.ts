import { Random } from '@regatta/base';
import { eachModel, loadSolver, OPTIMISE, probesOf, startLane } from './drive';
import { pigeonhole } from './problems';

const range = (count, first = 1) => Array.from({ length: count }, (_, index) => first + index);
const costing = (variables, weightOf = () => 1) =>
  variables.map((variable) => [2 * variable, weightOf(variable)]);

/** With signs that make each model as dear as the bound allows. */
const WORST_FIRST = { search: 'clasp', heuristic: 'None', signDef: 'pos', restartOnModel: 'yes' };

function optimise(description, settings) {
  const lane = startLane(description, settings, OPTIMISE);
  const costs = eachModel(lane, () => lane.costs());
  const { details, ticks } = lane.counters();
  return { costs, ticks, ...details };
}

describe('--opt-strategy=bb', () => {
  const twoLevels = { variables: 5, objective: [costing([1, 2]), costing([3, 4, 5])] };
  const atLeastThree = {
    variables: 20,
    sums: [{ head: 0, bound: 3, terms: costing(range(20)) }],
    objective: [costing(range(20))],
  };

  test.each([
    ['lin', '2,3 2,2 2,1 2,0 1,3 1,2 1,1 1,0 0,3 0,2 0,1 0,0'],
    ['hier', '2,3 1,3 0,3 0,2 0,1 0,0'],
  ])('%s goes through %s', (steps, costs) => {
    expect(optimise(twoLevels, { ...WORST_FIRST, optStrategy: `bb,${steps}` }).costs.join(' ')).toBe(costs);
  });

  test.each([
    ['hier', range(18, 3).reverse()],
    ['inc', [20, 19, 17, 13, 5, 4, 3]],
    ['dec', [20, 10, 5, 4, 3]],
  ])('%s takes its steps', (steps, costs) => {
    expect(optimise(atLeastThree, { ...WORST_FIRST, optStrategy: `bb,${steps}` }).costs.flat()).toEqual(
      costs,
    );
  });
});

describe('--opt-strategy=usc', () => {
  const oneCore = {
    variables: 9,
    clauses: [range(9).map((variable) => 2 * variable)],
    objective: [costing(range(9))],
  };
  const random = new Random(3);
  const cover = {
    variables: 30,
    clauses: range(70).map(() => [...new Set(range(3).map(() => 2 + 2 * random.below(30)))]),
    objective: [costing(range(30), (variable) => 1 + (variable % 7))],
  };

  test.each([
    ['oll', undefined],
    ['pmres', undefined],
    ['one', 1],
    ['k,2', 4],
    ['k,3', 3],
    ['k', 2],
  ])('%s relaxes a core of nine with %p cardinality constraints', (relaxation, count) => {
    const counters = optimise(oneCore, { search: 'clasp', optStrategy: `usc,${relaxation}` });
    expect([counters.costs.at(-1), counters['Cardinality constraints']]).toEqual([[1], count]);
  });

  test('every relaxation and tactic gives a search of its own, and the same optimum', () => {
    const runs = ['oll', 'one', 'k,1', 'pmres'].flatMap((relaxation) =>
      ['0', 'disjoint', 'succinct', 'stratify'].map((tactics) =>
        optimise(cover, { optStrategy: `usc,${relaxation},${tactics}` }),
      ),
    );
    expect(new Set(runs.map(({ costs }) => String(costs.at(-1)))).size).toBe(1);
    expect(new Set(runs.map(({ ticks }) => ticks)).size).toBe(runs.length);
  });

  test('only disjoint and stratify find models on the way', () => {
    const modelCount = (tactics) => optimise(cover, { optStrategy: `usc,oll,${tactics}` }).costs.length;
    expect(['0', 'disjoint', 'stratify'].map((tactics) => modelCount(tactics) > 1)).toEqual([
      false,
      true,
      true,
    ]);
  });

  test.each([
    ['5', 'usc,oll,disjoint'],
    ['usc,12', 'usc,pmres,stratify'],
    ['2', 'bb,inc'],
  ])("clasp's older %s is %s", (older, optStrategy) => {
    expect(optimise(cover, { optStrategy: older })).toEqual(optimise(cover, { optStrategy }));
  });
});

describe('--opt-usc-shrink', () => {
  /** Of twelve assumptions, the fifth and the last clash. */
  function shrunk(optUscShrink) {
    const lane = startLane({ variables: 12, clauses: [[11, 25]] }, { optUscShrink });
    const { core } = probesOf(lane).minimiseCore({ core: range(12).map((variable) => 2 * variable) });
    return [core.length, lane.counters().details['Core trials']];
  }

  test.each([
    ['lin', 2, 6],
    ['inv', 2, 2],
    ['bin', 2, 2],
    ['exp', 2, 3],
    ['rgs', 2, 3],
    ['min', 2, 3],
  ])('%s leaves %i literals after %i trials', (algorithm, size, trials) => {
    expect(shrunk(algorithm)).toEqual([size, trials]);
  });

  test('rgs goes on where exp has overshot', () => {
    const size = (optUscShrink) =>
      loadSolver({ variables: 12, clauses: [[17, 25]] }, { optUscShrink }).minimiseCore({
        core: range(12).map((variable) => 2 * variable),
      }).core.length;
    expect(['exp', 'rgs'].map(size)).toEqual([12, 2]);
  });

  test('a trial ends at its limit of conflicts', () => {
    const { variables, clauses } = pigeonhole(5);
    const [guard, other] = [2 * variables + 2, 2 * variables + 4];
    const description = {
      variables: variables + 2,
      clauses: clauses.map((clause) => [...clause, guard ^ 1]),
    };
    const size = (optUscShrink) =>
      loadSolver(description, { optUscShrink }).minimiseCore({ core: [guard, other] }).core.length;
    expect(['min,2', 'min,0'].map(size)).toEqual([2, 1]);
  });

  test("is off in clasp's search unless it is asked for", () => {
    const description = { variables: 4, clauses: [[2, 4, 6, 8]], objective: [costing(range(4))] };
    const trials = (optUscShrink) =>
      optimise(description, { search: 'clasp', optStrategy: 'usc', optUscShrink })['Core trials'];
    expect([undefined, 'min'].map(trials)).toEqual([undefined, 4]);
  });
});

test.each([
  ['no', [6, 5, 4, 3, 2, 1, 0]],
  ['sign', [0]],
  ['model', [6, 0]],
])('--opt-heuristic=%s finds the costs %j', (optHeu, costs) => {
  const description = { variables: 6, objective: [costing(range(6))] };
  expect(optimise(description, { ...WORST_FIRST, optHeu }).costs.flat()).toEqual(costs);
});
