import { Random, Stopped, UNLIMITED, type Settings } from '@regatta/base';
import { Role, TRUE_LITERAL, type ProblemBuilder } from '@regatta/ir';
import { preprocess, Rounds } from '@regatta/preprocess';
import {
  ANY_MODEL,
  andGate,
  branchGate,
  clausesOf,
  literalOf,
  parity,
  pigeonhole,
  problemOf,
  simplify,
} from './problems';

const FULL = { satPrepro: 'yes' };

/** Simplifies with every variable shown, so that none is eliminated. */
function withoutElimination(clauses: number[][]) {
  const showAll = (builder: ProblemBuilder) =>
    clauses.flat().forEach((number) => builder.show(literalOf(number)));
  return simplify(problemOf(clauses, showAll), FULL, { shown: true });
}

function shortClauses(variables: number, clauses: number): number[][] {
  const random = new Random(1);
  const literal = () => (1 + random.below(variables)) * random.pick([1, -1]);
  return Array.from({ length: clauses }, () =>
    [literal(), literal(), literal()].slice(random.chance(0.3) ? 1 : 0),
  );
}

describe('techniques', () => {
  test.each([
    ['units', [[1], [-1, 2], [-2, 3, 4]], 'Fixed variables', 2],
    [
      'a cycle of implications',
      [
        [-1, 2],
        [-2, -3],
        [3, 1],
      ],
      'Equivalent variables',
      2,
    ],
    ['equal conjunctions', [...andGate(1, 3, 4, 5), ...andGate(2, 5, 4, 3)], 'Equivalent variables', 1],
    ['equal branches', [...branchGate(1, 3, 4, 5), ...branchGate(-2, -3, 5, 4)], 'Equivalent variables', 1],
    [
      'equal exclusive ors',
      [...branchGate(1, 3, 4, -4), ...branchGate(2, 4, -3, 3)],
      'Equivalent variables',
      1,
    ],
    [
      'a failed literal',
      [
        [-1, 2],
        [-1, 3],
        [-2, -3, 4],
        [-2, -3, -4],
      ],
      'Failed literals',
      1,
    ],
    [
      'subsumption',
      [
        [1, 2, 3],
        [1, 2, 3, 4],
        [5, 6],
        [6, 5],
      ],
      'Subsumed clauses',
      2,
    ],
    [
      'strengthening',
      [
        [1, 2, 3],
        [-1, 2, 3, 4],
      ],
      'Strengthened clauses',
      1,
    ],
  ])('%s', (_, clauses, counter, count) => {
    expect(withoutElimination(clauses).stats[counter]).toBe(count);
  });

  test('a new variable stands between two groups that exclude each other', () => {
    const group = (first: number) => Array.from({ length: 10 }, (_, index) => first + index);
    const exclusions = group(1).flatMap((left) => group(11).map((right) => [-left, -right]));
    const showAll = (builder: ProblemBuilder) =>
      [...group(1), ...group(11)].forEach((number) => builder.show(literalOf(number)));
    const statsFor = (needs) =>
      simplify(problemOf(exclusions, showAll), { breakSymmetries: 'no' }, { shown: true, ...needs }).stats;
    expect(statsFor({})).toMatchObject({ 'Added variables': 1, 'Remaining clauses': 20 });
    expect(statsFor({ models: true })['Remaining clauses']).toBe(100);
  });

  test('a miter of two equal circuits collapses', () => {
    const circuit = (first: number) =>
      Array.from({ length: 50 }, (_, index) => {
        const previous = index === 0 ? 1 : first + index - 1;
        return index % 2
          ? andGate(first + index, -previous, index + 2)
          : branchGate(first + index, index + 2, previous, -previous);
      }).flat();
    const differ = [
      [149, 249],
      [-149, -249],
    ];
    expect(clausesOf(withoutElimination([...circuit(100), ...circuit(200), ...differ]).problem)).toEqual([
      [],
    ]);
  });

  test.each([true, false])('parities on the nodes of a torus, one of them odd: %s', (isOdd) => {
    const side = 12;
    const edge = (row: number, column: number, way: number) =>
      1 + 2 * (side * (row % side) + (column % side)) + way;
    const clauses = Array.from({ length: side * side }, (_, node) => {
      const [row, column] = [Math.floor(node / side), node % side];
      const edges = [
        edge(row, column, 0),
        edge(row, column, 1),
        edge(row + 1, column, 0),
        edge(row, column + 1, 1),
      ];
      return parity(edges, isOdd && node === 0);
    }).flat();
    const { problem, stats } = simplify(problemOf(clauses), { breakSymmetries: 'no' });
    expect([stats['Parity constraints'], problem.clauses[0] === 0]).toEqual([side * side, isOdd]);
  });

  test('many copies of a clause are found', () => {
    const copies = problemOf(Array.from({ length: 50_000 }, () => [1, 2, 3]));
    expect(simplify(copies, FULL).stats['Subsumed clauses']).toBe(49_999);
  });

  test('when models must stay, only defined variables are eliminated', () => {
    const problem = problemOf([...andGate(1, 2, 3), [1, 4, 5], [-4, 6, 7]]);
    expect(simplify(problem, FULL).stats['Remaining clauses']).toBe(0);
    const { roles } = simplify(problem, FULL, { models: true }).problem;
    expect([...roles.keys()].filter((variable) => roles[variable] & Role.Eliminated)).toEqual([1]);
  });

  test('variables outside the clauses stay', () => {
    const problem = problemOf([[1, 2, 3, 4, 5, 6, 7, 8]], (builder) => {
      builder.addWeightConstraint(TRUE_LITERAL, [1, 2, 3].map(literalOf), [1, 1, 1], 2);
      builder.addObjectiveLevel([literalOf(4)], [1]);
      builder.assume(literalOf(5));
      builder.addHint({ literal: literalOf(6), modifier: 0, bias: 1, priority: 0, condition: literalOf(7) });
    });
    const { roles } = simplify(problem, FULL).problem;
    expect([...roles.keys()].filter((variable) => roles[variable] & Role.Eliminated)).toEqual([8]);
  });

  test('units travel along a long chain into a long clause', () => {
    const numbers = Array.from({ length: 50_000 }, (_, index) => index + 1);
    const problem = problemOf([[-1], ...numbers.slice(2).map((number) => [number - 2, 1 - number]), numbers]);
    expect(simplify(problem, FULL).stats['Fixed variables']).toBe(numbers.length);
  });
});

