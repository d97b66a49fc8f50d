/**
 * In an application's bundle for Node, our files are carried as text. Threads, piscina and Lua each want theirs on
 * disk, so they are written to a folder of this user's own, which is named after their content and so is shared
 * by all runs.
 */
import { existsSync, lstatSync, mkdirSync, mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { brotliDecompressSync } from 'node:zlib';
import { messageOf, RegattaError } from './errors';

declare const EMBEDDED_DIGEST: string;

const OPEN_TO_OTHERS = 0o077;

let substitute: string | undefined;

/** What is in it will be run, so one that somebody else has made, or could write to, will not do. */
function privateFolder(): string {
  const user = process.getuid?.();
  const folder = substitute ?? join(tmpdir(), `regatta-${user ?? 'user'}-${EMBEDDED_DIGEST}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const { uid, mode } = lstatSync(folder);
  if (user === undefined || (uid === user && (mode & OPEN_TO_OTHERS) === 0)) return folder;
  return (substitute = mkdtempSync(join(tmpdir(), 'regatta-')));
}

/** Another process may be at it too, and must not find half a file. */
function unpack(path: string, content: string): void {
  const draft = `${path}.${process.pid}.${threadId}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, brotliDecompressSync(Buffer.from(content, 'base64')));
  renameSync(draft, path);
}

/** Looks for the files each time, since temporary folders are cleared under running servers. */
export function bundlePath(name: string): string {
  try {
    const folder = privateFolder();
    for (const [file, content] of Object.entries(EMBEDDED_FILES))
      if (!existsSync(join(folder, file))) unpack(join(folder, file), content);
    return join(folder, name);
  } catch (error) {
    const advice = 'set TMPDIR to a folder that can be written, or leave regatta out of the bundle';
    throw new RegattaError(
      'input',
      `cannot unpack the solver into ${tmpdir()}; ${advice}: ${messageOf(error)}`,
    );
  }
}
