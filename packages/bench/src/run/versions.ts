import { spawnSync } from 'node:child_process';
import { accessSync, constants, readdirSync, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { bundlePath } from '@regatta/base';
import { version } from '../../../../package.json';
import { chunksOf, digestOf, digestOfFile } from '../digest';

/** Tells builds apart too, since a developer's changes do not change the version number. */
export function versionOfRegatta(folder = bundlePath('.')): string {
  const bundles = readdirSync(folder).filter(
    (name) => /\.(cjs|wasm)$/.test(name) && !name.startsWith('bench'),
  );
  const build = digestOf(bundles.sort().map((name) => digestOfFile(join(folder, name))));
  return `regatta ${version} (${build}), Node ${process.versions.node}`;
}

/** Throws if there is no such program. */
export function versionOfProgram(program: string, folder: string): string {
  const path = findProgram(program, folder);
  // A wrapper script would take --version for an instance.
  const banner = isScript(path) ? 'script' : bannerOf(path);
  return `${banner} (${digestOfFile(path)})`;
}

function findProgram(program: string, folder: string): string {
  const places = program.includes('/') ? [''] : (process.env.PATH ?? '').split(delimiter);
  const path = places.map((place) => resolve(folder, place, program)).find(isExecutable);
  if (path) return path;
  const where = program.includes('/') ? `in ${folder}` : 'on the PATH';
  throw new Error(`there is no executable program '${program}' ${where}`);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function isScript(path: string): boolean {
  const [start] = chunksOf(path);
  return start?.toString('latin1', 0, 2) === '#!';
}

function bannerOf(path: string): string {
  const { status, stdout } = spawnSync(path, ['--version'], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 5000,
    killSignal: 'SIGKILL',
  });
  return (status === 0 && stdout.trim().split('\n')[0].slice(0, 100)) || 'unknown version';
}
