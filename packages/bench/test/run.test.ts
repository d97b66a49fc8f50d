import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { localExecutor, readSuite, runSuite } from '../src';
import {
  allEnded,
  bench,
  fake,
  fakes,
  judgedRuns,
  loggedLines,
  PRICES,
  SATISFIABLE,
  scratch,
  startBench,
  starts,
  statuses,
  suiteOf,
  UNSATISFIABLE,
  until,
  write,
} from './scratch';

const run = (folder, cores = 2) =>
  runSuite(readSuite(join(folder, 'suite.yaml')), {
    out: join(folder, 'out'),
    executor: localExecutor(cores),
  });

describe('checking', () => {
  test('models are checked against the formula, and verdicts against checked models', async () => {
    const solvers = fakes('honest', 'bad-model', 'denier', 'crash');
    const folder = scratch({ 'a.cnf': SATISFIABLE, 'suite.yaml': suiteOf(solvers) });
    expect(await run(folder)).toBe(0);
    expect(judgedRuns(folder)).toMatchObject([
      { status: 'solved', model: 'checked' },
      { status: 'wrong', complaint: expect.stringContaining('its model is wrong') },
      { status: 'wrong', complaint: expect.stringContaining('honest says SAT') },
      { status: 'error', message: 'exit code 7: error: no luck' },
    ]);
  });

  test('costs are checked against the model, and optima against better models', async () => {
    const folder = scratch({ 'a.opb': PRICES, 'suite.yaml': suiteOf(fakes('optimal', 'boaster', 'hasty')) });
    await run(folder);
    expect(judgedRuns(folder)).toMatchObject([
      { status: 'solved', cost: ['3'] },
      { status: 'wrong', complaint: 'it claims cost 1, but its model costs 3' },
      { status: 'wrong', complaint: expect.stringContaining('optimal says optimum 3') },
    ]);
  });

  test("a solver that prints no verdict may give it by clasp's exit codes", async () => {
    const exiting = (code) => ({ command: ['sh', '-c', `exit ${code}`, '{files}'] });
    const suite = suiteOf({ some: exiting(10), all: exiting(30) }, { instances: 'a.lp' });
    const folder = scratch({ 'a.lp': 'a.', 'suite.yaml': suite });
    await run(folder);
    expect(statuses(folder)).toEqual({ 'some a.lp': 'solved', 'all a.lp': 'solved' });
  });

  test('what grounding to lparse changes is told', () => {
    const suite = suiteOf(fakes('denier'), { instances: [{ encoding: 'a.lp', ground: true }] });
    const folder = scratch({ 'a.lp': '{a}. #minimize { -3 : a }.', 'suite.yaml': suite });
    expect(bench(folder, 'run', 'suite.yaml', '--out', 'out').stderr).toMatch(
      /Warning: a\.lp: .*costs are raised by a constant\n/,
    );
  });

  test('no shell sees a file name', async () => {
    const name = '-a; touch hacked $(touch hacked) {seed}.cnf';
    const folder = scratch({ [name]: UNSATISFIABLE, 'suite.yaml': suiteOf(fakes('honest')) });
    await run(folder);
    expect(judgedRuns(folder)).toMatchObject([{ instance: name, verdict: 'UNSAT' }]);
    expect(existsSync(join(folder, 'hacked'))).toBe(false);
  });
});

