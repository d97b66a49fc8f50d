import { Role } from '@regatta/ir';
import { countersAfter, HARD_CNF, loadSolver } from './drive';
import { pigeonhole } from './problems';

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

describe('a round', () => {
  /** The glues that are left of five clauses, which tell them apart. */
  function left(settings) {
    const solver = loadSolver({ variables: 3 }, settings);
    const glueAndUses = [
      [9, 40],
      [2, 1],
      [100, 2],
      [4, 0],
      [20, 1],
    ];
    for (const [glue, uses] of glueAndUses) solver.addLearnt(glue, uses, { literals: [2, 4, 6] });
    solver.reduce();
    return solver.giveClauses().glues;
  }

  test.each([
    ['basic,40', [9, 4, 20]],
    ['basic,100', [9]],
    ['basic,40,lbd', [9, 2, 4]],
    ['sort,40', [9, 2, 100]],
    ['ipSort,40,activity', [9, 2, 100]],
    ['sort,60,lbd', [2, 4]],
    ['ipHeap,40,mixed', [9, 2, 20]],
    ['sort,100', []],
  ])('of --deletion=%s leaves %j', (deletion, glues) => {
    expect(left({ deletion })).toEqual(glues);
  });

  test('spares the glue of --del-glue', () => {
    expect(left({ deletion: 'sort,100', delGlue: '4' })).toEqual([2, 4]);
  });
});

describe('limits', () => {
  const FIXED = { deletion: 'sort,50', delGrow: '1' };
  const withBodies = { ...HARD_CNF, roles: new Uint8Array(HARD_CNF.variables + 1).fill(Role.Body) };
  const terms = Array.from({ length: 160 }, (_, index) => [2 * index + 2, 1]);
  const withSums = { ...HARD_CNF, sums: Array(5).fill({ head: 0, bound: 2, terms }) };

  test.each(
    [
      [{ delInit: '8' }, 840 / 8],
      [{ delInit: '8,200' }, 200],
      [{ delInit: '2,20,30' }, 50],
      [{ delInit: '8', delGrow: '2,0.25' }, 840 / 4],
      [{ delInit: '8', delGrow: '2,0,F,700' }, 840 / 4],
      [{ delGrow: 'no', delMax: '150' }, 150],
      [{ delGrow: 'no', delCfl: 'F,100', deletion: 'sort,100' }, 95],
      [{ delGrow: 'no', delOnRestart: '100' }, 45],
      [{ delInit: '2', delEstimate: '3' }, 180 / 2],
      [{ delInit: '2', delEstimate: '0' }, 180 / 2, withBodies],
      [{ delInit: '8', delEstimate: '2' }, 840 / 8, withBodies],
      [{ delInit: '8', delEstimate: '1' }, 1640 / 8, withSums],
    ].map(([settings, limit, description]) => ({ settings, limit, description })),
  )('$settings keeps about $limit clauses', ({ settings, limit, description }) => {
    const most = mostKept({ ...FIXED, ...settings }, description);
    expect(most).toBeGreaterThan(limit);
    expect(most).toBeLessThan(limit + 30);
  });

  test('--del-glue can leave its clauses out of the count', () => {
    const most = (delGlue) => mostKept({ ...FIXED, delInit: '2', delGlue });
    expect(most('4,1')).toBeGreaterThan(most('4,0') + 30);
  });

  test('--del-max limits megabytes too', () => {
    const deleted = (delMax) =>
      countersAfter(
        12_000,
        { search: 'clasp', heuristic: 'Vsids', strengthen: 'no', delGrow: 'no', delMax },
        pigeonhole(10),
      )['Deleted clauses'];
    expect(deleted('no,1')).toBeGreaterThan(0);
    expect(deleted('no,9')).toBeUndefined();
  });
});
