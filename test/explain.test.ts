import { explain } from '../packages/api/src/library';
import { regatta } from './support/regatta';

const textsOf = ({ reasons }) => reasons.map(({ text }) => text);

/** Its symmetry refutes it at once, which is of no use once any constraint may be left out. */
const PIGEONS = '1 { in(P,1..12) } :- P = 1..13.\n:- 2 { in(P,H) : P = 1..13 }, H = 1..12.';

describe('explain', () => {
  test('gives the place, the whole text and the values as terms', async () => {
    const long = `:- p(X,Y), not q${', p(X,Y)'.repeat(40)}.`;
    expect(await explain(`p("a b",f(1)). { q }.\n${long}\n:- q. :- p(1,1).`)).toMatchObject({
      status: 'UNSATISFIABLE',
      minimal: true,
      reasons: [
        {
          kind: 'constraint',
          location: { line: 2 },
          text: long,
          values: { X: 'a b', Y: { name: 'f', args: [1] } },
        },
        { location: { line: 3, column: 1 }, values: {} },
      ],
    });
  });

  test.each([
    ['-p(1).\np(2).\n-p(2).', 3, ':- p(2), -p(2).'],
    ['#const k = 1+1. -p(1).\np(2).\n-p(k).', 3, ':- p(2), -p(2).'],
    ['a. b.\n-a :- b.', 2, ':- a, -a.'],
    ['q(1). p(f(1),"s").\n-p(g(X),"s") :- q(X).\n-p(f(X),"s") :- q(X).', 3, ':- p(f(1),"s"), -p(f(1),"s").'],
    ['p(1..2).\n-p(1) ; -p(1).', 2, ':- p(1), -p(1).'],
    ['p(2).\n1 { -p(2..2) }.', 2, ':- p(2), -p(2).'],
  ])('places the clash with a classical negation in %j', async (program, line, text) => {
    const clashes = (await explain(program)).reasons.filter(({ kind }) => kind === 'negation');
    expect(clashes).toMatchObject([{ location: { file: '<input>', line }, text }]);
  });

  test.each([
    [
      'aspif',
      'asp 1 0 0\n1 1 3 1 2 70 0 0\n1 0 0 0 1 -1\n1 0 0 0 2 1 70\n1 0 0 1 3 2 1 2 -70 1\n1 0 0 0 1 2\n4 1 a 1 1\n0\n',
      { 3: ':- not a.', 4: ':- a, #70.', 5: ':- 3 [ a = 2, not #70 = 1 ].' },
    ],
    [
      'lparse',
      '3 2 2 3 0 0\n1 1 1 1 3\n2 1 2 0 2 2 3\n0\n2 a\n3 b\n0\nB+\n2\n0\nB-\n1\n0\n1\n',
      { 2: ':- not b.', 3: ':- 2 [ a = 1, b = 1 ].', 9: ':- not a.' },
    ],
  ])('names the lines of a file in %s', async (_, text, lines) => {
    const { reasons } = await explain(text);
    expect(Object.fromEntries(reasons.map(({ location, text }) => [location.line, text]))).toEqual(lines);
  });

  test('has no reasons for a satisfiable program, or one whose rules clash by themselves', async () => {
    expect(await explain('{ a }. :- a.')).toMatchObject({
      status: 'SATISFIABLE',
      reasons: [],
      minimal: false,
    });
    expect(await explain('a :- not a. :- b.')).toMatchObject({
      status: 'UNSATISFIABLE',
      reasons: [],
      minimal: true,
    });
  });

  test('names the parts of a formula that is data by their index', async () => {
    const formula = {
      clauses: [[1, 2], [-70]],
      constraints: [{ terms: [[2, 70]], relation: '>=', bound: 1 }],
    };
    expect((await explain(formula)).reasons).toEqual([
      { kind: 'clause', index: 1, text: '-70 0', values: {} },
      { kind: 'constraint', index: 0, text: '+2 x70 >= 1;', values: {} },
    ]);
  });

  test('calls no function twice, and warns once', async () => {
    let calls = 0;
    const result = await explain('p(@next()). :- p(X), X < 2, not q.', {
      functions: { next: () => ++calls },
    });
    expect([calls, result.reasons[0].values, result.warnings.length]).toEqual([1, { X: 1 }, 1]);
  });

  test('keeps to a bound on costs', async () => {
    const program = '{ a; b }. :- not b. :- not a. #minimize { 2 : a; 1 : b }.';
    expect(textsOf(await explain(program, { optValue: '1' }))).toEqual([':- not a.']);
    expect(textsOf(await explain('soft: 2;\n[3] +1 x1 >= 1;\n+1 ~x1 >= 1;\n+1 x2 >= 1;'))).toEqual([
      '+1 ~x1 >= 1;',
    ]);
  });

  test.each([
    ['#cumulative t. { a(t) }. :- a(t). #volatile t. :- not a(t).', 3],
    ['#include <incmode>. #program step(t). { a(t) }. :- a(t). #program check(t). :- query(t), not a(t).', 2],
  ])('explains the last step of %s', async (program, step) => {
    const { reasons } = await explain(program, { imax: 3 });
    expect(reasons.map(({ values }) => values)).toEqual([{ step }, { step }]);
  });

  test('works on several lanes', async () => {
    const result = await explain(PIGEONS.replaceAll('12', '4').replaceAll('13', '5'), {
      threads: 2,
      headStart: 0,
    });
    expect([result.minimal, result.reasons.length]).toEqual([true, 9]);
  });

  test.each([
    ['asp 1 0 0 incremental\n1 0 0 0 0\n0\n', 'a ground program of several steps'],
    ['p inccnf\n1 0\na -1 0\n', 'a formula that has queries'],
    ['#script (lua) function main(prg) end #end.', 'a main function'],
  ])('refuses %j', async (text, what) => {
    const refusal = { kind: 'option', message: expect.stringContaining(what) };
    await expect(explain(text, { allowScripts: true })).rejects.toMatchObject(refusal);
  });
});

describe('--explain', () => {
  test('prints the smallest set so far at a limit, and says so', () => {
    const { exit, stdout, stderr } = regatta('--explain --search-limit=3000 -j1 --break-symmetries', PIGEONS);
    expect(stdout).toContain('UNSATISFIABLE\n\nThese 25 cannot hold together (the smallest set so far;');
    expect([exit, stderr]).toEqual([2, '% stopped: the search limit was reached\n']);
  });

  test('adds to the JSON', () => {
    const { exit, stdout } = regatta('clingo --explain --outf=2', 'p("\\"").\n2 { q } :- p(X).');
    expect(exit).toBe(20);
    expect(JSON.parse(stdout).Explanation).toMatchObject({
      Minimal: 'yes',
      Reasons: [
        { Kind: 'bound', File: '<stdin>', Line: 2, Text: '2 { q } :- p(X).', Values: { X: '"\\""' } },
      ],
    });
  });

  test.each([
    ['a.', 'Answer: 1\na\nSATISFIABLE\n\nNothing to explain: the program is satisfiable.'],
    ['a :- not a.', 'No constraint or choice bound is to blame'],
  ])('says why %j has no explanation', (program, message) => {
    expect(regatta('--explain', program).stdout).toContain(message);
  });
});
