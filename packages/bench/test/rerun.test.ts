import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { loadResults, mergeResults, readSuite, runSuite, scoreboardOf } from '../src';
import { runsOf } from '../src/plan';
import { setupOf } from '../src/run/task';
import { versionOfRegatta } from '../src/run/versions';
import { blankResult } from '../src/run/measure';
import { bench, fake, fakes, judgedRuns, scratch, starts, suiteOf, UNSATISFIABLE, write } from './scratch';

const ENDINGS = { quick: { seconds: 1 }, slow: { seconds: 8 }, stuck: { outcome: 'timeout', seconds: 10 } };
const SUITE = { instances: '*.cnf', solvers: fakes('quick', 'slow', 'stuck'), timeLimit: 10 };

/** Runs a suite without starting any solver, and returns what was run and said. */
async function pretend(folder, changes = {}, { out = 'out', ...options } = {}) {
  write(folder, { 'suite.yaml': { ...SUITE, ...changes } });
  const [ran, notes] = [[], []];
  const executor = async (tasks, { store }) => {
    for (const task of tasks) {
      ran.push(`${task.id.solver} ${task.id.instance}`);
      const ending = { outcome: 'finished', verdict: 'UNSAT', megabytes: 50, ...ENDINGS[task.id.solver] };
      store.append({ ...blankResult(task), ...ending, output: 'output/1.txt.gz' });
    }
  };
  const onNote = (note) => notes.push(note);
  await runSuite(readSuite(join(folder, 'suite.yaml')), {
    out: join(folder, out),
    executor,
    onNote,
    ...options,
  });
  return { ran, notes: notes.join('\n') };
}

async function afterOneRun(changes = {}) {
  const folder = scratch({ 'a.cnf': 'a' });
  await pretend(folder, changes);
  return folder;
}

describe('a changed suite', () => {
  test.each([
    [
      { solvers: { ...SUITE.solvers, slow: fake('other') } },
      ['slow a.cnf'],
      "the command of 'slow' has changed",
    ],
    [{ timeLimit: 20 }, ['stuck a.cnf'], 'Redoing 1 run, as the time limit has changed'],
    [{ timeLimit: 5 }, ['slow a.cnf', 'stuck a.cnf'], 'Redoing 2 runs'],
    [{ memoryLimit: 60 }, [], 'are kept in'],
    [{ memoryLimit: 40 }, ['quick a.cnf', 'slow a.cnf', 'stuck a.cnf'], 'the memory limit has changed'],
  ])('%j redoes %j, loses nothing, and can be undone', async (change, ran, note) => {
    const folder = await afterOneRun();
    const original = loadResults(join(folder, 'out'));
    expect(await pretend(folder, change)).toEqual({ ran, notes: expect.stringContaining(note) });
    expect(await pretend(folder, change)).toEqual({ ran: [], notes: '' });
    expect(loadResults(join(folder, 'out/earlier/1-changed'))).toEqual({
      plan: original.plan,
      results: original.results.map((result) => ({ ...result, output: '../../output/1.txt.gz' })),
    });
    expect((await pretend(folder)).ran).toEqual([]);
    expect(loadResults(join(folder, 'out'))).toEqual(original);
  });

  test('a changed instance redoes its own runs', async () => {
    const folder = scratch({ 'a.cnf': 'a', 'b.cnf': 'b' });
    await pretend(folder);
    write(folder, { 'b.cnf': 'changed' });
    expect((await pretend(folder)).ran).toEqual(['quick b.cnf', 'slow b.cnf', 'stuck b.cnf']);
  });

  test('a solver that is told the limit is touched by any change to it', async () => {
    const solvers = { quick: fake('quick', { options: '--time={timeLimit}' }) };
    expect((await pretend(await afterOneRun({ solvers }), { solvers, timeLimit: 20 })).ran).toHaveLength(1);
  });
});

test.each([
  ['solver.wasm', true],
  ['cli.cjs', true],
  ['bench.cjs', false],
])('a change to %s makes another build: %s', (file, isAnother) => {
  const folder = scratch({ [file]: 'old' });
  const before = versionOfRegatta(folder);
  write(folder, { [file]: 'new' });
  expect(versionOfRegatta(folder) !== before).toBe(isAnother);
});

