import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN, ENVIRONMENT, regatta } from '../../../test/support/regatta';
import { loadResults, scoreboardOf } from '../src';
import { identityOf } from '../src/run/process-usage';

/** Its one model is -1 2. */
export const SATISFIABLE = 'p cnf 2 2\n-1 0\n1 2 0\n';
export const UNSATISFIABLE = 'c unsatisfiable\np cnf 1 2\n1 0\n-1 0\n';
/** Its optimum is 3. */
export const PRICES = '* #variable= 2 #constraint= 1\nmin: +5 x1 +3 x2 ;\n+1 x1 +1 x2 >= 1 ;\n';

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A folder with the given files; objects are written as JSON, which is YAML too. Its name is awkward on purpose. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "bench it's 5%a $HOME-"));
  folders.push(folder);
  write(folder, files);
  return folder;
}

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
}

export const fake = (role, more = {}) => ({
  command: [join(__dirname, 'fixtures/fake-solver.sh'), role, '{files}'],
  ...more,
});

export const fakes = (...roles) => Object.fromEntries(roles.map((role) => [role, fake(role)]));

export const suiteOf = (solvers, more = {}) => ({
  instances: '*.{cnf,opb}',
  solvers,
  timeLimit: 60,
  ...more,
});

/** The fake solvers that were started in a folder. */
export function starts(folder) {
  const path = join(folder, 'starts');
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n').slice(0, -1) : [];
  return lines.map((line) => line.split(' ')).map(([role, file, pid]) => ({ role, file, pid: Number(pid) }));
}

export const allEnded = (folder) => starts(folder).every(({ pid }) => !identityOf(pid));

export async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries === 3000) throw new Error(`gave up waiting for ${condition}`);
    await sleep(20);
  }
}

export const judgedRuns = (folder, out = 'out') => scoreboardOf(loadResults(join(folder, out))).runs;

export const statuses = (folder, out = 'out') =>
  Object.fromEntries(judgedRuns(folder, out).map((run) => [`${run.solver} ${run.instance}`, run.status]));

export const loggedLines = (folder) =>
  readFileSync(join(folder, 'out/results.jsonl'), 'utf8').split('\n').slice(0, -1);

export const bench = (folder, ...args) => regatta(['bench', ...args], '', folder);

/** Starts `regatta bench` and returns the process, with a promise of its exit code. */
export function startBench(folder, ...args) {
  const child = spawn(process.execPath, [BIN, 'bench', ...args], {
    cwd: folder,
    env: ENVIRONMENT,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return { child, exit: new Promise((resolve) => child.on('exit', resolve)) };
}
