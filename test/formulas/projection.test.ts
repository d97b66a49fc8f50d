import { bruteForce, randomFormula } from './random-formula';
import { solveText } from './solve-text';

const PROJECTING = { number: '0', project: 'yes' };
const countOf = async (text, settings = PROJECTING) => (await solveText(text, settings)).models.length;

test('each assignment of the named variables that has a model comes once', async () => {
  for (let seed = 0; seed < 30; seed++) {
    const sample = randomFormula('cnf', seed, 8);
    const named = [1, 3, 4].filter((variable) => variable <= sample.variableCount);
    const projected = (bits) => named.map((variable) => bits[variable - 1]).join('');
    const text = `c ind ${named[0]} 0\n${sample.text}c p show ${named.slice(1).join(' ')} 0\n`;
    const { models } = await solveText(text, { ...PROJECTING, verify: 'yes' });
    const expected = new Set([...bruteForce(sample).keys()].map(projected));
    expect([text, models.map(([bits]) => projected(bits)).sort()]).toEqual([text, [...expected].sort()]);
  }
});

test.each([
  ['c p show 0\np cnf 2 1\n1 2 0\n', 1],
  ['c ind stands for independent\nc p weight 1 0.5 0\np cnf 2 1\n1 2 0\n', 3],
  ['p cnf 2000000000 1\nc ind 77 1999999999\n5 77 0\n', 4],
])('%j has %d projections', async (text, count) => {
  expect(await countOf(text)).toBe(count);
});

test.each(['-1 0', '1 two 0', '1 0 2 0'])('the list %s is an error only under --project', async (list) => {
  const text = `p cnf 2 1\nc p show ${list}\n1 2 0\n`;
  await expect(countOf(text)).rejects.toThrow('Read Error: Line 2, expected');
  expect(await countOf(text, { number: '0' })).toBe(3);
});