test('a folder of the release keeps its setups, and is kept whole when a new build redoes it', async () => {
  const folder = scratch();
  cpSync(join(__dirname, '../../../test/released'), folder, { recursive: true });
  const out = join(folder, 'baseline');
  const { plan, results } = loadResults(out);
  expect(Array.from(runsOf(plan), (run) => setupOf(run, plan))).toEqual(results.map(({ setup }) => setup));
  const missing = await runSuite(readSuite(join(folder, 'suite.yaml')), { out, executor: async () => {} });
  expect([missing, loadResults(join(out, 'earlier/1-changed'))]).toEqual([16, { plan, results }]);
});

describe('redoing', () => {
  test.each([
    [{ kinds: ['unsolved'] }, ['stuck a.cnf']],
    [{ kinds: ['failed', 'wrong'] }, []],
    [{ kinds: ['all'], solvers: ['s*'], instances: ['a.cnf'] }, ['slow a.cnf', 'stuck a.cnf']],
  ])('%j', async (redo, ran) => {
    expect((await pretend(await afterOneRun(), {}, { redo })).ran).toEqual(ran);
  });

  test('goes on after an interrupt, and refuses a name that nothing has', async () => {
    const folder = await afterOneRun();
    await pretend(folder, {}, { redo: { kinds: ['unsolved'] }, executor: async () => {} });
    expect((await pretend(folder)).ran).toEqual(['stuck a.cnf']);
    const redo = { kinds: ['all'], solvers: ['slo'] };
    await expect(pretend(folder, {}, { redo })).rejects.toThrow("no solver matches 'slo'");
    expect(readdirSync(join(folder, 'out/earlier'))).toEqual(['1-redone']);
  });
});

test('folders are reported as one, and namesakes that differ are kept apart', async () => {
  const folder = await afterOneRun();
  await pretend(folder, { solvers: { quick: fake('quick'), slow: fake('other') } }, { out: 'more' });
  await pretend(folder, { timeLimit: 3 }, { out: 'short' });
  const warnings = [];
  const merged = (...names) =>
    mergeResults(
      names.map((name) => join(folder, name)),
      folder,
      (text) => warnings.push(text),
    );
  expect(scoreboardOf(merged('out', 'more')).runs.map(({ solver, output }) => [solver, output])).toEqual([
    ['quick', 'more/output/1.txt.gz'],
    ['slow', 'out/output/1.txt.gz'],
    ['stuck', 'out/output/1.txt.gz'],
    [`slow (${join(folder, 'more')})`, 'more/output/1.txt.gz'],
  ]);
  expect(warnings).toEqual([expect.stringContaining('repeats 1 run')]);
  expect(() => merged('out', 'short')).toThrow('different limits');
  expect(bench(folder, 'report', 'out', 'more', '--out', 'both').stdout).toContain('4 solvers');
  expect(readFileSync(join(folder, 'both/report.html'), 'utf8')).toContain('"../more/output/1.txt.gz"');
});

test('output is kept and measured, and a solver that always fails is an error that can be redone', () => {
  const script = 'echo first; seq 100000; echo "Größe: 1.5" >&2; echo s UNSATISFIABLE';
  const solvers = { ...fakes('crash'), talker: { command: ['sh', '-c', script, '{files}'] } };
  const measures = { size: 'Größe: (\\S+)', last: '^(\\d+)$', never: 'x(\\d)' };
  const folder = scratch({ 'a.cnf': UNSATISFIABLE, 'suite.yaml': suiteOf(solvers, { measures }) });
  expect(bench(folder, 'run', 'suite.yaml', '--out', 'out')).toMatchObject({
    exit: 1,
    stderr: expect.stringMatching(/measure 'never'\nERROR: every run of 'crash' failed: .*no luck/),
  });
  const [, talker] = judgedRuns(folder);
  expect(talker.measures).toEqual({ size: 1.5, last: 100_000 });
  const kept = String(gunzipSync(readFileSync(join(folder, 'out', talker.output))));
  expect(kept).toMatch(/^first\n[^]*bytes left out[^]*100000\ns UNSATISFIABLE\n[^]*Größe/);
  expect(kept.length).toBeLessThan(270_000);

  bench(folder, 'run', 'suite.yaml', '--out', 'out', '--redo=failed');
  expect([starts(folder).length, judgedRuns(folder)[1]]).toEqual([2, talker]);
});
