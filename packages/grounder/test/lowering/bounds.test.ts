import { facts, ground } from '../helpers';
import { load } from './helpers';

test.each([
  ['p(X) :- X > 3, X < 6.', 'p(4) p(5)'],
  ['p(X) :- not X < 1, not X > 2.', 'p(1) p(2)'],
  ['p(X) :- 2*X >= -3, 3*(X+1) <= 4.', 'p(-1) p(0)'],
  ['p(X) :- -X < 1, -X > -2.', 'p(0) p(1)'],
  ['p(X) :- X+X = 4.', 'p(2)'],
  ['p(X) :- 0 < X, X < top. #const top = 3.', 'p(1) p(2)'],
  ['p(X) :- 0 < X < (2;4), X != 2.', 'p(1) p(3)'],
  ['p(X,Y) :- 4 <= X < Y < 7.', 'p(4,5) p(4,6) p(5,6)'],
  ['p(X,Y) :- X+Y = 3, X > 0, Y > 0.', 'p(1,2) p(2,1)'],
  ['p(Y) :- X = 1..2, X < Y, Y < X+2.', 'p(2) p(3)'],
  ['q(1;a;9). p(X,Y) :- q(X), 0 < X, X < Y, Y < 4.', 'p(1,2) p(1,3)'],
  ['p(X) :- X > 2**40, X-2**40 < 2.', 'p(1099511627777)'],
  ['p(X,Y) :- X > 1, X < 1, Y > 0.', ''],
  ['p(N) :- N = #sum { X : X > 0, X < 4 }.', 'p(6)'],
  ['p(X,N) :- X = 1..2, N = #count { Y : X < Y, Y < 4 }.', 'p(1,2) p(2,1)'],
  ['q(1..2). p(a) :- q(X) : X > 0, X < 3. p(b) :- q(X) : X > 0, X < 4.', 'p(a)'],
  ['p(X) : X > 6, X < 8.', 'p(7)'],
])('comparisons bind in %s', (text, expected) => expect(facts('p(', text)).toBe(expected));

test.each([
  'p(X) :- X > 0.',
  'p(X) :- X > 0, X < top.',
  'p(X) :- X > 0, X*X < 9.',
  'p(X) :- X > 0, |X| < 9.',
  'p(X) :- not 0 < X < 3.',
  'p(Y) :- q(X), X < Y, Y < X+3.',
  'p(X) :- 0 < X < Y, Y < X.',
  'p(X) :- 1 { q(Y) : X > 0, X < 3 }.',
])('%s stays unsafe', (text) => expect(() => load(text, { dialect: '5' })).toThrow('unsafe variables'));

test.each(['p(X) :- X > 0, X < top+1.', '{ p(X) : X > 0, X < top+1 }.'])(
  '%s is dropped with a warning while its constant is unset',
  (text) => {
    const warnings = [];
    const context = { checkLimits() {}, warn: (message) => warnings.push(message) };
    expect(ground(text, { context })).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining('cannot convert top to integer')]);
  },
);

test('comparisons bind nothing in dialect 3', () => {
  expect(() => load('p(X) :- X > 3, X < 6.', { dialect: '3' })).toThrow(/unsafe[^]*--dialect=5/);
});

test.each([
  ['p(N) :- N = { 1 < X < Y < 5 : X = 1..4, Y = 1..4 }.', 'p(3)'],
  ['p(N) :- N = { not 3 < X < 1 : X = 2 }.', 'p(1)'],
])('a set counts each instance of a chain once in %s', (text, expected) =>
  expect(facts('p(', text)).toBe(expected),
);

test('undefined arithmetic beside _ under not drops the rule', () => {
  expect(facts('p(', 'p(1) :- not q(_,1/0). p(2) :- not q(_,1/1).')).toBe('p(2)');
});

test.each([
  ['p(a) | not 2 > (1..2) >= 1.', 'p(a)'],
  ['p(a) | 0 < (1;2) < 2.', 'p(a)'],
  ['p(a) | 0 < (1;2) < 3.', ''],
  ['q(1..2). p(a) | 0 < X < 2 : q(X).', ''],
])('a chain in a disjunction must hold for all members of its pools in %s', (text, expected) =>
  expect(facts('p(', text)).toBe(expected),
);

test.each(['p(X) :- 0 < X < 2**60.', 'q(2**40). p :- q(X), X*X < X*X*2.'])(
  'one overflow does not hide another in %s',
  (text) => expect(() => ground(text)).toThrow('integer overflow'),
);
