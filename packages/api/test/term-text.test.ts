import { parseTerm } from '../src/library/worker/term-text';

test('reads a string of any length', () => {
  expect(parseTerm(`"${'x'.repeat(2e7)}\\n"`)).toHaveLength(2e7 + 1);
});

test.each(['a b', 'f(a', 'a)', 'x[1]'])('the name %s, which is no term, stays text', (name) => {
  expect(parseTerm(name)).toBe(name);
});
