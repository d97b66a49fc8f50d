/** Against a mock, for what a small real cluster cannot show. `system/slurm.ts` has the rest. */
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { cancelJobs, readSuite, refuseQueuedJobs, runSuite, slurmExecutor } from '../src';
import { fakes, scratch, suiteOf, until, write } from './scratch';

const original = { ...process.env };
afterEach(() => (process.env = { ...original }));

function cluster(files = {}) {
  const folder = scratch({
    ...{ 'a.cnf': '', 's.yaml': suiteOf(fakes('honest'), { seeds: 7, memoryLimit: 100 }) },
    ...{ config: 'MaxArraySize = 1001\n', room: '99', refusal: 'sbatch: error: AssocMaxSubmitJobLimit' },
    ...files,
  });
  for (const name of ['sbatch', 'squeue', 'scancel', 'scontrol']) {
    symlinkSync(join(__dirname, 'fixtures/fake-slurm.sh'), join(folder, name));
  }
  process.env.PATH = `${folder}:${original.PATH}`;
  const read = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : '');
  const out = join(folder, 'out');
  const run = async (options = { detach: true }) => {
    const warnings = [];
    const onWarning = (warning) => warnings.push(warning);
    await runSuite(readSuite(join(folder, 's.yaml')), { out, executor: slurmExecutor(options), onWarning });
    return warnings.join('\n');
  };
  const arrays = () => Array.from(read('submitted').matchAll(/--array=0-(\d+)/g), ([, last]) => +last + 1);
  return { folder, out, read, run, arrays };
}

test('arrays respect max_array_tasks', async () => {
  const { run, arrays } = cluster({
    config: 'MaxArraySize = 9\nSchedulerParameters = a=1,max_array_tasks=3\n',
  });
  await run();
  expect(arrays()).toEqual([3, 3, 1]);
});

test('a queue with a job limit is fed as it empties', async () => {
  const { folder, run, arrays } = cluster({ room: '4' });
  expect(await run()).toMatch(/queue is full.*AssocMaxSubmitJobLimit\n3 runs could not be submitted/);
  expect(arrays()).toEqual([3, 1]);
  const running = run({});
  for (const count of [5, 6, 7]) {
    write(folder, { room: String(count) });
    await until(() => arrays().length === count - 2);
  }
  write(folder, { queue: '' });
  expect(await running).toContain('7 Slurm tasks ended without a result');
  expect(arrays()).toEqual([3, 1, 1, 1, 1]);
});

test('a policy that refuses even one job is an error', async () => {
  const refusal = "Job violates accounting/QOS policy (job submit limit, user's size and/or time limits)";
  await expect(cluster({ room: '0', refusal }).run()).rejects.toThrow('violates accounting');
});

test("the user's variables hide no job", async () => {
  const { out, run, arrays, read } = cluster();
  Object.assign(process.env, { SQUEUE_STATES: 'R', SCANCEL_STATE: 'R' });
  await run();
  await run();
  expect([arrays(), cancelJobs(out), read('queue')]).toEqual([[7], 7, '']);
});

test('a task that is completing has not ended, and runs again only once it has left', async () => {
  const { folder, out, run, arrays, read } = cluster();
  await run();
  write(folder, { queue: read('queue').replaceAll('PENDING', 'COMPLETING') });
  await run();
  expect(arrays()).toEqual([7]);
  expect(() => refuseQueuedJobs(out)).toThrow("jobs in Slurm's queue");
  write(folder, { queue: read('queue').replace(/.*\n/, '') });
  await run();
  expect(arrays()).toEqual([7, 1]);
});

test('a changed suite waits for its queued jobs to be cancelled', async () => {
  const { folder, run } = cluster();
  await run();
  write(folder, { 'a.cnf': 'c changed' });
  await expect(run()).rejects.toThrow('from a different setup');
});

test.each([
  [[], {}, true],
  [['--mem-bind=local'], {}, true],
  [['--mem-per-cpu=1G'], {}, false],
  [[], { SBATCH_MEM_PER_CPU: '1G' }, false],
])('with %j and %j, that --mem is given is %s', async (sbatch, variables, isGiven) => {
  const { run, read } = cluster();
  Object.assign(process.env, variables);
  await run({ detach: true, sbatch });
  expect(read('submitted').includes('--mem=612M')).toBe(isGiven);
});
