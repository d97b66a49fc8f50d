import { checkSearchSettings } from '../src';
import { configure } from '../src/options/configuration';
import { countersAfter, eachModel, HARD_CNF, loadSolver, nextOutcome, startLane } from './drive';
import { pigeonhole } from './problems';

/** The clause learnt after deciding variables 1, 2, … true. Literals are written as in DIMACS. */
function learntFrom(dimacsClauses, decisions, settings) {
  const toLiteral = (number) => 2 * Math.abs(number) + +(number < 0);
  const clauses = dimacsClauses.map((clause) => clause.map(toLiteral));
  let learnt;
  const onLearnt = (literals, start, end) => (learnt ??= [...literals.subarray(start, end)]);
  const solver = loadSolver({ variables: 12, clauses }, { shrink: 'no', ...settings }, { onLearnt });
  for (let variable = 1; variable <= decisions; variable++) solver.assumeAt(variable - 1, 2 * variable);
  solver.search(Infinity);
  return {
    solver,
    learnt: learnt.map((literal) => (literal & 1 ? -1 : 1) * (literal >> 1)).sort((a, b) => b - a),
  };
}

describe('strengthening', () => {
  // 5, 6 and 7 follow from the decisions by two, three and four literals, and 9 by way of 8.
  const conflict = [-1, -2, -3, -4, -5, -6, -7, -9];
  const clauses = [
    [-1, 5],
    [-1, -2, 6],
    [-1, -2, -3, 7],
    [-1, 8],
    [-8, 9],
    [...conflict, 10],
    [...conflict, -10],
  ];

  test.each([
    ['no', 'no', [-5, -6, -7, -9]],
    ['bin', 'no', [-6, -7, -9]],
    ['tern', 'no', [-7, -9]],
    ['all', 'no', [-9]],
    ['all', 'yes', []],
  ])('--strengthen=%s --recursive-str=%s', (strengthen, recursiveStr, extra) => {
    expect(learntFrom(clauses, 4, { strengthen, recursiveStr }).learnt).toEqual([-1, -2, -3, -4, ...extra]);
  });

  test('--shrink replaces the literals of a level by their cause', () => {
    const twoEffects = [
      [-1, 5],
      [-1, 6],
      [-5, -6, -2, 7],
      [-5, -6, -2, -7],
    ];
    expect(learntFrom(twoEffects, 2, {}).learnt).toEqual([-2, -5, -6]);
    expect(learntFrom(twoEffects, 2, { shrink: 'yes' }).learnt).toEqual([-1, -2]);
  });

  test('--bump-reasons scores the causes of the learnt literals', () => {
    const isCauseBumped = (bumpReasons) => {
      const { solver } = learntFrom(
        [
          [-1, 5],
          [-5, -2, 7],
          [-5, -2, -7],
        ],
        2,
        { heuristic: 'Vsids', bumpReasons },
      );
      return solver.rank(1) > solver.rank(12);
    };
    expect([isCauseBumped('yes'), isCauseBumped('no')]).toEqual([true, false]);
  });
});

describe('deletion', () => {
  function mostKept(settings, description = HARD_CNF) {
    const solver = loadSolver(description, { restarts: '50,1', inprocess: '0', ...settings });
    let most = 0;
    while (solver.conflicts() < 1200) {
      solver.search(1);
      most = Math.max(most, solver.learntCount());
    }
    return most;
  }

  test.each([
    ['8,1,1', 840 / 8],
    ['8,2,0.25', 840 * 0.25],
  ])('--deletion=%s keeps about %i clauses', (deletion, limit) => {
    expect(mostKept({ deletion })).toBeGreaterThan(limit);
    expect(mostKept({ deletion })).toBeLessThan(limit + 30);
  });

  test('--deletion=no keeps all', () => {
    expect(countersAfter(2500, { deletion: 'no' })['Deleted clauses']).toBeUndefined();
    expect(countersAfter(2500, {})['Deleted clauses']).toBeGreaterThan(0);
  });

  test('a problem of few variables keeps fewer clauses', () => {
    const deleted = (variables) => countersAfter(3500, {}, { ...HARD_CNF, variables })['Deleted clauses'];
    expect(deleted(HARD_CNF.variables)).toBeGreaterThan(1.5 * deleted(1000));
  });

  test('--reduce-on-restart deletes at every restart', () => {
    expect(mostKept({ deletion: '1,1,1', reduceOnRestart: 'yes' })).toBeLessThan(150);
  });

  test('--estimate counts a weight constraint by its length', () => {
    const terms = Array.from({ length: 160 }, (_, index) => [2 * index + 2, 1]);
    const description = { ...HARD_CNF, sums: Array(5).fill({ head: 0, bound: 2, terms }) };
    expect(mostKept({ deletion: '8,1,1' }, description)).toBeLessThan(140);
    expect(mostKept({ deletion: '8,1,1', estimate: 'yes' }, description)).toBeGreaterThan(200);
  });
});