describe('--sat-prepro', () => {
  const problem = problemOf(shortClauses(300, 600));
  const eliminated = (satPrepro: string) => simplify(problem, { satPrepro }).stats['Eliminated variables'];

  test('no leaves the problem alone', () => {
    expect(simplify(problem, { satPrepro: 'no' }).problem).toBe(problem);
  });

  test('more rounds, a higher cutoff and more time each do more', () => {
    expect(eliminated('1')).toBeLessThan(eliminated('-1'));
    expect(eliminated('-1,1')).toBeLessThan(eliminated('-1,5'));
    expect(eliminated('-1,-1,0')).toBe(0);
    expect(eliminated('-1,-1,-1')).toBe(eliminated('yes'));
  });

  test('only auto waits for the search, and the longer the larger the problem', () => {
    const wait = (settings: Settings, given = problem) =>
      new Rounds(given, settings, ANY_MODEL, false, UNLIMITED).dueTicks;
    expect([wait({ satPrepro: 'yes' }), wait({ breakSymmetries: 'yes' })]).toEqual([0, 0]);
    expect(wait({})).toBeGreaterThan(0);
    expect(wait({}, problemOf(shortClauses(300, 6000)))).toBeGreaterThan(wait({}));
  });

  test('other values are refused', () => {
    for (const satPrepro of ['often', '-2', '1,2,3,4', '1,']) {
      expect(() => simplify(problem, { satPrepro })).toThrow("invalid value for Option 'sat-prepro'");
    }
  });

  test('a limit stops it', () => {
    const context = {
      ...UNLIMITED,
      checkLimits: () => {
        throw new Stopped('time');
      },
    };
    expect(() => preprocess(problem, FULL, ANY_MODEL, context)).toThrow(Stopped);
  });
});

