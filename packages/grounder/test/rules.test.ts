import { UNLIMITED } from '@regatta/base';
import { facts, ground, rulesOf } from './helpers';

describe('facts simplify rules', () => {
  test.each([
    ['a. {b}. c :- a, b. d :- not a. e :- not f. g :- f.', ['a.', 'c:-b.', 'e.', '{b}.']],
    ['{a}. b :- a. b. c :- b.', ['b.', 'c.', '{a}.']],
    ['a :- b. b :- a.', []],
    ['a :- not b. b :- not a.', ['a:-not b.', 'b:-not a.']],
    ['a :- not not a.', ['a:-not not a.']],
    ['a. a;b. c;d.', ['a.', 'c;d.']],
    ['p(3). p(n) : p(X).', ['p(3).', 'p(n).']],
    [
      'e(1..2,1..2). {b(1..2)}. {c(X) : e(X,_)} :- b(Y), Y > 1.',
      ['e(1,1).', 'e(1,2).', 'e(2,1).', 'e(2,2).', '{b(1);b(2)}.', '{c(1);c(2)}:-b(2).'],
    ],
    ['a. :- a.', [':-.', 'a.']],
    ['{p(1)}. -p(1..2).', ['-p(1).', '-p(2).', ':-p(1).', '{p(1)}.']],
    ['{a;b}. not a :- b.', [':-b,a.', '{a;b}.']],
  ])('%s', (program, lines) => expect(ground(program)).toEqual(lines));

  test('where heads and bodies of one predicate cannot unify, there is no recursion', () => {
    expect(facts('p', 'n(1..3). p(b,X) :- n(X), not p(a,X). p(a,X) :- n(X), X < 3.')).toBe(
      'p(a,1) p(a,2) p(b,3)',
    );
  });
});

describe('patterns', () => {
  test.each([
    ['p(f(1,g(2))). p(f(3,4)). p(5). q(X,Y) :- p(f(X,g(Y))).', 'q(1,2)'],
    ['p(1,1). p(1,2). q(X) :- p(X,X).', 'q(1)'],
    ['p(7;8;a). q(X) :- p(2*X+1).', 'q(3)'],
    ['p(7). q(X) :- p(10-X).', 'q(3)'],
    ['p(-f(1);3). q(X) :- p(-X).', 'q(-3) q(f(1))'],
    ['p((1,2);(2,2)). q(X) :- p(T), (X,X+1) = T.', 'q(1)'],
    ['p(1,1;2,4;3,8). q(X) :- p(X,X*X).', 'q(1) q(2)'],
    ['p(0;2;a). q(X) :- p(X), X = 1..1000000000000.', 'q(2)'],
    ['q(X) :- X = 1073741823..1073741824.', 'q(1073741823) q(1073741824)'],
  ])('%s', (program, atoms) => expect(facts('q', program)).toBe(atoms));
});

describe('a recursive rule', () => {
  test('has each instance once, also with two recursive atoms', () => {
    const lines = ground('{r(X,X+1)} :- X = 1..40. r(X,Z) :- r(X,Y), r(Y,Z).').filter((line) =>
      line.includes(':-'),
    );
    expect(new Set(lines).size).toBe(lines.length);
    expect(lines).toHaveLength((41 * 40 * 39) / 6);
  });

  test('follows the new atoms that have its constants', () => {
    const program = 'h(a,0). h(b,T+1) :- h(a,T), T < 6. h(a,T+1) :- h(b,T). h(c,T) :- h(a,T), h(b,T-1).';
    expect(facts('h(c', program)).toBe('h(c,2) h(c,4) h(c,6)');
  });

  test('is not assumed among many rules that differ in a ground argument', () => {
    const rules = Array.from({ length: 60 }, (_, index) => `h(${index},T) :- t(T), not h(${index + 1},T).`);
    expect(facts('h', `t(7). ${rules.join(' ')}`).split(' ')).toHaveLength(30);
  });

  test('sees ground atoms that come late', () => {
    expect(facts('q', 'p(1). p(X+1) :- p(X), X < 4. q(X) :- p(X), p(4), X < 3. p(0) :- q(2).')).toBe(
      'q(0) q(1) q(2)',
    );
  });
});

describe('a join over numbers around the edge of 31 bits', () => {
  const values = [
    -(2 ** 30) - 1,
    -(2 ** 30),
    2 ** 30 - 1,
    ...Array.from({ length: 20 }, (_, index) => index - 10),
  ];
  const numbers = `n(${values.join(';')};a).`;
  const pairs = values.flatMap((left) => values.map((right) => [left, right]));
  test.each([
    ['X+Y', (x, y) => x + y],
    ['X-Y', (x, y) => x - y],
    ['X*(Y\\100)', (x, y) => x * (y % 100)],
    ['X/Y', (x, y) => Math.trunc(x / y)],
    ['X\\Y', (x, y) => x % y],
    ['(X&Y)+(X?Y)-(X^Y)', (x, y) => (x & y) + (x | y) - (x ^ y)],
    ['|X|+(~Y)+(-X)', (x, y) => Math.abs(x) + ~y - x],
    ['(X\\9)**|Y\\4|', (x, y) => (x % 9) ** Math.abs(y % 4)],
  ])('calculates %s', (term, expected) => {
    const atoms = pairs
      .filter(([x, y]) => Number.isFinite(expected(x, y)))
      .map(([x, y]) => `q(${x},${y},${expected(x, y)})`);
    expect(facts('q', `${numbers} q(X,Y,${term}) :- n(X), n(Y).`).split(' ').sort()).toEqual(atoms.sort());
  });

  test('compares terms of any kind, and takes them apart', () => {
    const atoms = facts(
      'q',
      `${numbers} t(f(X,Y)) :- n(X), n(Y), X < Y. q(X) :- t(T), f(X,a) = T, not n(X+1).`,
    );
    expect(atoms).toBe('q(-1073741824) q(1073741823) q(9)');
  });
});

