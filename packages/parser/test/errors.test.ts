import { refusalOf } from './helpers';

test('an error has a place, the line, a caret and advice', () => {
  expect(refusalOf('a.\np("é", X :- q.')).toBe(
    [
      'parsing failed:',
      'main.lp:2:10: unexpected token: :-',
      '    p("é", X :- q.',
      '             ^^',
      "The '(' before this is still open: close it with ')'.",
    ].join('\n'),
  );
});

test.each([
  'a :- b % c\n\nd.',
  'p(1,2)\np(2).',
  '#const\tn=1\n#show a/0.',
  'a :- b\n:- c.',
  'a :- b\n',
  '#show a/0\n#show b/0.',
  'a :- b\n{c} :- d.',
  'p(1)\n-p(2).',
])('a missing period is reported on the line that lacks it: %j', (text) =>
  expect(refusalOf(text)).toMatch(/main\.lp:1:\d+: [^]*period is missing/),
);

test.each([
  ['p(1 ˆ 2).', /U\+02C6.*'\^'/],
  ['p(−1).', /U\+2212.*'-'/],
  ['p(“a”).', /curly quote/],
  ['p("a).', /not closed/],
  ['a. %* b', /never closed/],
  ['p(9007199254740992).', /Integers must lie within/],
  ['p(1.5).', /no decimal fractions/],
  ['Edge(1,2).', /lower-case letter/],
  ['a :- X.', /'X' is not a literal/],
  ['#sohw a/0.', /Did you mean #show/],
  ['hide p(X).', /--compat/],
  ['p(X mod 2) :- q(X).', /#mod/],
  ['&sum{x} <= 1.', /Theory atoms/],
  ['a :- &diff{x-y} <= 1.', /Theory atoms/],
  ['#theory t {}.', /#theory/],
  ['#script (python)\nx = 1\n#end.', /Only scripts in Lua/],
  ['#script (lua) x = #ends.', /never ends/],
  ['#begin_lua x = 1', /never ends/],
  ['#project p/4000000000.', /arity of at most/],
  ['a :- 1 =< 2.', /'<='/],
  ['a :- 1 \\= 2.', /'!='/],
  ['a :- \\+ b.', /'not'/],
  ['// a', /Comments start/],
  ['a v b.', /disjunction/],
  ['a :- b\n, c d.', /2:5[^]*Expected ','/],
  ['p(X)?', /Queries/],
  ['#hide. {a=1}.', /square brackets/],
  [':~ a.', /brackets such as/],
])('%s is explained', (text, advice) => expect(refusalOf(text)).toMatch(advice));

test('syntax of the other dialect is named', () => {
  expect(refusalOf('a :- not not b.', { dialect: 3 })).toMatch(/dialect 5 \(clingo 5\).*--dialect=5/);
  expect(refusalOf('#domain p(X).', { dialect: 5 })).toMatch(/#domain is the syntax of dialect 3/);
});

test('--ground refuses variables', () => {
  expect(refusalOf('a.\np(X) :- q(X).', { ground: true })).toMatch(/2:3: unexpected token: X[^]*--ground/);
});

test('a very long line is cut around the caret', () => {
  const message = refusalOf(`${'a. '.repeat(10_000)}) ${'b. '.repeat(10_000)}`);
  expect(message).toContain('main.lp:1:30001');
  expect(message.length).toBeLessThan(400);
});
