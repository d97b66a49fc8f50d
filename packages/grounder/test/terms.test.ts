import { compareTerms, termOfValue, TermStore, TermWriter, valueOfTerm } from '../src';
import { calculate } from '../src/terms/arithmetic';

const f = (name, ...args) => ({ type: 'function', name, args, negated: false });
const minus = (value) => ({ ...value, negated: true });
const LARGEST = Number.MAX_SAFE_INTEGER;

const ASCENDING = [
  [{ type: 'infimum' }, '#inf'],
  [-LARGEST, '-9007199254740991'],
  [-(2 ** 30) - 1, '-1073741825'],
  [-(2 ** 30), '-1073741824'],
  [0, '0'],
  [2 ** 30 - 1, '1073741823'],
  [2 ** 30, '1073741824'],
  [LARGEST, '9007199254740991'],
  [f(''), '()'],
  [f('a'), 'a'],
  [f('ab'), 'ab'],
  [minus(f('a')), '-a'],
  ['say "é"\\\n', '"say \\"é\\"\\\\\\n"'],
  [f('', 1), '(1,)'],
  [f('g', 1), 'g(1)'],
  [f('f', 1, f('h', 2)), 'f(1,h(2))'],
  [f('f', 1, f('h', 3)), 'f(1,h(3))'],
  [minus(f('f', 1)), '-f(1)'],
  [{ type: 'supremum' }, '#sup'],
];

describe('terms', () => {
  const store = new TermStore();
  const terms = ASCENDING.map(([value]) => termOfValue(store, value));

  test('are the same number each time, and give their value back', () => {
    expect(ASCENDING.map(([value]) => termOfValue(store, value))).toEqual(terms);
    expect(terms.map((term) => valueOfTerm(store, term))).toEqual(ASCENDING.map(([value]) => value));
  });

  test('are written as programs spell them', () => {
    expect(terms.map((term) => new TermWriter(store, 5).text(term))).toEqual(
      ASCENDING.map(([, text]) => text),
    );
    expect(new TermWriter(store, 3).text(terms[0])).toBe('#infimum');
  });

  test('are totally ordered', () => {
    const signs = terms.map((left) => terms.map((right) => Math.sign(compareTerms(store, left, right))));
    expect(signs).toEqual(terms.map((_, left) => terms.map((_, right) => Math.sign(left - right))));
  });

  test('may be nested 50,000 deep', () => {
    const nest = (value) => {
      for (let depth = 0; depth < 50_000; depth++) value = f('s', value);
      return termOfValue(store, value);
    };
    const [one, two] = [nest(1), nest(2)];
    expect(compareTerms(store, one, two)).toBeLessThan(0);
    expect(new TermWriter(store, 5).text(one)).toHaveLength(150_001);
    expect(termOfValue(store, valueOfTerm(store, two))).toBe(two);
  });
});

test.each([
  ['/', -7, 2, -3],
  ['/', LARGEST, LARGEST - 1, 1],
  ['/', LARGEST - 1, LARGEST, 0],
  ['/', 1, 0, NaN],
  ['\\', -7, 2, -1],
  ['\\', 1, 0, NaN],
  ['**', 3, 33, 5559060566555523],
  ['**', -1, LARGEST, -1],
  ['**', 2, -1, 0],
  ['**', 0, -1, NaN],
  ['**', NaN, 0, NaN],
  ['&', 2 ** 40 + 6, -4, 2 ** 40 + 4],
  ['^', 2 ** 40, 2 ** 41, 3 * 2 ** 40],
  ['complement', 5, 5, -6],
])('%s on %d and %d gives %d', (operator, left, right, result) => {
  expect(calculate(operator, left, right) + 0).toBe(result);
});