test.each([5, 50, 500])('compiled code can take a join over after %i steps', (stepsBeforeCompiling) => {
  const program = 'one(1;2). n(1..12). {p(O,X,Y)} :- one(O), n(X), Y = 1..X, n(Z), Z > X+Y.';
  expect(ground(program, { stepsBeforeCompiling })).toEqual(ground(program));
});

describe('arithmetic that leaves a variable few values', () => {
  const values = Array.from({ length: 121 }, (_, index) => index - 60).filter((value) => value % 7 !== 1);
  test.each([
    ['|X-Y| = 2', (x, y) => Math.abs(x - y) === 2],
    ['|Y| = X', (x, y) => Math.abs(y) === x],
    ['3 > |X+Y|', (x, y) => Math.abs(x + y) < 3],
    ['|X-Y| + |X-4| <= 3', (x, y) => Math.abs(x - y) + Math.abs(x - 4) <= 3],
    ['X/3 = Y/4', (x, y) => Math.trunc(x / 3) === Math.trunc(y / 4)],
    ['X < Y, Y <= X+3', (x, y) => x < y && y <= x + 3],
    ['Y >= X-2, X+1 > Y', (x, y) => y >= x - 2 && y < x + 1],
  ])('is looked up: %s', (condition, holds) => {
    const lines = [];
    const program = `n(${values.join(';')}). q(X,Y) :- n(X), n(Y), ${condition}.`;
    const atoms = values.flatMap((x) => values.filter((y) => holds(x, y)).map((y) => `q(${x},${y})`));
    expect(
      facts('q', program, { trace: (line) => lines.push(line) })
        .split(' ')
        .sort(),
    ).toEqual(atoms.sort());
    expect(lines.join()).toContain('enumerate');
  });

  test('is not listed where the values are very many', () => {
    const lines = [];
    const program = 'q(X) :- X = 1..90000, |X| < 20000, X \\ 9000 = 0.';
    expect(facts('q', program, { trace: (line) => lines.push(line) })).toBe('q(18000) q(9000)');
    expect(lines.join()).not.toContain('enumerate');
  });

  test('is not assumed of other summands, or of symbols', () => {
    expect(facts('q', 'n(-50..50). q(X) :- n(X), n(Y), |X| + Y <= 0, X > 49.')).toBe('q(50)');
    expect(facts('q', 'n(1..50;a). q(Y) :- n(X), n(Y), n(Z), X <= Y, Y <= X, X > Z+49.')).toBe('q(a)');
  });
});

describe('unused variables', () => {
  test('over facts do not repeat a rule', () => {
    expect(ground('p(1..3). {a}. b :- a, p(X), X > 0.').filter((line) => line[0] === 'b')).toEqual(['b:-a.']);
  });

  test('over open atoms are projected away', () => {
    expect(rulesOf('{p(1..10,1..10)}. :- p(X,_), p(Y,_), X < Y.')).toHaveLength(1 + 100 + 45);
  });
});

test('the join order sees through arithmetic', () => {
  let checks = 0;
  const context = { ...UNLIMITED, checkLimits: () => checks++ };
  const program =
    'c((1..60,1..60)). d(-1;1). e((X,Y),(U,V)) :- c((X,Y)), c((U,V)), d(A), d(B), U-A = X, V = Y+B.';
  expect(facts('e', program, { context }).split(' ')).toHaveLength(4 * 59 * 59);
  // Joining the cells with each other would take thousands of checks.
  expect(checks).toBeLessThan(100);
});

test('shifting turns a disjunction into normal rules', () => {
  expect(ground('a;b;a.', { shift: true })).toEqual(['a:-not b.', 'b:-not a.']);
});

test('an external function gives an instance for each of its values', () => {
  const functions = { call: (name, [count]) => (name === 'upTo' ? [1, count, count, 'done'] : undefined) };
  expect(facts('q', 'p(3). q(@upTo(X)) :- p(X).', { functions })).toBe('q("done") q(1) q(3)');
  expect(() => ground('q(@other(1)).', { functions, dialect: 3 })).toThrow("there is no function 'other'");
});

describe('large rules', () => {
  const range = (count) => Array.from({ length: count }, (_, index) => index);

  test('a chain of ground rules in the worst order', () => {
    const chain = range(20_000).map((index) => `a${index} :- a${(index + 1) % 20_000}.`);
    expect(ground(`${chain.join('\n')} a0.`)).toHaveLength(20_000);
  });

  test('a body of 100,000 literals', () => {
    expect(facts('a', `p(0..99999). a :- ${range(100_000).map((index) => `p(${index})`)}.`)).toBe('a');
  });

  test('a pattern nested 10,000 deep', () => {
    const nest = (inner) => `${'f('.repeat(10_000)}${inner}${')'.repeat(10_000)}`;
    expect(facts('r', `n(1). p(${nest('X')}) :- n(X). r(X) :- p(${nest('X')}).`)).toBe('r(1)');
  });
});
