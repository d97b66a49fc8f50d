import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { BIN, ENVIRONMENT, regatta } from '../support/regatta';

/** Starts a run whose standard input stays open. */
function started(...args) {
  const child = spawn(process.execPath, [BIN, ...args], { env: ENVIRONMENT });
  const run = { child, stdout: '', exit: once(child, 'close').then(([code]) => code) };
  child.stdout.on('data', (chunk) => (run.stdout += chunk));
  return run;
}

test('a compressed pipe is read, and one that is cut off gets no verdict', () => {
  const archive = gzipSync('p cnf 2 2\n1 2 0\n-1 0\n');
  expect(regatta('clasp', archive)).toMatchObject({ exit: 10, stdout: expect.stringContaining('v -1 2 0') });
  const { exit, stdout, stderr } = regatta('clasp', archive.subarray(0, -4));
  expect([exit, /^s /m.test(stdout), stderr]).toEqual([1, false, expect.stringContaining('cut off')]);
});

test('the time limit ends the wait for a silent pipe', async () => {
  const run = started('clasp', '--time-limit=0.3');
  run.child.stdin.write('p cnf 2 2\n1 2 0\n');
  expect([await run.exit, run.stdout]).toEqual([0, expect.stringContaining('UNKNOWN')]);
});

test('a step of aspif is answered before the next has come', async () => {
  const run = started('clasp');
  run.child.stdin.write('asp 1 0 0 incremental\n1 0 1 1 0 0\n4 5 first 1 1\n0\n');
  while (!run.stdout.includes('first')) await once(run.child.stdout, 'data');
  run.child.stdin.end('1 0 1 2 0 1 1\n4 6 second 1 2\n0\n');
  expect([await run.exit, run.stdout]).toEqual([10, expect.stringContaining('first second')]);
});
