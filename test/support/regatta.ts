/** Runs the built command line. */
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../..');
export const BIN = join(ROOT, 'dist/regatta.cjs');

/** Node parses extra certificates at every start, which would double the time of a short run. */
export const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export const example = (name) => join(ROOT, 'instances/examples', name);

export function regatta(args, input = '', cwd = ROOT) {
  const words = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
  const options = { input, cwd, env: ENVIRONMENT, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 100_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...words], options);
  return { exit: status, stdout, stderr };
}

/** Starts a run, and calls `react` with the process once its output matches `pattern`. Without input, that stays open. */
export function regattaUntil(args, input, pattern, react) {
  const child = spawn(process.execPath, [BIN, ...args.split(' ')], { env: ENVIRONMENT });
  const result = { stdout: '', stderr: '' };
  let hasReacted = false;
  for (const stream of ['stdout', 'stderr']) {
    child[stream].on('data', (chunk) => {
      result[stream] += chunk;
      if (hasReacted || !pattern.test(result[stream])) return;
      hasReacted = true;
      react(child);
    });
  }
  if (input !== undefined) child.stdin.end(input);
  return new Promise((resolve) => child.on('close', (exit) => resolve({ ...result, exit })));
}

/** Each printed answer or set of consequences, with its atoms sorted. */
export function answersIn(stdout) {
  const answers = stdout.matchAll(/^(?:Answer: \d+|\w+ consequences:)\n(.*)$/gm);
  return Array.from(answers, ([, atoms]) => atoms.split(' ').sort().join(' '));
}

export function costsIn(stdout) {
  return Array.from(stdout.matchAll(/^Optimization: (.*)$/gm), ([, costs]) => costs.split(' ').map(Number));
}

/** A folder that lives as long as the test file. Returns a function that gives, and may write, a file in it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'regatta-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name = '', content = undefined) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