describe('limits', () => {
  test('at the time limit a solver may print its best answer, and is killed if it lingers', async () => {
    const folder = scratch({
      'a.opb': PRICES,
      'suite.yaml': suiteOf(fakes('anytime', 'stubborn'), { timeLimit: 1 }),
    });
    await run(folder);
    expect(judgedRuns(folder)).toMatchObject([
      { outcome: 'timeout', status: 'feasible', cost: ['5'], model: 'checked' },
      { status: 'timeout' },
    ]);
    await until(() => allEnded(folder));
  });

  test('the memory limit covers what a wrapper starts', async () => {
    const hog = 'const kept = Buffer.alloc(2e8, 1); setInterval(() => kept, 1000)';
    const command = ['sh', '-c', '"$0" -e "$1"; true', process.execPath, hog, '{files}'];
    const folder = scratch({
      'a.cnf': '',
      'suite.yaml': suiteOf({ hog: { command } }, { memoryLimit: 100 }),
    });
    await run(folder);
    expect(judgedRuns(folder)).toMatchObject([{ status: 'memout' }]);
  });

  test('solvers whose threads do not fit together take turns', async () => {
    const solvers = { one: fake('loner', { threads: 2 }), other: fake('loner', { threads: 2 }) };
    const folder = scratch({ 'a.cnf': '', 'b.cnf': '', 'suite.yaml': suiteOf(solvers) });
    await run(folder, 3);
    expect(Object.values(statuses(folder))).toEqual(Array(4).fill('solved'));
  });

  test('solvers that fit run at once', async () => {
    const folder = scratch({ 'a.cnf': '', 'b.cnf': '', 'suite.yaml': suiteOf(fakes('gated')) });
    const running = run(folder);
    await until(() => starts(folder).length === 2);
    await expect(run(folder)).rejects.toThrow('is in use by process');
    write(folder, { go: '' });
    expect(await running).toBe(0);
  });
});

describe('resuming', () => {
  test.each(['SIGKILL', 'SIGINT'])(
    'after %s, no solver is left and nothing is lost or repeated',
    async (signal) => {
      const folder = scratch({
        'a.cnf': UNSATISFIABLE,
        'suite.yaml': suiteOf(fakes('honest', 'gated', 'denier')),
      });
      const { child, exit } = startBench(folder, 'run', 'suite.yaml', '--out', 'out', '--jobs', '1');
      await until(() => starts(folder).length === 2);
      child.kill(signal);
      expect(await exit).toBe(signal === 'SIGINT' ? 1 : null);
      await until(() => allEnded(folder));

      appendFileSync(join(folder, 'out/results.jsonl'), '{"version":1,"solver":"gat');
      expect(statuses(folder)).toEqual({ 'honest a.cnf': 'solved' });
      write(folder, { go: '' });
      await run(folder, 1);
      expect(starts(folder).map(({ role }) => role)).toEqual(['honest', 'gated', 'gated', 'denier']);
      expect(loggedLines(folder).map((line) => JSON.parse(line).solver)).toEqual([
        'honest',
        'gated',
        'denier',
      ]);
    },
  );

  test('a suite may grow', async () => {
    const folder = scratch({ 'a.cnf': UNSATISFIABLE, 'suite.yaml': suiteOf(fakes('honest')) });
    await run(folder);
    const log = join(folder, 'out/results.jsonl');
    writeFileSync(log, readFileSync(log, 'utf8').trimEnd());
    write(folder, { 'suite.yaml': suiteOf(fakes('honest'), { seeds: 2 }) });
    await run(folder);
    expect([starts(folder).length, loggedLines(folder).length]).toEqual([2, 2]);
  });
});

test('the command exits with 3 on a wrong answer, and with 1 on a faulty suite before anything runs', () => {
  const folder = scratch({
    'a.cnf': UNSATISFIABLE,
    'suite.yaml': suiteOf(fakes('denier'), { expected: { 'a.cnf': 'SAT' } }),
    'faulty.yaml': suiteOf({ ...fakes('denier'), bad: { options: '--nonsense' } }),
  });
  const refused = bench(folder, 'run', 'faulty.yaml', '--out', 'out');
  expect(refused).toMatchObject({
    exit: 1,
    stderr: expect.stringMatching(/faulty\.yaml:1:\d+: unknown option/),
  });
  expect([starts(folder), existsSync(join(folder, 'out'))]).toEqual([[], false]);

  const flagged = { exit: 3, stdout: expect.stringContaining('WRONG: denier on a.cnf') };
  expect(bench(folder, 'run', 'suite.yaml', '--out', 'out')).toMatchObject(flagged);
  expect(bench(folder, 'report', 'out')).toMatchObject(flagged);
});
