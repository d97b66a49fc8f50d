/** Run by .ci/slurm, which provides the cluster: two cores, arrays of at most four tasks, and ten jobs in all. */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ENVIRONMENT } from '../../../../test/support/regatta';
import {
  allEnded,
  bench,
  fake,
  fakes,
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
} from '../scratch';

const RUN = ['run', 'suite.yaml', '--out', 'out', '--slurm'];
const queue = (format = '%i', ...more) =>
  execFileSync('squeue', ['--noheader', '--array', `--format=${format}`, ...more], { encoding: 'utf8' })
    .split('\n')
    .slice(0, -1);
const idle = (folder) => until(() => allEnded(folder) && queue().length === 0);

// Jobs that have ended count towards the limit until Slurm forgets them.
beforeEach(() => until(() => queue('%i', '--states=all').length === 0));

/** Three tasks that wait for the file `go`, of which two fit on the cluster. */
const gatedSuite = () =>
  scratch({
    'a.cnf': '',
    'suite.yaml': suiteOf(fakes('gated'), { seeds: 3, timeLimit: 100 }),
  });

test('job arrays give the results of a local run', () => {
  const solvers = { one: {}, two: { threads: 2 }, ...fakes('denier') };
  const instances = ['*.{cnf,opb}', { encoding: 'c.lp', ground: true }];
  const folder = scratch({
    ...{ 'sat.cnf': SATISFIABLE, 'unsat.cnf': UNSATISFIABLE, 'b.opb': PRICES, 'c.lp': 'a :- not b.' },
    'suite.yaml': suiteOf(solvers, { instances, memoryLimit: 1000 }),
  });
  expect(bench(folder, ...RUN).exit).toBe(3);
  expect(bench(folder, 'run', 'suite.yaml', '--out', 'local').exit).toBe(3);
  expect(statuses(folder)).toEqual(statuses(folder, 'local'));
  expect(statuses(folder)).toMatchObject({
    'two b.opb': 'solved',
    'one c.lp': 'solved',
    'denier sat.cnf': 'wrong',
  });
  expect(loggedLines(folder)).toHaveLength(12);
});

test('the time limit holds on a node', async () => {
  const suite = { instances: 'a.opb', solvers: fakes('anytime', 'sleeper'), timeLimit: 1 };
  const folder = scratch({ 'a.opb': PRICES, 'suite.yaml': suite });
  expect(bench(folder, ...RUN).exit).toBe(0);
  expect(statuses(folder)).toEqual({ 'anytime a.opb': 'feasible', 'sleeper a.opb': 'timeout' });
  await idle(folder);
});

test('jobs outlive a killed coordinator, and the next one adopts them', async () => {
  const folder = gatedSuite();
  const first = startBench(folder, ...RUN);
  await until(() => starts(folder).length === 2);
  first.child.kill('SIGKILL');
  await first.exit;

  const local = bench(folder, 'run', 'suite.yaml', '--out', 'out');
  expect(local).toMatchObject({ exit: 1, stderr: expect.stringContaining("jobs in Slurm's queue") });
  expect(bench(folder, ...RUN, '--detach').exit).toBe(0);
  expect(queue()).toHaveLength(3);
  write(folder, { go: '' });
  expect(bench(folder, ...RUN).exit).toBe(0);
  expect([starts(folder).length, loggedLines(folder).length]).toEqual([3, 3]);
});

test('an interrupt cancels the jobs, which leave no result and run again on resuming', async () => {
  const folder = gatedSuite();
  const { child, exit } = startBench(folder, ...RUN);
  await until(() => starts(folder).length === 2);
  child.kill('SIGINT');
  expect(await exit).toBe(1);
  await idle(folder);
  expect(statuses(folder)).toEqual({});

  write(folder, { go: '' });
  expect(bench(folder, ...RUN).exit).toBe(0);
  expect(loggedLines(folder).map((line) => JSON.parse(line).outcome)).toEqual(Array(3).fill('finished'));
});

test('a detached run asks for its cores, and can be cancelled', async () => {
  const suite = {
    instances: 'a.cnf',
    solvers: { wide: fake('sleeper', { threads: 2 }) },
    seeds: 2,
    timeLimit: 100,
  };
  const folder = scratch({ 'a.cnf': '', 'suite.yaml': suite });
  expect(bench(folder, ...RUN, '--detach', '--sbatch=--comment=mine').exit).toBe(0);
  await until(() => starts(folder).length === 1);
  expect(queue('%C %k')).toEqual(['2 mine', '2 mine']);
  expect(bench(folder, 'cancel', 'out')).toMatchObject({ exit: 0, stderr: 'Cancelled 2 Slurm tasks.\n' });
  await idle(folder);
  expect(statuses(folder)).toEqual({});
});

test('a requeued task runs again once, whatever the variables of squeue say', async () => {
  const suite = suiteOf(fakes('gated'), { timeLimit: 100, memoryLimit: 100 });
  const folder = scratch({ 'a.cnf': '', 'suite.yaml': suite });
  const run = [...RUN, '--sbatch=--mem-per-cpu=700M'];
  const first = startBench(folder, ...run);
  await until(() => starts(folder).length === 1);
  first.child.kill('SIGKILL');
  await first.exit;
  execFileSync('scontrol', ['requeue', ...queue()]);
  ENVIRONMENT.SQUEUE_STATES = 'SUSPENDED';
  expect(bench(folder, ...run, '--detach').exit).toBe(0);
  delete ENVIRONMENT.SQUEUE_STATES;
  await until(() => queue('%T').join() === 'PENDING');
  expect(queue('%m')).toEqual(['700M']);

  // Slurm holds a requeued job back for two minutes.
  execFileSync('scontrol', ['update', `JobId=${queue()}`, 'StartTime=now']);
  write(folder, { go: '' });
  expect(bench(folder, ...run).exit).toBe(0);
  expect([starts(folder).length, loggedLines(folder).length]).toEqual([2, 1]);
});

test('tuning runs on the cluster', () => {
  const script = 'case $0 in --good) echo Conflicts : 10 ;; *) echo Conflicts : 40 ;; esac; exit 20';
  const solver = { command: ['sh', '-c', script, '{files}'] };
  const file = {
    instances: '*.cnf',
    solver,
    space: { good: [true] },
    budget: 20,
    objective: 'conflicts',
    timeLimit: 60,
  };
  const folder = scratch({ 'a.cnf': 'c a', 'b.cnf': 'c b', 'c.cnf': 'c c', 'tune.yaml': file });
  const { exit, stdout } = bench(folder, 'tune', 'tune.yaml', '--out', 'out', '--slurm');
  expect([exit, stdout]).toEqual([0, expect.stringMatching(/Winner: --good\n.*conflicts -75.0%/)]);
  expect(['out/races/slurm', 'out/slurm'].filter((name) => !existsSync(join(folder, name)))).toEqual([]);
});

test("Slurm's refusal is passed on", () => {
  const refused = bench(gatedSuite(), ...RUN, '--sbatch=--partition=none');
  expect(refused).toMatchObject({ exit: 1, stderr: expect.stringMatching(/sbatch failed: .*partition/s) });
});
