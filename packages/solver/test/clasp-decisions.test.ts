import { HeuristicModifier, Role, TRUE_LITERAL } from '@regatta/ir';
import { createLane } from '../src';
import {
  countersAfter,
  decisionsOf,
  eachModel,
  ENUMERATE,
  loadSolver,
  nextOutcome,
  probesOf,
  startLane,
} from './drive';
import { problemOf } from './problems';

/** Each conflict is on some variables, and learns that they are not all true. */
function decisionsAfter(settings, conflicts) {
  const solver = loadSolver({ variables: 4 }, settings);
  for (const variables of conflicts) {
    for (const variable of variables) solver.decide(2 * variable);
    solver.noteConflict({ involved: variables, learnt: variables.map((variable) => 2 * variable + 1) });
    solver.backtrack(0);
  }
  return decisionsOf(solver);
}

describe('the number after --heuristic', () => {
  test.each([
    ['Vsids,99', [[2], [2], [3]], [2, 3]],
    ['Vsids,50', [[2], [2], [3]], [3, 2]],
    ['Berkmin,1', [[1], [1], [2], [3]], [3, 1]],
    ['Berkmin,2', [[1], [1], [2], [3]], [3, 2]],
    ['Vmtf,1', [[4], [3, 4]], [4, 1]],
    ['Vmtf,2', [[4], [3, 4]], [4, 3]],
  ])('%s, after conflicts on %j, begins with %j', (heuristic, conflicts, first) => {
    const variables = decisionsAfter({ heuristic, saveProgress: 'no' }, conflicts).map(
      (literal) => literal >> 1,
    );
    expect(variables.slice(0, 2)).toEqual(first);
  });
});

test.each(['Vsids', 'Berkmin', 'Vmtf'])(
  '--init-moms starts %s on the variable in most binary clauses',
  (heuristic) => {
    const clauses = [
      [8, 2],
      [9, 4],
      [8, 6],
    ];
    const first = (initMoms) =>
      decisionsOf(loadSolver({ variables: 4, clauses }, { heuristic, initMoms }))[0] >> 1;
    expect(['yes', 'no'].map(first)).toEqual([4, 1]);
  },
);

test.each([
  ['no', [0, 0, 0]],
  ['loop', [1, 1, 0]],
  ['all', [1, 1, 1]],
])('--score-other=%s bumps for a loop nogood, a loop formula and an import: %j', (scoreOther, isBumped) => {
  const atoms = [4, 6].map((literal) => ({ literal, component: 0 }));
  const ring = atoms.map(({ literal }, atom) => ({ literal, heads: [1 - atom], needs: [[atom, 1]] }));
  const ranks = (loops) => {
    const lane = startLane(
      { variables: 5, atoms, supports: [...ring, { literal: 2, heads: [0] }] },
      { scoreOther, loops },
    );
    lane.importClause(Int32Array.of(8, 11), 0, 2, 2);
    nextOutcome(lane);
    return [2, 5].map((variable) => Math.sign(probesOf(lane).rank(variable)));
  };
  expect([ranks('common')[0], ...ranks('shared')]).toEqual(isBumped);
});

test('--init-watches=least spreads the watches, and rnd draws them', () => {
  const clauses = [6, 8, 10].map((literal) => [2, 4, literal]);
  const watched = (initWatches, seed) => {
    const solver = loadSolver({ variables: 5, clauses }, { initWatches, seed });
    return [2, 4, 6, 8, 10].filter((literal) => solver.isWatched(literal));
  };
  expect(['first', 'least'].map((choice) => watched(choice))).toEqual([
    [2, 4],
    [2, 4, 8, 10],
  ]);
  expect(new Set(['1', '2', '3', '4'].map((seed) => String(watched('rnd', seed)))).size).toBeGreaterThan(1);
});

test('--lookahead ends after its limit', () => {
  const failed = (lookahead) => countersAfter(100, { lookahead })['Failed literals'] ?? 0;
  expect(failed('atom,12')).toBeLessThan(failed('atom,0') / 2);
});

describe('signs', () => {
  test('--sign-fix passes over saved phases', () => {
    expect(['no', 'yes'].map((signFix) => decisionsAfter({ signFix }, [[3]])[0])).toEqual([6, 7]);
  });

  test("in clasp's search, learnt clauses give the sign where none is saved", () => {
    const settings = { search: 'clasp', heuristic: 'Vsids', signDef: 'pos' };
    expect(decisionsAfter(settings, [[3]]).toSorted()).toEqual([2, 4, 7, 8]);
    expect(decisionsAfter({ ...settings, saveProgress: '0' }, [[3]])[0]).toBe(6);
  });

  test.each([
    [undefined, '000'],
    ['pos', '100'],
    ['neg', '001'],
  ])(
    '--sign-def-disj=%s sets the atoms of disjunctions, which may be negative literals',
    (signDefDisj, model) => {
      const lane = createLane({ signDefDisj });
      lane.load({
        ...problemOf({ variables: 3 }),
        atoms: Int32Array.of(2, 4, 7),
        disjuncts: Int32Array.of(2, 7),
      });
      lane.begin(ENUMERATE);
      expect(eachModel(lane)[0]).toBe(model);
    },
  );
});

describe('--dom-mod', () => {
  // 1 is in a loop, 2 in a head cycle, 3 in a disjunction, 4 in the objective, 5 shown, 6 just an atom, 7 a body.
  function solverWith(domMod, hints = []) {
    const lane = createLane({ domMod });
    const problem = problemOf({
      variables: 7,
      roles: Uint8Array.of(0, ...Array(6).fill(Role.Atom), 0),
      atoms: [2, 4].map((literal, component) => ({ literal, component })),
      supports: [
        { literal: TRUE_LITERAL, heads: [0] },
        { literal: TRUE_LITERAL, heads: [1], isDisjunctive: true },
      ],
      objective: [[[8, 1]]],
      shown: [10],
      hints,
    });
    lane.load({ ...problem, atoms: Int32Array.of(0, 2, 4, 6, 8, 10, 12, -1), disjuncts: Int32Array.of(6) });
    return probesOf(lane);
  }
  const madeTrue = (solver) =>
    decisionsOf(solver)
      .flatMap((literal) => (literal & 1 ? [] : literal >> 1))
      .sort();

  test.each([
    ['pos', [1, 2, 3, 4, 5, 6]],
    ['pos,scc', [1, 2]],
    ['pos,hcc', [2]],
    ['pos,disj', [3]],
    ['pos,opt,show', [4, 5]],
    ['2,16', [5]],
    ['neg,all', []],
  ])('%s makes %j true', (domMod, variables) => {
    expect(madeTrue(solverWith(domMod))).toEqual(variables);
  });

  test.each([
    ['level', 11],
    ['true', 10],
    ['false', 11],
    ['init', 11],
  ])('%s decides its atom first', (modifier, literal) => {
    expect(decisionsOf(solverWith(`${modifier},show`))[0]).toBe(literal);
  });

  test('factor doubles the bumps', () => {
    const solver = solverWith('factor,show');
    solver.decide(8);
    solver.noteConflict({ involved: [4, 5], learnt: [9] });
    expect(Math.sinh(solver.rank(5)) / Math.sinh(solver.rank(4))).toBeCloseTo(2);
  });

  test('yields to #heuristic', () => {
    const hint = {
      literal: 10,
      modifier: HeuristicModifier.Sign,
      bias: -1,
      priority: 0,
      condition: TRUE_LITERAL,
    };
    expect(madeTrue(solverWith('pos,opt,show', [hint]))).toEqual([4]);
  });
});