test('--contraction hides the tails of long clauses only', () => {
  const contracted = (contraction) => countersAfter(300, { contraction })['Contracted clauses'] ?? 0;
  expect([contracted('0'), contracted('100')]).toEqual([0, 0]);
  expect(contracted('4')).toBeGreaterThan(contracted('12'));
});

test('--inprocess vivifies', () => {
  expect(countersAfter(3000, {})['Vivified clauses']).toBeGreaterThan(0);
  expect(countersAfter(3000, { inprocess: '0' })['Vivified clauses']).toBeUndefined();
});

test('--no-lookback proves without learning or restarting', () => {
  const lane = startLane(pigeonhole(5), { noLookback: 'yes', restarts: '1' });
  expect(nextOutcome(lane)).toBe('exhausted');
  expect(lane.counters()).toMatchObject({ restarts: 0, details: { 'Learnt literals': 0 } });
  expect(lane.counters().conflicts).toBeGreaterThan(20);
});

describe('--loops', () => {
  // Atoms 3, 4 and 5 support each other in a ring, and variables 1 and 2 support it from outside.
  const atoms = [6, 8, 10].map((literal) => ({ literal, component: 0 }));
  const ring = atoms.map(({ literal }, atom) => ({ literal, heads: [(atom + 1) % 3], needs: [[atom, 1]] }));
  const supports = [...ring, { literal: 2, heads: [0] }, { literal: 4, heads: [1] }];
  const description = {
    variables: 5,
    atoms,
    supports,
    clauses: [
      [9, 6, 4],
      [11, 8],
      [7, 10, 2],
    ],
  };

  test.each([
    ['auto', 3, undefined],
    ['common', 3, undefined],
    ['distinct', 1, undefined],
    ['shared', undefined, 1],
    ['no', undefined, undefined],
  ])('%s', (loops, nogoods, formulas) => {
    const lane = startLane(description, { loops, heuristic: 'None' });
    nextOutcome(lane);
    const { details } = lane.counters();
    expect([details['Unfounded sets'], details['Loop nogoods'], details['Loop formulas']]).toEqual([
      1,
      nogoods,
      formulas,
    ]);
  });
});

test('--solution-recording adds a clause for each model', () => {
  const recorded = (solutionRecording) => {
    const lane = startLane({ variables: 4 }, { solutionRecording });
    expect(new Set(eachModel(lane)).size).toBe(16);
    return lane.counters().details['Recorded models'];
  };
  expect([recorded('yes'), recorded('no')]).toEqual([16, undefined]);
});

describe('settings', () => {
  test('the guide’s command line gives the guide’s search', () => {
    const spelledOut = {
      seed: '1',
      lookahead: 'no',
      heuristic: 'Berkmin',
      deletion: '3.0,1.1,3.0',
      randFreq: '0.0',
      randWatches: 'yes',
      randProb: 'no',
      restarts: '100,1.5',
      shuffle: '0,0',
      strengthen: 'all',
      loops: 'common',
      contraction: '250',
    };
    expect(configure(spelledOut)).toEqual(configure({ search: 'guide' }));
    expect(configure(spelledOut)).toMatchObject({
      inprocess: 0,
      saveProgress: Infinity,
      recursiveStr: false,
    });
  });

  test.each([
    [{ heuristic: 'x' }, /invalid value for Option 'heuristic'/],
    [{ restarts: '10,0.5' }, /invalid value for Option 'restarts'/],
    [{ noLookback: 'yes', optStrategy: 'usc' }, /contradict/],
    [{ estimate: 'yes', deletion: 'no' }, /contradict/],
    [{ localRestarts: 'yes', search: 'focused' }, /contradict/],
  ])('%j is refused', (settings, message) => {
    expect(() => checkSearchSettings(settings)).toThrow(message);
  });
});
