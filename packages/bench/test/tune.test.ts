import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '@regatta/base';
import { readSuite, readTuning, toText, tune, tuningSections } from '../src';
import { blankResult } from '../src/run/measure';
import { sample, wordsOf } from '../src/tune/space';
import { bench, scratch } from './scratch';

const INSTANCES = Object.fromEntries(
  Array.from({ length: 18 }, (_, i) => [`${'ab'[i % 2]}/${i}.cnf`, `c ${i}`]),
);
const SPACE = {
  mode: ['slow', 'quick', 'broken', 'liar'],
  decay: { range: ['0.0', '1.0'], if: { mode: 'quick' } },
  restarts: ['L,{unit}', 'no', null],
  unit: { range: [1, 1000], log: true },
};

function tuningOf(changes = {}) {
  const file = { instances: '*/*.cnf', expected: { '*/*.cnf': 'UNSAT' }, solver: { command: 'sh {files}' } };
  const folder = scratch({
    ...INSTANCES,
    't.yaml': { ...file, space: SPACE, budget: 600, timeLimit: 500, ...changes },
  });
  return { folder, ...readTuning(join(folder, 't.yaml')) };
}

/** A solver on paper. It is best with --mode=quick, a decay near 0.8 and restarts near L,100. */
function landscape({ command, id }) {
  const option = (name) =>
    command
      .find((word) => word.startsWith(`--${name}=`))
      ?.split(/[=,]/)
      .at(-1);
  if (option('mode') === 'broken') return { outcome: 'error', message: 'no such mode', verdict: undefined };
  if (option('mode') === 'liar') return { seconds: 0.01, verdict: 'SAT' };
  const mode = { slow: 8, quick: 0.2 + 2 * Math.abs((option('decay') ?? 0) - 0.8) }[option('mode')] ?? 1;
  const restarts = 1 + Math.abs(Math.log10((Number(option('restarts')) || 10) / 100));
  const luck = new Random(
    [...`${command.slice(0, -1)}${id.instance}${id.seed}`].reduce(
      (a, c) => (a * 31 + c.charCodeAt(0)) | 0,
      0,
    ),
  );
  return { seconds: (1 + Number(/\d+/.exec(id.instance))) * mode * restarts * (0.8 + 0.4 * luck.next()) };
}

/** Tunes without starting any solver. After `most` runs, no result arrives. */
async function pretend(tuning, { most = Infinity, solver = landscape } = {}) {
  const ran = [];
  const executor = async (tasks, { store }) => {
    for (const task of tasks.slice(0, most - ran.length)) {
      const result = { ...blankResult(task), outcome: 'finished', verdict: 'UNSAT', ...solver(task) };
      const timeout = { outcome: 'timeout', seconds: task.timeLimit, verdict: undefined };
      store.append(result.seconds > task.timeLimit ? { ...result, ...timeout } : result);
      ran.push(task);
    }
  };
  const tuned = await tune(tuning, { out: join(tuning.folder, 'out'), seed: 1, executor });
  return { tuned, ran, text: tuned && toText(tuningSections(tuning, tuned)) };
}

test('racing finds a good configuration within its budget, and tests it on other instances', async () => {
  const tuning = tuningOf();
  const { tuned, ran, text } = await pretend(tuning);
  const [mode, decay, restarts] = tuned.words.map((word) => word.split(/[=,]/).at(-1));
  expect(mode).toBe('quick');
  expect(Math.abs(decay - 0.8)).toBeLessThan(0.15);
  expect(Math.abs(Math.log10(restarts / 100))).toBeLessThan(0.5);
  expect(text).toMatch(
    /On 6 instances that it was not tuned on: time -\d.*interval -\d.* to -\d.*\nThe winner is better/,
  );

  const raced = ran.slice(0, tuned.runs);
  expect([tuned.runs <= 600, ran.length - tuned.runs]).toEqual([true, 12]);
  expect(tuning.heldOut.map(({ family }) => family).join('')).toBe('aaabbb');
  expect(raced.filter(({ id }) => tuning.heldOut.some(({ name }) => name === id.instance))).toEqual([]);

  const slow = raced.filter(({ command }) => command.includes('--mode=slow'));
  expect(slow.length).toBe(4 * new Set(slow.map(({ command }) => `${command.slice(0, -1)}`)).size);
  expect(slow.filter(({ timeLimit }) => timeLimit === 500)).toEqual([]);
  expect(Math.min(tuned.cappedRuns, tuned.faults)).toBeGreaterThan(0);
});

test('an interrupted tuning resumes to the same end, and repeats no run', async () => {
  const whole = await pretend(tuningOf({ budget: 150 }));
  const tuning = tuningOf({ budget: 150 });
  const first = await pretend(tuning, { most: 70 });
  const second = await pretend(tuning);
  expect([first.tuned, second.text, 70 + second.ran.length]).toEqual([
    undefined,
    whole.text,
    whole.ran.length,
  ]);
});

