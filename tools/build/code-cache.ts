/** Runs the command line once on a small program, and saves all the code that V8 compiled for it. */
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';

const WARM_UP_PROGRAM = `
  node(1..4). edge(X,Y) :- node(X), node(Y), X != Y.
  1 { next(X,Y) : edge(X,Y) } 1 :- node(X).
  reached(Y) :- next(1,Y). reached(Y) :- reached(X), next(X,Y).
  :- node(X), not reached(X).
  #minimize { X*Y,X : next(X,Y) }.
  #show next/2.`;

const RUN_AND_SAVE = `
  const { script } = require('./dist/regatta.cjs');
  process.on('exit', () => require('node:fs').writeFileSync('dist/cli.cache', script.createCachedData()));`;

export function writeCodeCache(): void {
  rmSync('dist/cli.cache', { force: true });
  execFileSync(process.execPath, ['--eval', RUN_AND_SAVE, 'regatta', 'solve'], {
    input: WARM_UP_PROGRAM,
    stdio: ['pipe', 'ignore', 'inherit'],
  });
}
