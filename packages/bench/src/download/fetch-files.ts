/** Fills the cache with the files that a suite names by address. Nothing enters it without the right SHA-256. */
import { randomBytes } from 'node:crypto';
import {
  copyFileSync,
  createWriteStream,
  existsSync,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { messageOf, RegattaError } from '@regatta/base';
import { globSync } from 'tinyglobby';
import { sha256OfFile } from '../digest';
import type { Download } from '../plan';

export interface FetchOptions {
  /** A folder that holds the files somewhere, under any names. With it, nothing is downloaded. */
  readonly from?: string;
  readonly abort?: AbortSignal;
  onNote?(message: string): void;
}

export async function fetchFiles(downloads: readonly Download[], options: FetchOptions): Promise<void> {
  const local = options.from === undefined ? undefined : new LocalFolder(options.from);
  for (const file of downloads) {
    if (options.abort?.aborted) return;
    if (existsSync(file.path) && sha256OfFile(file.path) === file.sha256) continue;
    mkdirSync(dirname(file.path), { recursive: true });
    const unfinished = `${file.path}.${randomBytes(4).toString('hex')}.part`;
    try {
      if (local) copyFileSync(local.find(file), unfinished);
      else await download(file, unfinished, options);
      const found = sha256OfFile(unfinished);
      if (found !== file.sha256) throw new Error(`its SHA-256 is ${found}, not ${file.sha256}`);
      renameSync(unfinished, file.path);
    } catch (error) {
      if (options.abort?.aborted) return;
      // fetch keeps the cause, such as a refused connection, behind a message that says nothing.
      const cause = messageOf((error as Error).cause ?? '') || messageOf(error);
      throw new RegattaError('input', `${file.place}: cannot get ${file.url}: ${cause}`);
    } finally {
      rmSync(unfinished, { force: true });
    }
  }
}

async function download({ url }: Download, path: string, { abort, onNote }: FetchOptions): Promise<void> {
  onNote?.(`Downloading ${url}`);
  // Otherwise a server may mark a .gz file as compressed for the journey, and it would arrive unpacked.
  const response = await fetch(url, { signal: abort, headers: { 'accept-encoding': 'identity' } });
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(`the server answers ${response.status} ${response.statusText}`);
  }
  await pipeline(response.body ?? [], createWriteStream(path));
}

class LocalFolder {
  private paths?: string[];
  private readonly hashes = new Map<string, string>();

  constructor(private readonly folder: string) {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new RegattaError('option', `there is no folder '${folder}'`);
    }
  }

  /** Namesakes are tried first, so a large collection is not read whole. */
  find({ path, sha256 }: Download): string {
    this.paths ??= globSync('**', { cwd: this.folder, absolute: true });
    const namesakes = this.paths.filter((candidate) => basename(candidate) === basename(path));
    const found = [...namesakes, ...this.paths].find((candidate) => this.hashOf(candidate) === sha256);
    if (!found) throw new Error(`no file in ${this.folder} has its SHA-256`);
    return found;
  }

  private hashOf(path: string): string {
    const hash = this.hashes.get(path) ?? sha256OfFile(path);
    this.hashes.set(path, hash);
    return hash;
  }
}
