import { Random } from '@regatta/base';
import { HeuristicModifier, Role, TRUE_LITERAL } from '@regatta/ir';
import { countersAfter, decisionsOf, eachModel, loadSolver, nextOutcome, OPTIMISE, startLane } from './drive';
import { pigeonhole, randomCnf } from './problems';

const FREE = { variables: 4 };

/** The variables in the order they are decided, after conflicts on some of them. */
function orderAfter(settings, conflicts) {
  const solver = loadSolver(FREE, settings);
  for (const variables of conflicts) {
    for (const variable of variables) solver.decide(2 * variable);
    solver.noteConflict({ involved: variables, learnt: variables.map((variable) => 2 * variable + 1) });
    solver.backtrack(0);
  }
  return decisionsOf(solver).map((literal) => literal >> 1);
}

describe('--heuristic', () => {
  const conflicts = [[3], [3], [3], [2, 3], [2], [4]];

  test.each([
    ['None', [1, 2, 3, 4]],
    ['Vsids', [3, 2, 4, 1]],
    ['Vmtf', [4, 2, 3, 1]],
  ])('%s has its order', (heuristic, order) => {
    expect(orderAfter({ heuristic }, conflicts)).toEqual(order);
  });

  test('Berkmin takes the most active variable of the latest open clause', () => {
    expect(orderAfter({ heuristic: 'Berkmin', saveProgress: '9' }, [[1], [1], [1], [3], [2, 3]])).toEqual([
      3, 1, 2, 4,
    ]);
  });

  test('Unit takes the variable that propagates most either way', () => {
    const clauses = [
      [6, 2],
      [7, 4],
      [7, 8],
    ];
    expect(decisionsOf(loadSolver({ variables: 4, clauses }, { heuristic: 'Unit' }))[0]).toBe(6);
  });

  test('a low --vsids-decay favours the latest conflict', () => {
    expect(orderAfter({ heuristic: 'Vsids', vsidsDecay: '0.5' }, conflicts)[0]).toBe(4);
  });
});

describe('--heuristic=Domain', () => {
  const { Level, Sign, Factor, Init, True, False } = HeuristicModifier;
  const hint = (literal, modifier, bias, priority = 0, condition = TRUE_LITERAL) => ({
    literal,
    modifier,
    bias,
    priority,
    condition,
  });
  const decisions = (hints, heuristic = 'Domain') =>
    decisionsOf(loadSolver({ ...FREE, hints }, { heuristic }));

  test('levels order the variables, and signs choose their values', () => {
    const hints = [hint(8, True, 3), hint(5, False, 2), hint(2, Level, -1), hint(6, Sign, 1)];
    expect(decisions(hints)).toEqual([8, 4, 6, 3]);
    expect(decisions(hints, 'None')).toEqual([3, 5, 7, 9]);
  });

  test('the higher priority wins', () => {
    expect(decisions([hint(6, True, 1, 5), hint(6, False, -1, 2)])[0]).toBe(6);
  });

  test('a hint holds only while its condition does', () => {
    const hints = [hint(2, True, 9), hint(8, True, 5, 0, 2), hint(6, True, 5, 0, 3), hint(4, False, 1)];
    const solver = loadSolver({ ...FREE, hints }, { heuristic: 'Domain' });
    expect(decisionsOf(solver)).toEqual([2, 8, 5, 7]);
    solver.assumeAt(0, 3);
    expect(decisionsOf(solver).slice(0, 3)).toEqual([3, 6, 5]);
  });

  test('init sets a score, and factor multiplies its growth', () => {
    expect(decisions([hint(6, Init, 2), hint(8, Init, 1)]).slice(0, 2)).toEqual([7, 9]);
    const solver = loadSolver({ ...FREE, hints: [hint(8, Factor, 4)] }, { heuristic: 'Domain' });
    solver.decide(2);
    for (const involved of [[4], [3], [3]]) solver.noteConflict({ involved, learnt: [] });
    expect(solver.nextDecision() >> 1).toBe(4);
  });
});

