import { spawn } from 'node:child_process';
import { closeSync, existsSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { RegattaError } from '@regatta/base';
import type { Instance, Suite } from '../plan';
import { regattaCommand } from './command';

/** What `{files}` stands for. `out` is the folder of the results. */
export function inputsOf(instance: Instance, suite: Suite, out: string): string[] {
  return instance.ground ? [groundPath(instance, out)] : sourcesOf(instance, suite);
}

/** Whether an instance asks for a ground program that no earlier run has written. */
export function needsGrounding(instance: Instance, out: string): boolean {
  return instance.ground && !existsSync(groundPath(instance, out));
}

export function forgetGroundProgram(instance: Instance, out: string): void {
  rmSync(groundPath(instance, out), { force: true });
}

/** Returns the grounder's warnings, which say what the ground program lacks, without their advice on options. */
export async function writeGroundProgram(
  instance: Instance,
  suite: Suite,
  out: string,
  abort: AbortSignal,
): Promise<string[]> {
  const path = groundPath(instance, out);
  mkdirSync(dirname(path), { recursive: true });
  const unfinished = `${path}.part`;
  const file = openSync(unfinished, 'w');
  const [program, ...args] = [...regattaCommand(), 'gringo', ...sourcesOf(instance, suite)];
  const grounder = spawn(program, args, {
    cwd: suite.folder,
    stdio: ['ignore', file, 'pipe'],
    signal: abort,
  });
  closeSync(file);
  let errors = '';
  grounder.stderr?.setEncoding('utf8').on('data', (text: string) => (errors += text));
  grounder.on('error', (error) => (errors = error.message));
  const exitCode = await new Promise((done) => grounder.on('close', done));
  if (abort.aborted) return [];
  if (exitCode !== 0) throw new RegattaError('input', `cannot ground '${instance.name}':\n${errors.trim()}`);
  renameSync(unfinished, path);
  return Array.from(errors.matchAll(/^% warning: (.*?)(?:; use --.*)?$/gm), ([, warning]) => warning);
}

function groundPath(instance: Instance, out: string): string {
  return resolve(out, 'ground', `${instance.digest}.lparse`);
}

export function sourcesOf({ constants, files }: Instance, { folder, downloads }: Suite): string[] {
  return [
    ...constants.flatMap((constant) => ['-c', constant]),
    ...files.map((file) => downloads.find(({ url }) => url === file)?.path ?? resolve(folder, file)),
  ];
}
