import { checkSearchSettings } from '../src';
import { configure } from '../src/options/configuration';
import { countersAfter, eachModel, loadSolver, nextOutcome, startLane } from './drive';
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
    ['local', undefined, [-9]],
    ['recursive', undefined, []],
    ['recursive,short', undefined, [-7]],
    ['local,binary', undefined, [-6, -7, -9]],
  ])('--strengthen=%s --recursive-str=%s', (strengthen, recursiveStr, extra) => {
    expect(learntFrom(clauses, 4, { strengthen, recursiveStr }).learnt).toEqual([-1, -2, -3, -4, ...extra]);
  });

  test('the antecedents that strengthen a clause count as used, unless that is turned off', () => {
    const uses = (strengthen) => learntFrom(clauses, 4, { strengthen }).solver.giveClauses().uses[0];
    expect(['local', 'local,all,no'].map(uses)).toEqual([1, 0]);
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

describe('--otfs', () => {
  // Resolving the last two on 6 subsumes both. Then 4 and 5 are resolved away in turn.
  const resolvent = [
    [-2, 4],
    [-2, 5],
    [-1, -4, -5, 6],
    [-1, -4, -5, -6],
  ];
  // The learnt clause is -1 -2 -3, once 4 is minimised away. The last reason has these too.
  const strengthened = [
    [-1, 4],
    [-3, -1, -2, 5],
    [-5, -4, 6],
    [-5, -3, -6],
  ];

  test.each([
    ['0', resolvent, 2, [4, 4]],
    ['1', resolvent, 2, [3]],
    ['1', strengthened, 3, [4, 3, 3, 3]],
    ['2', strengthened, 3, [3, 3, 3, 3]],
  ])('%s shortens what is subsumed in %j', (otfs, clauses, decisions, sizes) => {
    expect(learntFrom(clauses, decisions, { otfs }).solver.giveClauses().sizes).toEqual(sizes);
  });
});

describe('--reverse-arcs', () => {
  // Deciding 5 leads to -5 -4, and the arc would have implied 4 from 5 and the earlier decisions.
  test.each([
    ['0', [-1], [], [-4, -5]],
    ['1', [-1], [], [-1, -5]],
    ['1', [-1, -2], [-3], [-3, -4, -5]],
    ['2', [-1, -2], [], [-4, -5]],
    ['2', [-1, -2], [-3, -7], [-1, -2, -3, -5, -7]],
    ['3', [-1, -2], [], [-1, -2, -5]],
  ])('%s with an arc from %j', (reverseArcs, arc, others, learnt) => {
    const conflict = [-5, -4, ...others];
    const clauses = [
      [-3, 7],
      [4, -5, ...arc],
      [...conflict, 6],
      [...conflict, -6],
    ];
    expect(learntFrom(clauses, 5, { reverseArcs, strengthen: 'no' }).learnt).toEqual(learnt);
  });
});

describe('--update-lbd', () => {
  /** Uses a learnt clause of glue `before` in a conflict, where its literals are on two levels. */
  function used(updateLbd, before) {
    const solver = loadSolver({ variables: 5, clauses: [[3, 5, 7]] }, { updateLbd, deletion: 'sort,100' });
    solver.addLearnt(before, 0, { literals: [6, 5, 3] });
    [2, 4].forEach((literal, index) => solver.assumeAt(index, literal));
    solver.search(Infinity);
    return solver;
  }

  test.each([
    ['no', 6, 6],
    ['less', 3, 2],
    ['glucose', 3, 3],
    ['glucose', 4, 2],
    ['pseudo', 6, 3],
    [undefined, 3, 3],
    [undefined, 4, 2],
  ])('%s takes a glue of %i to %i', (updateLbd, before, after) => {
    expect(used(updateLbd, before).giveClauses().glues[1]).toBe(after);
  });

  test('protects a clause from one round, if its new glue is low enough', () => {
    const countsAfterRounds = (updateLbd) => {
      const solver = used(updateLbd, 6);
      solver.backtrack(0);
      return [1, 2].map(() => (solver.reduce(), solver.learntCount()));
    };
    expect(['less,1', 'less,2'].map(countsAfterRounds)).toEqual([
      [0, 0],
      [1, 0],
    ]);
  });
});

test.each([
  ['min', [1, 1, 0, 1]],
  ['set', [1, 1, 1, 1]],
  ['multiset', [1, 2, 1, 2]],
])(
  '--score-res=%s bumps a decision, the next, a minimised literal and a pivot %j times',
  (scoreRes, bumps) => {
    const clauses = [
      [-1, 3],
      [-1, -2, 4],
      [-3, -2, -4],
    ];
    const { solver } = learntFrom(clauses, 2, { scoreRes, bumpReasons: 'no' });
    expect([1, 2, 3, 4].map((variable) => solver.rank(variable))).toEqual(bumps);
  },
);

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
    expect(configure(spelledOut)).toEqual(configure({ search: 'guide', randWatches: 'yes' }));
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
    [{ delGlue: '2', deletion: 'no' }, /contradict/],
    [{ delInit: '2', deletion: '3,1.1' }, /contradict/],
    [{ domMod: 'false', heuristic: 'Vsids' }, /contradict/],
    [{ enumMode: 'domRec', randFreq: '0.1' }, /contradict/],
    [{ localRestarts: 'yes', restarts: 'D,100,0.7' }, /contradict/],
    [{ restarts: 'F,100,3' }, /invalid value/],
    [{ delCfl: 'D,100,0.7' }, /invalid value/],
    [{ optStrategy: 'bb,oll' }, /invalid value/],
    [{ optStrategy: 'usc,one,8' }, /invalid value/],
    [{ heuristic: 'Unit,3' }, /invalid value/],
    [{ contraction: '250,dynamic' }, /invalid value/],
    [{ localRestarts: 'yes', search: 'focused' }, /contradict/],
  ])('%j is refused', (settings, message) => {
    expect(() => checkSearchSettings(settings)).toThrow(message);
  });
});