describe('values', () => {
  const firstModel = (description, settings, task) => {
    const lane = startLane(description, settings, task);
    nextOutcome(lane);
    return lane.model().slice(1).join('');
  };

  test.each([
    ['asp', '011'],
    ['pos', '111'],
    ['neg', '000'],
  ])('--sign-def=%s', (signDef, model) => {
    const roles = Uint8Array.of(0, Role.Atom, Role.Body, Role.Atom | Role.Body);
    expect(firstModel({ variables: 3, roles }, { signDef })).toBe(model);
  });

  test('--sign-def=rnd follows --seed', () => {
    const [first, again, other] = ['1', '1', '2'].map((seed) =>
      firstModel({ variables: 40 }, { signDef: 'rnd', seed }),
    );
    expect(again).toBe(first);
    expect(other).not.toBe(first);
  });

  test('--opt-heu decides the objective the cheap way', () => {
    const description = {
      variables: 2,
      objective: [
        [
          [3, 1],
          [4, 1],
        ],
      ],
    };
    expect([firstModel(description, {}), firstModel(description, { optHeu: 'yes' })]).toEqual(['00', '10']);
  });

  test('--save-progress keeps the values of long backjumps only', () => {
    const decisionsAfterJump = (levels) => {
      const solver = loadSolver(FREE, { heuristic: 'None', saveProgress: '2' });
      for (let variable = 1; variable <= levels; variable++) solver.decide(2 * variable);
      solver.backtrack(0);
      return decisionsOf(solver);
    };
    expect(decisionsAfterJump(2)).toEqual([3, 5, 7, 9]);
    expect(decisionsAfterJump(3)).toEqual([2, 4, 6, 9]);
  });

  test.each([
    ['always', 2],
    ['no', 3],
  ])('--target-phases=%s', (targetPhases, literal) => {
    const solver = loadSolver(FREE, { heuristic: 'None', targetPhases });
    solver.decide(2);
    solver.decide(4);
    solver.noteConflict({ involved: [], learnt: [] });
    solver.backtrack(0);
    solver.decide(3);
    solver.backtrack(0);
    expect(solver.nextDecision()).toBe(literal);
  });

  test.each([
    [{ search: 'focused' }, [2, 4, 6, 9]],
    [{ search: 'plain' }, [3, 5, 7, 9]],
    [{ turns: 'plain,focused' }, [3, 5, 7, 9]],
    [{ search: 'plain', saveProgress: '0' }, [2, 4, 6, 9]],
  ])('after a restart with %j, the decisions are %j', (settings, decisions) => {
    const solver = loadSolver(FREE, { heuristic: 'None', ...settings });
    for (const literal of [2, 4, 6]) solver.decide(literal);
    solver.backtrack(0);
    expect(decisionsOf(solver)).toEqual(decisions);
  });

  test('the voting mode takes the value that most learnt clauses ask for', () => {
    const solver = loadSolver(FREE, { heuristic: 'None', search: 'voting' });
    const learnt = [...Array(300).fill([2]), [3, 4, 6], [4, 7], [5]];
    for (const clause of learnt) solver.countVotes({ learnt: clause });
    expect(decisionsOf(solver)).toEqual([2, 4, 7, 9]);
  });

  test('the plain mode starts an atom false even if it is also a body', () => {
    const roles = Uint8Array.of(0, Role.Atom | Role.Body);
    const firstDecision = (search) => loadSolver({ variables: 1, roles }, { search }).nextDecision();
    expect([firstDecision('focused'), firstDecision('plain')]).toEqual([2, 3]);
  });

  test('--rephase and --walk', () => {
    expect(countersAfter(4000, { cuttingPlanes: 'no', rephase: 'yes' }, pigeonhole(8))).toMatchObject({
      Rephasings: 2,
      Walks: 1,
    });
    expect(
      countersAfter(4000, { cuttingPlanes: 'no', rephase: 'yes', walk: 'no' }, pigeonhole(8)).Walks,
    ).toBeUndefined();
    expect(countersAfter(1500, { search: 'targeted', rephase: 'no' }).Rephasings).toBeUndefined();
  });

  test('a walk finds the model of an easy formula', () => {
    const formula = randomCnf(new Random(3), 100, 380);
    const solver = loadSolver(formula);
    solver.walkAfter(1e8);
    decisionsOf(solver);
    expect([solver.isComplete(), solver.conflicts()]).toEqual([1, 0]);
  });
});

