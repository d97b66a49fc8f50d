import { rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { RegattaError } from '@regatta/base';
import { identityOf } from '../run/process-usage';
import { hasCode, parseJson, readIfPresent } from './files';

interface Holder {
  readonly host: string;
  readonly pid: number;
  readonly identity?: string;
}

/** Keeps two runs from writing to one folder, and returns the release. A killed run's lock is taken over. */
export function lockFolder(folder: string): () => void {
  const path = join(folder, 'lock');
  const self: Holder = { host: hostname(), pid: process.pid, identity: identityOf(process.pid) };
  const release = () => rmSync(path, { force: true });
  for (;;) {
    try {
      writeFileSync(path, JSON.stringify(self), { flag: 'wx' });
      return release;
    } catch (error) {
      if (!hasCode(error, 'EEXIST')) throw error;
    }
    const holder = parseJson(readIfPresent(path) ?? '') as Holder | undefined;
    if (holder && (holder.host !== self.host || identityOf(holder.pid) === holder.identity)) {
      throw new RegattaError(
        'input',
        `${folder} is in use by process ${holder.pid} on ${holder.host}. If that has ended, remove ${path}`,
      );
    }
    release();
  }
}
