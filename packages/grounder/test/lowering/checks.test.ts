import { load } from './helpers';

function verdict(text, dialect) {
  try {
    return load(text, { dialect }) && 'accepted';
  } catch (error) {
    return error.problem;
  }
}

const [OK, UNSAFE, UNSTRATIFIED] = ['accepted', 'unsafe variables', 'unstratified predicate'];

test.each([
  ['p(X) :- q(X,X+1).', OK, OK],
  ['p(X) :- q(2*X+1).', UNSAFE, OK],
  ['p(X) :- q(X*X).', UNSAFE, UNSAFE],
  ['p(X) :- q(0*X).', UNSAFE, UNSAFE],
  ['p(X) :- q(X+Y), q(Y).', UNSAFE, UNSAFE],
  ['p(X) :- q(Y), Y = X.', UNSAFE, OK],
  ['p(X) :- X == 1.', UNSAFE, OK],
  ['p(X) :- q(1..X).', UNSAFE, UNSAFE],
  ['p :- not q(_).', UNSAFE, OK],
  ['p :- 2 {q(X)}.', OK, OK],
  ['p :- 2 {not q(X)}.', UNSAFE, UNSAFE],
  ['p(X) :- 2 {q(X)}.', UNSAFE, UNSAFE],
  ['{p(X)}.', UNSAFE, UNSAFE],
  ['p(N) :- N = {q(X)}.', OK, OK],
  ['p(N) :- N = {q(N)}.', UNSAFE, UNSAFE],
  ['p :- q(X) : r.', UNSAFE, OK],
  ['{a}. b :- c : a.', UNSTRATIFIED, OK],
  ['{a}. d :- not a. {c : d}.', UNSTRATIFIED, OK],
  ['a :- not d. d :- not a. b :- c : d.', UNSTRATIFIED, OK],
  ['a :- b : a.', UNSTRATIFIED, OK],
  ['#external a. b :- c : a.', UNSTRATIFIED, OK],
  ['d(1). d(X+1) :- d(X), not e(X), X < 3. {a}. b :- a : d(X).', OK, OK],
])('%s', (text, in3, in5) => expect([verdict(text, '3'), verdict(text, '5')]).toEqual([in3, in5]));

test.each([
  ['p(X) :- not q(X).', /main\.lp:1:3: X\n.*\n {6}\^\n.*in the head, and under 'not'/],
  ['p(M) :- M = #avg [q(X) = X].', /#avg, which assigns nothing/],
  ['p :- X < 2.', /in a comparison/],
  ['p(X) :- 1 {q(X)}.', /binds only its local variables/],
  ['{p(X) : q(Y)}.', /outside its condition[^]*after ':'/],
  ['#external q/1. p(X) :- q(X).', /q\/1, which is #external/],
  ['p(@f(X)).', /argument of @f/],
  ['#hide. {a}. d :- a. b :- c : d.', /d\/0 rests on a\/0, which is in the head of a choice/],
  ['#const a=b. #const b=f(a). {x;y}.', /rests on itself/],
  ['#const a=1. #const a=2. {x;y}.', /redefinition/],
  [`p(${Array(30).fill('(1;2)')}).`, /pools multiply/],
])('%s is explained', (text, reason) => expect(() => load(text)).toThrow(reason));

test('a predicate that is external as a whole may stand in a condition', () => {
  expect(verdict('#external a/0. b :- c : not a.', '3')).toBe(OK);
});

test('a rejection names the other dialect if that would do', () => {
  expect(() => load('{ p(X,Y) : q(X), q(Y) }.', { dialect: '3' })).toThrow(/unsafe[^]*--dialect=5/);
  expect(() => load('p(X).', { dialect: '3' })).toThrow(/in the body\.$/);
});

describe('without --dialect', () => {
  test.each([
    ['q(3). p(X) :- q(X+1).', /finds unsafe variables at main\.lp:1:7$/],
    ['{a}. b :- a : a.', /finds unstratified/],
    ['p(X) :- X = (1;2).', /has no value for \(1;2\)/],
    ['p(-a).', /has no value for -a/],
    ['p(1..n). #const n=2.', /has no value for n/],
  ])('%s falls to dialect 5 with a note', (text, note) => {
    const { program, warnings } = load(text);
    expect([program.dialect, warnings]).toEqual([5, [expect.stringMatching(note)]]);
  });

  test('a #show that only dialect 3 finds safe stays there', () => {
    expect(load('p(1). #show p(X).').program.dialect).toBe(3);
  });

  test('the error is that of the dialect that got further', () => {
    expect(() => load('p(X) :- q(X+1).\nr(Y).')).toThrow('main.lp:2:3: Y');
  });
});

describe('warnings', () => {
  test('a predicate that is never defined comes with its near spelling', () => {
    expect(load('edge(1,2). node(1). a :- egde(X,Y), node(X,Y), other.').warnings).toEqual([
      expect.stringMatching(/^% warning: egde\/2 is never defined\nmain\.lp:1:26[^]*Did you mean edge\/2\?$/),
      expect.stringMatching(/node\/2[^]*Did you mean node\/1\?$/),
      expect.stringMatching(/other\/0[^]*\^$/),
    ]);
  });

  test.each([
    ['a :- b. #defined b/0.', {}],
    ['a :- b. #external b.', {}],
    ['a :- b.', { warn: 'none' }],
    ['a :- b.', { warn: 'no-atom-undefined' }],
  ])('none for %s with %j', (text, settings) => expect(load(text, settings).warnings).toEqual([]));

  test('a constant that is used too early', () => {
    expect(load('p(n). #const n=1.').warnings).toEqual([
      expect.stringContaining('n is used before its #const'),
    ]);
  });
});
