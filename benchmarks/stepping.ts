/**
 * Stepping through a planning problem against solving each horizon afresh with --ifixed, both on one thread.
 * Takes the size of the sea as its argument. Needs the build.
 */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Bench } from 'tinybench';

const ROOT = join(__dirname, '..');
const PROBLEM = [join(ROOT, 'instances/examples/sailing-steps.lp'), '-c', `n=${process.argv.at(2) ?? 10}`];
const SATISFIABLE = 10;
const UNSATISFIABLE = 20;

function regatta(args: string[], input = '') {
  const command = [join(ROOT, 'dist/regatta.cjs'), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { input, encoding: 'utf8' });
  if (status !== SATISFIABLE && status !== UNSATISFIABLE) throw new Error(`exit code ${status}: ${stderr}`);
  return { isSatisfiable: status === SATISFIABLE, stdout };
}

function horizonByStepping(): number {
  return Number(/^Total Steps *: (\d+)/m.exec(regatta(['iclingo', ...PROBLEM]).stdout)?.[1]);
}

function solveAfresh(horizon: number): void {
  for (let steps = 1; steps <= horizon; steps++) {
    const { isSatisfiable } = regatta(['clingo', `--ifixed=${steps}`, ...PROBLEM]);
    if (isSatisfiable !== (steps === horizon)) throw new Error(`--ifixed=${steps} disagrees with stepping`);
  }
}

const horizon = horizonByStepping();
const bench = new Bench({ iterations: 3, time: 0, warmup: false, throws: true })
  .add('stepping', () => void horizonByStepping(), { async: false })
  .add('afresh', () => solveAfresh(horizon), { async: false })
  .add('start-up', () => void regatta(['clingo'], 'a.'), { async: false });
const [stepping, afresh, startUp] = bench
  .runSync()
  .map(({ result }) => (result.state === 'completed' ? result.latency.p50 / 1000 : NaN));

const withoutStartUps = afresh - (horizon - 1) * startUp;
const line = (label: string, seconds: number) =>
  `${label.padEnd(34)}${seconds.toFixed(2).padStart(7)} s${(seconds / stepping).toFixed(1).padStart(7)} x`;
console.log(`The shortest plan has ${horizon} steps. Medians of 3 runs, and their ratio to stepping:`);
console.log(line('stepping', stepping));
console.log(line('afresh', afresh));
console.log(line('afresh, less its extra start-ups', withoutStartUps));