describe('chance', () => {
  test('--rand-freq leaves the heuristic’s order', () => {
    const order = (randFreq) => decisionsOf(loadSolver({ variables: 30 }, { heuristic: 'None', randFreq }));
    expect(order('0.5')).not.toEqual(order('0'));
    expect(order('0.5').sort()).toEqual(order('0').sort());
  });

  test('--rand-prob makes its passes, and then stops', () => {
    const counters = countersAfter(200, { randProb: '4,10', restarts: 'no' });
    expect(counters).toMatchObject({ 'Random passes': 4, restarts: 4 });
  });

  test('--rand-watches watches other literals than the first two', () => {
    const watched = (randWatches) => {
      const clause = Array.from({ length: 30 }, (_, index) => 2 * index + 2);
      const solver = loadSolver({ variables: 30, clauses: [clause] }, { randWatches });
      return clause.filter((literal) => solver.isWatched(literal));
    };
    expect(watched('no')).toEqual([2, 4]);
    expect(watched('yes')).toHaveLength(2);
    expect(watched('yes')).not.toEqual([2, 4]);
  });
});

describe('lookahead', () => {
  // Variables 1 and 3 cannot be true, which only trying them shows.
  const roles = Uint8Array.of(0, Role.Atom, 0, Role.Body, 0);
  const description = {
    variables: 4,
    roles,
    clauses: [
      [3, 4],
      [3, 5],
      [7, 8],
      [7, 9],
    ],
  };

  test.each([
    ['no', [0, 0]],
    ['atom', [1, 0]],
    ['body', [0, 1]],
    ['hybrid', [1, 1]],
  ])('--lookahead=%s', (lookahead, facts) => {
    const solver = loadSolver(description, { lookahead, signDef: 'neg', heuristic: 'None' });
    decisionsOf(solver);
    expect([3, 7].map((literal) => solver.fixedValue(literal))).toEqual(facts);
  });

  test('--initial-lookahead ends after its decisions', () => {
    const failed = (settings) => countersAfter(300, settings)['Failed literals'] ?? 0;
    expect(failed({ initialLookahead: '30' })).toBeGreaterThan(failed({ initialLookahead: '0' }));
    expect(failed({ initialLookahead: '30' })).toBeLessThan(failed({ lookahead: 'atom' }));
  });
});

test('an optimisation starts from the cheap values', () => {
  const lane = startLane(
    {
      variables: 2,
      objective: [
        [
          [3, 1],
          [4, 1],
        ],
      ],
    },
    {},
    OPTIMISE,
  );
  expect(eachModel(lane)).toEqual(['10']);
});

describe('--seed', () => {
  const SEARCHES = [
    {},
    ...['focused', 'stable', 'targeted', 'guide'].map((search) => ({ search })),
    ...['Vsids', 'Vmtf', 'Berkmin', 'Domain', 'Unit', 'None'].map((heuristic) => ({ heuristic })),
  ];

  test.each(SEARCHES)('gives each seed a search of its own, and always the same: %j', (settings) => {
    const work = ['0', '1', '2', '3', '4294967295', '2'].map(
      (seed) => countersAfter(100, { ...settings, seed }).ticks,
    );
    expect([new Set(work).size, work.at(-1)]).toEqual([5, work[2]]);
  });
});
