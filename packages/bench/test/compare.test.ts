import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, comparisonSections, DEFAULT_GATE, toMarkdown } from '../src';
import { studentQuantile } from '../src/statistics';
import { boardOf } from './boards';
import { bench, judgedRuns, scratch, write } from './scratch';

const working = (conflicts) => ({ counters: { conflicts } });
const compared = (before, after, { gate = {}, ...options } = {}) =>
  compare(boardOf({ s: before }, options), boardOf({ s: after }, options), { ...DEFAULT_GATE, ...gate });
const saying = (text) => [expect.stringContaining(text)];

test('counters are judged by the threshold, if they are deterministic', () => {
  const base = { a: working(9900), b: working(900) };
  const worse = { a: working(14_300), b: working(900) };
  expect(compared(base, { a: working(11_000), b: working(900) }).regressions).toEqual([]);
  expect(compared(base, worse).regressions).toEqual([
    's: conflicts +20.2%, where +10.0% is allowed; luck cannot be excluded',
  ]);
  expect(compared(base, worse, { gate: { threshold: 25 } }).regressions).toEqual([]);
  expect(compared(base, base, { gate: { threshold: 0 } }).regressions).toEqual([]);
  expect(compared(base, worse, { solver: { s: { deterministic: false } } }).regressions).toEqual([]);
  expect(compared(base, { a: 1, b: 1 }).regressions).toEqual(saying('no longer prints conflicts'));
});

describe('luck', () => {
  const seeded = (...counts) =>
    counts.map((count, index) => ({ ...working(count), seed: index + 1, repeat: 1 }));
  const overSeeds = (before, after) => compared(before, after, { seeds: [1, 2, 3] });
  const steady = seeded(1000, 1050, 950);

  test('growth is confirmed by its interval, and its percentage is the true one', () => {
    expect(overSeeds({ a: steady }, { a: seeded(2100, 1900, 2000) }).regressions).toEqual([
      's: conflicts +100.0%, where +10.0% is allowed',
    ]);
    expect(overSeeds({ a: seeded(500, 2000, 1000) }, { a: seeded(4000, 700, 1500) })).toMatchObject({
      regressions: [],
      notes: expect.arrayContaining(saying('may be luck')),
    });
  });

  test('one instance can fail the gate while the mean holds', () => {
    const after = { a: seeded(2100, 1900, 2000), b: seeded(500, 525, 475) };
    expect(overSeeds({ a: steady, b: steady }, after).regressions).toEqual(saying('conflicts of a +100.0%'));
  });

  test('without a spread, it is said that luck cannot be excluded', () => {
    const base = { a: working(1000), b: working(1000) };
    expect(compared(base, { a: working(2000), b: working(500) })).toMatchObject({
      regressions: [],
      notes: expect.arrayContaining(saying('may be luck')),
    });
    expect(compared(base, { a: working(20_000), b: working(50) }).regressions).toEqual(saying('of a'));
    expect(compared(base, { ...base, a: working(900) }).notes).toContainEqual(
      ...saying('with one seed, luck'),
    );
    expect(overSeeds({ a: seeded(900, 900, 900) }, { a: seeded(901, 901, 901) }).notes).toContainEqual(
      ...saying('the seeds do not change its search'),
    );
  });

  test.each([
    [0.95, 1, 12.706],
    [0.95, 4, 2.776],
    [0.99, 7, 3.499],
    [0.9, 120, 1.658],
  ])("Student's quantile for %d and %d degrees of freedom", (probability, freedom, tabulated) => {
    expect(studentQuantile(probability, freedom)).toBeCloseTo(tabulated, 3);
  });
});

test.each([
  [{ groundLines: 115 }, { groundLines: 309_837 }, saying('ground lines +269323.5%')],
  [{ rules: 1000 }, { rules: 1200 }, saying('rules +20.0%')],
  [{ megabytes: 200 }, { megabytes: 400 }, saying('megabytes +100.0%')],
  [{ megabytes: 20 }, { megabytes: 40 }, []],
  [working(3), working(6), []],
  [working(0), working(500), saying('conflicts up from 0')],
  [{ answers: 4 }, { answers: 6 }, saying('had 4 answers and now has 6')],
  [{ answers: 1 }, {}, []],
])('from %j to %j', (before, after, regressions) => {
  expect(compared({ a: before }, { a: after }).regressions).toEqual(regressions);
});

test('a base without ground sizes, as the release wrote it, is said to leave them unjudged', () => {
  expect(compared({ a: 1 }, { a: { groundLines: 900 } }).notes).toContainEqual(
    ...saying('ground lines are not judged'),
  );
});

test("the suite's own measures are judged if they are named", () => {
  const [before, after] = [2, 3].map((lemmas) => ({ a: { measures: { lemmas } } }));
  const judging = (...counters) => compared(before, after, { measures: { lemmas: '' }, gate: { counters } });
  expect(judging('ticks').regressions).toEqual([]);
  expect(judging('lemmas').regressions).toEqual(saying('lemmas +50.0%'));
  expect(() => judging('lemas')).toThrow("not 'lemas'");
});

test('less work on a changed encoding is not called better unless its answers are known', () => {
  const summaryOf = (digest) =>
    toMarkdown(
      comparisonSections(
        compare(boardOf({ s: { a: working(9000) } }), boardOf({ s: { a: working(900) } }, { digest })),
      ),
    );
  expect(summaryOf('same')).toMatch(/conflicts .* better/);
  expect(summaryOf('other')).toMatch(/conflicts .* less[^]*A lost constraint could pass unseen/);
});

test('a lost constraint and a flood of facts are caught in real encodings', () => {
  const suite = {
    instances: '*.lp',
    answers: { 'a.lp': 3 },
    solvers: { s: { check: false } },
    timeLimit: 100,
  };
  const folder = scratch({ 'a.lp': '{a; b}. :- a, b.', 'b.lp': 'n(1..9).', 's.yaml': suite });
  expect(bench(folder, 'run', 's.yaml', '--out', 'out').exit).toBe(0);
  write(folder, {
    'a.lp': '{a; b}.',
    'b.lp': 'n(1..900).',
    's.yaml': {
      ...suite,
      solvers: { ...suite.solvers, lazy: { command: ['sh', '-c', 'exit 10', '{files}'] } },
    },
  });
  expect(bench(folder, 'run', 's.yaml', '--out', 'out').exit).toBe(3);
  expect(judgedRuns(folder)[1].message).toContain('did not count them all');
  expect(bench(folder, 'compare', 'out/earlier/1-changed', 'out').stdout).toMatch(
    /it finds 4 answers, but the suite expects 3[^]*ground lines +\| +1 \| +9 \| +900 \| \+9900.0% .* WORSE/,
  );
});

test('times are judged only against their noise', () => {
  const steady = { a: [1, 1.02, 0.98] };
  const slower = { a: [1.5, 1.52, 1.48] };
  expect(compared(steady, slower).regressions).toEqual(saying('seconds +50.0%'));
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
