import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, DEFAULT_GATE } from '../src';
import { boardOf } from './boards';
import { bench, scratch } from './scratch';

const working = (conflicts) => ({ counters: { conflicts } });
const compared = (before, after, { gate = {}, ...options } = {}) =>
  compare(boardOf({ s: before }, options), boardOf({ s: after }, options), { ...DEFAULT_GATE, ...gate });
const saying = (text) => [expect.stringContaining(text)];

test('counters are judged by the threshold, if they are deterministic', () => {
  const base = { a: working(9900), b: working(900) };
  const worse = { a: working(14_300), b: working(900) };
  expect(compared(base, { a: working(11_000), b: working(900) }).regressions).toEqual([]);
  expect(compared(base, worse).regressions).toEqual(['s: conflicts +20.0%, where +10.0% is allowed']);
  expect(compared(base, worse, { gate: { threshold: 25 } }).regressions).toEqual([]);
  expect(compared(base, base, { gate: { threshold: 0 } }).regressions).toEqual([]);
  expect(compared(base, worse, { solver: { s: { deterministic: false } } }).regressions).toEqual([]);
  expect(compared(base, { a: 1, b: 1 }).regressions).toEqual(saying('no longer prints conflicts'));
});

test('times are judged only against their noise', () => {
  const steady = { a: [1, 1.02, 0.98] };
  const slower = { a: [1.5, 1.52, 1.48] };
  expect(compared(steady, slower).regressions).toEqual(saying('seconds +45.5%'));
  expect(compared(steady, slower, { gate: { times: false } }).regressions).toEqual([]);
  expect(compared({ a: [1, 1.5, 0.7] }, { a: [1.5, 2.2, 1] }).regressions).toEqual([]);

  const unmeasured = compared({ a: 1 }, { a: 4 });
  expect(unmeasured).toMatchObject({
    regressions: [],
    notes: expect.arrayContaining(saying('noise is unknown')),
  });
  const moved = compared(steady, { a: slower.a.map((seconds) => ({ seconds, machine: 'other' })) });
  expect(moved).toMatchObject({
    regressions: [],
    notes: expect.arrayContaining(saying('different machines')),
  });
});

test.each([
  ['a lost instance', { a: null, b: 9 }, saying('is now timeout')],
  [
    'a crash',
    { a: 1, b: { outcome: 'error', verdict: undefined, message: 'boom' } },
    saying('now fails: boom'),
  ],
  ['a changed verdict', { a: { verdict: 'SAT' }, b: 9 }, saying('gave UNSAT and now gives SAT')],
  ['a wrong answer', { a: { fault: 'bad model' }, b: 9 }, saying('WRONG')],
  ['a missing run', { a: 1 }, saying('lack 1 run')],
  ['a timeout near the limit', { a: 1, b: null }, []],
  ['a new instance', { a: 1, b: 9, c: null }, []],
])('%s', (_, after, regressions) => {
  expect(compared({ a: 1, b: 9 }, after).regressions).toEqual(regressions);
});

test('results with nothing in common are refused, and changed instances are named', () => {
  expect(() => compared({ a: 1 }, { b: 1 })).toThrow('no run in common');
  const changed = boardOf({ s: { a: 1 } }, { digest: 'other' });
  expect(compare(boardOf({ s: { a: 1 } }), changed).notes[0]).toContain('has changed, such as a');
});

test('the gate passes an unchanged configuration of Regatta and catches a worse one', () => {
  const root = join(__dirname, '../../../instances');
  const suiteWith = (options) => ({
    root,
    instances: 'random3/175.cnf',
    solvers: { lane: { options } },
    timeLimit: 100,
  });
  const folder = scratch({ base: suiteWith(''), same: suiteWith(''), worse: suiteWith('--rand-freq=0.5') });
  for (const name of ['base', 'same', 'worse'])
    expect(bench(folder, 'run', name, '--out', `${name}.out`).exit).toBe(0);

  const passed = bench(folder, 'compare', 'base.out', 'same.out', '--threshold=0');
  expect(passed).toMatchObject({ exit: 0, stdout: expect.stringMatching(/\| conflicts .*\+0\.0% .* ok/) });
  const caught = bench(folder, 'compare', 'base.out', 'worse.out', '--json', 'figures.json');
  expect(caught).toMatchObject({ exit: 3, stdout: expect.stringMatching(/\| conflicts .* WORSE/) });
  expect(JSON.parse(readFileSync(join(folder, 'figures.json'), 'utf8'))).toContainEqual(
    expect.objectContaining({ name: 'lane: conflicts', unit: 'conflicts', value: expect.any(Number) }),
  );
});
