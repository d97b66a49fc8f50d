/** What lets the launcher start the command line quickly. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

const WARM_UP = ['solve', '--threads=2', 'tools/build/warm-up.lp'];

const RUN_AND_SAVE = `
  const { script } = require('./dist/regatta.cjs');
  process.on('exit', () => require('node:fs').writeFileSync('dist/cli.cache', script.createCachedData()));`;

/** Makes the bundle a function, in ASCII: such a file becomes a string with no decoding and no copy. */
function wrapBundle(): void {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const ascii = readFileSync('dist/cli.cjs', 'utf8').replace(/[\x80-\uffff]/g, escape);
  writeFileSync('dist/cli.cjs', `(function (require, __dirname, module) {${ascii}\nreturn module.exports;})`);
}

/** Runs the command line once on a program of all common constructs, and saves the code that V8 compiled for it. */
function writeCodeCache(): void {
  execFileSync(process.execPath, ['--eval', RUN_AND_SAVE, 'regatta', ...WARM_UP], {
    stdio: 'ignore',
  });
}

export function prepareForLauncher(): void {
  wrapBundle();
  writeCodeCache();
}
