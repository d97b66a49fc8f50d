import { facts, ground, rulesOf } from './helpers';

describe('aggregates over facts are evaluated', () => {
  test.each([
    ['#count{X : p(X,_)}', '2'],
    ['#sum{W : p(_,W)}', '2'],
    ['#sum{W,X : p(X,W)}', '7'],
    ['#sum+{W,X : p(X,W)}', '10'],
    ['#sum{X : p(X,_); 4}', '4'],
    ['#count{1; 1,1; 1}', '2'],
    ['#min{W : p(_,W); X : p(X,_)}', '-3'],
    ['#max{W : p(_,W); X : p(X,_)}', 'b'],
    ['#min{X : none(X)}', '#sup'],
  ])('%s', (aggregate, value) => {
    expect(facts('q', `p(a,5;b,5;b,-3). q(V) :- V = ${aggregate}.`)).toBe(`q(${value})`);
  });

  test.each([
    ['2 #avg [p(X)=X] 2', true],
    ['3 #avg [p(X)=X]', false],
    ['3 #avg [none=1] 2', true],
    ['#odd {p(X)}', true],
    ['#odd [p(X)=X]', false],
  ])('%s', (aggregate, holds) => {
    expect(facts('q', `p(1..3). q :- ${aggregate}.`, { dialect: 3 })).toBe(holds ? 'q' : '');
  });
});

describe('open aggregates', () => {
  const heads = (program) => ground(program).flatMap((line) => /^(q.*?):-/.exec(line)?.[1] ?? []);

  test('assign the values that they can take', () => {
    expect(heads('{p(2;-3)}. p(10). q(S) :- S = #sum{X : p(X)}.')).toEqual([
      'q(10)',
      'q(12)',
      'q(7)',
      'q(9)',
    ]);
    expect(heads('{p(1;3;4)}. p(2). q(M) :- M = #max{X : p(X)}.')).toEqual(['q(2)', 'q(3)', 'q(4)']);
  });

  test('lose their facts, and the bounds that cannot fail', () => {
    expect(ground('{a,b}. c. d :- 3 [a=2, b, c] 9.', { dialect: 3 })).toContain('d:-2[a=2,b].');
  });

  test('are translated with the smallest weights that say the same', () => {
    const program = '{a;b;c}. :- #sum{4000000000,1 : a; 4000000000,2 : b; 9000000001 : c} >= 8000000000.';
    expect(rulesOf(program)).toContain('#4:-2[a=1,b=1,c=2]');
  });

  test('are translated once for all instances that share them', () => {
    const rules = rulesOf('{p(1..3)}. q(X) :- X = 1..5, 2 {p(Y)}.');
    expect(rules.filter((rule) => rule.includes('['))).toHaveLength(1);
  });

  test('are translated once for all elements of a choice', () => {
    expect(rulesOf('{p(1..3)}. {a;b;c} :- 2 {p(Y)}.').slice(1)).toEqual([
      '#4:-2[p(1)=1,p(2)=1,p(3)=1]',
      '{a;b;c}:-#4',
    ]);
  });

  test('take linear space for an assignment from a maximum', () => {
    expect(rulesOf('{p(1..200)}. q(M) :- M = #max{X : p(X)}.').length).toBeLessThan(5 * 200);
  });

  test('in a head keep their variables apart from those of the body', () => {
    expect(ground('p(1..2). {q(X) : p(X)} :- #count{X : p(X)} = 2.')).toContain('{q(1);q(2)}.');
  });
});

test('an average can be compared with a variable that is bound elsewhere', () => {
  expect(facts('m', 'n(1..3). m(M) :- n(M), M = #avg [n(X) = X].', { dialect: 3 })).toBe('m(2)');
});

describe('recursion', () => {
  test('through a monotone aggregate still gives facts', () => {
    expect(facts('r', 'r(1..2). r(X) :- X = 3..9, X != 6, #count{Y : r(Y), X-3 < Y, Y < X} >= 2.')).toBe(
      'r(1) r(2) r(3) r(4) r(5)',
    );
  });

  test('through a conditional literal waits for all of its instances', () => {
    expect(facts('r', 'e(1,2;2,3;1,3;4,4;4,5). r(X) :- X = 1..5, r(Y) : e(Y,X).')).toBe('r(1) r(2) r(3)');
  });

  test.each([
    ['rising', 'X', 'Y < X'],
    ['falling', '161-X', 'Y > X'],
  ])('through large aggregates follows a %s chain to its end', (_, place, before) => {
    const program = `r(X) :- X = 1..160, #count{Y : r(Y), ${before}} >= ${place}-1.`;
    expect(facts('r', program).split(' ')).toHaveLength(160);
  });

  test('through an assignment does not try all values that arithmetic allows', () => {
    const program = 'r(0). {r(X)} :- X = 1..2, N = #count{Y : r(Y), Y < X}, N/1000000000 = 0.';
    expect(ground(program).join()).toContain('{r(2)}');
  });

  test('through written-out elements notices each of them', () => {
    expect(facts('r', 'r3 :- 2 {r1; r2}. r2 :- 1 {r1; r3}. r1 :- 1 {r0; r3}. r0.')).toBe('r0 r1 r2 r3');
  });

  test('needs a disjunction only where it is not monotone', () => {
    const hasDisjunction = (program) => rulesOf(program).some((rule) => /^[^{]*;.*:-/.test(rule));
    expect(hasDisjunction('{c}. a :- #sum{1 : b; -1 : a; 1,c : c} >= 0. b :- a.')).toBe(true);
    expect(hasDisjunction('{c}. a :- 1 {b; c} 1. b :- a.')).toBe(false);
    expect(hasDisjunction('{c}. a :- #sum{1 : b; -1 : c} >= 0. b :- not a.')).toBe(false);
  });
});

describe('costs', () => {
  test('count a tuple once', () => {
    expect(rulesOf('{a;b}. :~ a. [2@1] :~ b. [2@1] :~ . [-1]')).toEqual([
      '{a;b}:-',
      '#3:-a',
      '#3:-b',
      'minimize@0[always=-1]',
      'minimize@1[#3=2]',
    ]);
  });

  test('are never negative in dialect 3', () => {
    expect(rulesOf('{a,b}. #minimize [a=2, b=-3].', { dialect: 3 }).at(-1)).toMatch(/\[a=2,not b=3\]$/);
  });
});
