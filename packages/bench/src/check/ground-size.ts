/** Solvers' own statistics leave out facts, and many print none, so the size of a program is counted apart. */
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../digest';
import type { Task } from '../run/task';
import { readIfPresent, writeAtomically } from '../store/files';
import { Assistant } from './assistant';
import { kindOf } from './input-format';

const sizesFolder = (out: string) => join(out, 'ground', 'sizes');

/** The grounder, or a file that an instance includes, may have changed since they were counted. */
export function forgetGroundSizes(out: string): void {
  rmSync(sizesFolder(out), { recursive: true, force: true });
}

/** The lines of the ground program as text. The first run of an instance counts them for the others. */
export async function groundLinesOf(task: Task, abort: AbortSignal): Promise<number | undefined> {
  const { sources, command, out } = task;
  if (!sources || kindOf(sources.slice(-1)) !== 'text') return undefined;
  const args = [
    '--text',
    '--no-scripts',
    ...command.filter((word) => /^--dialect=[35]$/.test(word)),
    ...sources,
  ];
  const path = join(sizesFolder(out), digestOf(args));
  const known = readIfPresent(path);
  if (known !== undefined) return known === '' ? undefined : Number(known);

  let lines = 0;
  const isCounted = await new Assistant(task, abort)
    .run(args, (text) => (lines += text.split('\n').length - 1))
    .then(
      (refusal) => !refusal,
      () => false,
    );
  if (abort.aborted) return undefined;
  mkdirSync(sizesFolder(out), { recursive: true });
  writeAtomically(path, isCounted ? String(lines) : '');
  return isCounted ? lines : undefined;
}