describe('--break-symmetries', () => {
  const problem = problemOf(pigeonhole(15, 14));

  test('refutes the pigeonhole formula by default', () => {
    expect(clausesOf(simplify(problem).problem)).toEqual([[]]);
  });

  test.each([
    [{ breakSymmetries: 'no' }, {}],
    [{ satPrepro: '1' }, {}],
    [{ breakSymmetries: 'yes' }, { models: true }],
    [{ breakSymmetries: 'yes' }, { projection: true }],
    [{ breakSymmetries: 'yes' }, { proof: { add() {}, remove() {} } }],
  ])('stays off with %j and %j', (settings, needs) => {
    expect(simplify(problem, settings, needs).stats.Symmetries).toBeUndefined();
  });

  test('respects the weights of the objective', () => {
    const symmetriesWith = (weights: number[]) =>
      simplify(
        problemOf([[1, 2, 3]], (builder) => builder.addObjectiveLevel([1, 2, 3].map(literalOf), weights)),
        { breakSymmetries: 'yes' },
      ).stats.Symmetries;
    expect(
      [
        [4, 4, 4],
        [4, 4, 5],
        [3, 4, 5],
      ].map(symmetriesWith),
    ).toEqual([2, 1, 0]);
  });
});

describe("clasp's levels", () => {
  const sparse = problemOf(shortClauses(60, 150));
  const statsWith = (satPrepro: string, problem = sparse, needs = {}) =>
    simplify(problem, { satPrepro }, needs).stats;

  test('remove blocked clauses from 2, within the cutoff, and from 3 whatever that is', () => {
    // Only variable 1 is free. It has too many resolvents to be eliminated, but it blocks the first clause.
    const clauses = [
      [1, 2, 3],
      ...[4, 5, 6].map((other) => [1, 7, other]),
      ...[8, 9, 10, 11].map((other) => [-1, -2, other]),
    ];
    const problem = problemOf(clauses, (builder) => {
      for (let variable = 2; variable <= 11; variable++) builder.show(literalOf(variable));
    });
    const blocked = (effort: string, models = false) =>
      statsWith(effort, problem, { shown: true, models })['Blocked clauses'];
    expect(['1,occ=4', '2,occ=4', '2,occ=3', '3,occ=3'].map((effort) => blocked(effort))).toEqual([
      undefined,
      1,
      0,
      1,
    ]);
    expect(blocked('3,occ=3', true)).toBeUndefined();
  });

  test('leave out the techniques that clasp lacks', () => {
    const gates = problemOf([...andGate(1, 3, 4, 5), ...andGate(2, 5, 4, 3)]);
    expect(['yes', '2,iter=0'].map((effort) => statsWith(effort, gates)['Equivalent variables'])).toEqual([
      1, 0,
    ]);
  });

  test('keep to their limits', () => {
    const eliminated = (...args: Parameters<typeof statsWith>) =>
      statsWith(...args)['Eliminated variables'] ?? 0;
    expect(eliminated('1,occ=1')).toBeLessThan(eliminated('1,occ=0'));
    expect(eliminated('1,iter=1')).toBeLessThan(eliminated('1,iter=9'));
    const halfShown = problemOf(shortClauses(60, 100), (builder) => {
      for (let variable = 1; variable <= 30; variable++) builder.show(literalOf(variable));
    });
    expect(
      ['1,frozen=40', '1,frozen=60'].map((effort) => eliminated(effort, halfShown, { shown: true }) > 0),
    ).toEqual([false, true]);
    const large = problemOf(shortClauses(1000, 1500));
    expect(['1,size=1', '1,size=2'].map((effort) => eliminated(effort, large) > 0)).toEqual([false, true]);
    expect(
      [sparse, { ...sparse, atoms: new Int32Array() }].map((problem) => eliminated('formulas', problem) > 0),
    ).toEqual([true, false]);
  });
});