test('a budget of time is kept to within one block of runs', async () => {
  const { tuned } = await pretend(tuningOf({ budget: '1h' }));
  expect(Math.abs(tuned.seconds / 3600 - 1)).toBeLessThan(0.2);
});

test('a gain that is only on the training instances is not believed', async () => {
  const tuning = tuningOf({ space: { mode: ['quick'] }, budget: 40, holdOut: ['b/*'] });
  const solver = ({ command, id }) => ({
    seconds: command.includes('--mode=quick') === id.instance.startsWith('a') ? 1 : 2,
  });
  expect((await pretend(tuning, { solver })).text).toMatch(/time \+100.0%.*\nThe default is better/);
});

test('the anytime objective prefers early good solutions', async () => {
  const tuning = tuningOf({
    space: { mode: ['early', 'late'] },
    budget: 40,
    objective: 'anytime',
    expected: {},
  });
  const solver = ({ command }) => {
    const improvements = [{ seconds: command.includes('--mode=early') ? 50 : 300, cost: ['7'] }];
    return { outcome: 'timeout', seconds: 500, verdict: 'SAT', cost: ['7'], improvements };
  };
  expect((await pretend(tuning, { solver })).text).toMatch(/Winner: --mode=early\n.*anytime \+0.500/);
});

test.each([
  [{}, () => ({ outcome: 'error', message: 'no luck' }), 'default configuration failed: no luck'],
  [{ objective: 'ticks' }, landscape, 'printed no ticks'],
  [{ budget: '1s' }, landscape, 'too small'],
])('%j stops with its cause', async (changes, solver, cause) => {
  await expect(pretend(tuningOf(changes), { solver })).rejects.toThrow(cause);
});

test('drawn options keep to their ranges and conditions', () => {
  const { space } = tuningOf();
  const random = new Random(1);
  let parent;
  for (let draw = 0; draw < 500; draw++) {
    parent = sample(space, random, draw % 5 ? parent : undefined, 0.5);
    expect(wordsOf(space, parent).join(' ')).toMatch(
      /^--mode=(slow|broken|liar|quick( --decay=(0|1|0\.\d\d?))?)( --restarts=(no|L,([1-9]\d{0,2}|1000)))?$/,
    );
  }
});

test.each([
  [{ space: { a: { range: [2, 1] } } }, 'the lower first'],
  [{ space: { a: { range: [0, 1], log: true } } }, 'above 0'],
  [{ space: { a: { choices: [1], if: { b: 1 } }, b: [1] } }, 'no option with choices above'],
  [{ space: { b: [1], a: { choices: [1], if: { b: 2 } } } }, 'only the choices 1'],
  [{ space: { b: [1], a: ['x,{b}'] } }, "list 'b' after"],
  [{ space: { a: ['x,{typo}'] } }, 'holds {typo}'],
  [{ solver: {}, space: { heuristic: ['Vmtf', 'Best'] } }, 'invalid value'],
  [{ solver: {}, space: { 'rand-freq': { range: ['0.0', '2.0'] } } }, 'invalid value'],
  [{ solver: { matrix: { a: [1] } } }, "under 'space'"],
  [{ budget: 3 }, 'at least 20 runs'],
  [{ objective: 'speed' }, 'one of time, anytime'],
  [{ holdOut: ['*'] }, 'but has 0 and 18'],
])('%j is refused with its place', (changes, cause) => {
  expect(() => tuningOf(changes)).toThrow(/t\.yaml:1:\d+: /);
  expect(() => tuningOf(changes)).toThrow(cause);
});

test('the command tunes a real process, and pick takes the outside solvers of its test', () => {
  const script = 'case $0 in --good) echo Conflicts : 10 ;; *) echo Conflicts : 40 ;; esac; exit 20';
  const solver = { command: ['sh', '-c', script, '{files}'] };
  const { folder } = tuningOf({
    solver,
    space: { good: [true, false] },
    budget: 20,
    objective: 'conflicts',
    holdOut: '10%',
  });
  const { exit, stdout } = bench(folder, 'tune', 't.yaml', '--out=out');
  expect([exit, stdout]).toEqual([0, expect.stringMatching(/Winner: --good\n.*conflicts -75.0%/)]);
  expect(readFileSync(join(folder, 'out/tuning.md'), 'utf8')).toContain('The winner is better');

  expect(bench(folder, 'pick', 'out', '--lanes=2').exit).toBe(0);
  const team = readFileSync(join(folder, 'out/team.yaml'), 'utf8');
  const { plan } = readSuite(join(scratch({ 'a.cnf': '', s: `${team}instances: a.cnf\ntimeLimit: 1` }), 's'));
  expect(plan.solvers.find(({ name }) => name === 'tuned').command).toEqual(
    solver.command.toSpliced(3, 0, '--good'),
  );
});
