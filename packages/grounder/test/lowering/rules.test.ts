import { coreOf, load } from './helpers';

const IN_3 = { dialect: '3' };
const IN_5 = { dialect: '5' };

test.each([
  ['p(1,2;3).', ['p(1,2)', 'p(1,3)'], ['p(1,2)', 'p(3)']],
  ['a :- p(1;2).', ['a:-p(1),p(2)'], ['a:-p(1)', 'a:-p(2)']],
  ['a :- not p(1..2).', ['a:-not p(V1),V1=1..2'], ['a:-not p(V1),V1=1..2']],
  ['a :- p(1;2) : q.', ['a:-[p(1):q],[p(2):q]'], ['a:-[p(1)|p(2):q]']],
  ['a :- p(1..2) : q.', ['a:-[p(V1):q],V1=1..2'], ['a:-[p(V1),V1=1..2:q]']],
  ['a :- p : q(1;2).', ['a:-[p:q(1),q(2)]'], ['a:-[p:q(1)],[p:q(2)]']],
  ['a(1;2) | b.', ['a(1)|b', 'a(2)|b'], ['a(1)|b', 'a(2)|b']],
  ['a(1..2) : c | b.', ['a(V1):c|b:-V1=1..2'], ['a(V1)<V1=1..2>:c|b']],
  ['p(n). #const n=1. q(n).', ['p(n)', 'q(1)'], ['p(1)', 'q(1)']],
])('%s in each dialect', (text, in3, in5) =>
  expect([coreOf(text, IN_3), coreOf(text, IN_5)]).toEqual([in3, in5]),
);

describe('dialect 3', () => {
  test.each([
    ['a(X) :- d(X), 2 [p(X,Y)=3 : q(Y,_)].', ['a(X):-d(X),#sum{3,2,Y,V1:p(X,Y),q(Y,V1)}>=2']],
    [':- #odd {p(1), not p(1)}.', [':-#odd{1,0,1:p(1);1,1,1:not p(1)}']],
    ['#domain d(X;Y). #domain e(Y,Z). p(X). q(Z).', ['p(X):-d(X)', 'q(Z):-e(Y,Z),d(Y)']],
    [
      '#minimize [a=2]. #maximize {b}. #minimize [c@7].',
      ['#minimize 2@1:-a', '#minimize -1@2:-b', '#minimize 1@7:-c'],
    ],
    ['a :- p(@f(X)) : d(X).', ['a:-[p(V1):d(X),V1=@f(X)]']],
    ['#compute 0 {a, not b : c}.', [':-not a', ':-b,c']],
    ['#hide p(X,X). #hide q(X,Y).', ['#visibility p(X,X):-p(X,X)']],
    ['#const c = a;b. #const r = 1..2. p(c). q(r).', ['p(a)', 'p(b)', 'q(V1):-V1=1..2']],
    [
      '#const t=5. a(t). #cumulative t. b(t). #volatile k. c(k,t).',
      ['a(5)', '#cumulative', 'b(#step)', '#volatile', 'c(#step,5)'],
    ],
  ])('%s', (text, expected) => expect(coreOf(text, IN_3)).toEqual(expected));

  test('each file starts in the base part', () => {
    expect(coreOf(['#cumulative t. a(t).', 'b(t).'])).toEqual(['b(t)', '#cumulative', 'a(#step)']);
  });

  test('an included file sees all constants, and lends its own', () => {
    const readInclude = () => Buffer.from('#const m=2. p(n).');
    expect(coreOf('#include "x". #const n=1. q(m).', IN_3, { readInclude })).toEqual(['p(1)', 'q(2)']);
  });
});

describe('dialect 5', () => {
  test.each([
    ['a :- not p(1,f(_)).', ['a:-not _some1', '_some1:-p(1,f(V1))']],
    ['_some1 :- q(X), not p(X+1,_).', ['_some1:-q(X),not __some1((X+1))', '__some1(V1):-p(V1,V2)']],
    ['not a :- b. X<2 :- p(X).', [':-b,not not a', ':-p(X),X>=2']],
    ['a :- p(X), not 1<X<=3.', ['a:-p(X),1>=X', 'a:-p(X),X>3']],
    ['#max{ : a; x : b }.', ['#max{x:b}']],
    ['#sum{ 1 : a; W : b : w(W) }.', ['#sum{1:a;W:b:w(W),W>=-9007199254740991,W<=9007199254740991}']],
    ['p(X) :- 1<X<=3.', ['p(X):-X=2..3']],
    ['p(-a,--b,-f(X)) :- q(X).', ['p(-a,b,-f(X)):-q(X)']],
    ['#const a=b+1. #const b=1. #const b=2. [override] p(a).', ['p(3)']],
    ['#program other(t). a(t). #program base. b.', ['b']],
    [
      '#include <incmode>. #program step(t). a(t). #program check(k). b(k).',
      ['#cumulative', 'a(#step)', '#check', 'b(#step)'],
    ],
  ])('%s', (text, expected) => expect(coreOf(text, IN_5)).toEqual(expected));

  test('incmode reads its constants', () => {
    const { incmode } = load('#include <incmode>. #const imax=3. #const istop="UNSAT".', { const: 'imin=2' });
    expect(incmode).toEqual({ imin: 2, imax: 3, istop: 'UNSAT' });
  });
});

test('the caller gives constants and facts', () => {
  const facts = [{ type: 'function', name: 'given', args: ['"). x("'], negated: false }];
  const environment = { facts, constants: new Map([['k', 7]]) };
  expect(coreOf('#const n=1. #const k=1. p(n,m,k).', { const: 'n=2\nm=f(n+1)' }, environment)).toEqual([
    'given("\\"). x(\\"")',
    'p(2,f(3),7)',
  ]);
  expect(() => load('a.', { const: 'N=2' })).toThrow("invalid value for Option 'const'");
});

test('deep terms and long bodies need no deep stack', () => {
  const deep = `${'f('.repeat(10_000)}X${'+1'.repeat(10_000)}${')'.repeat(10_000)}`;
  const chain = Array.from({ length: 20_000 }, (_, index) => `X${index} = X${index + 1}`);
  const { program } = load(`p(X) :- q(${deep}), not r(${deep},_). a :- ${chain}, X20000 = 1.`, IN_5);
  expect(program.parts[0].rules.map(({ body }) => body.length)).toEqual([2, 1, 20_001]);
});
