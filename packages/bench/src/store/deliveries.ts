/**
 * Appending to one file from many machines is not safe on a network file system, so a cluster's jobs
 * each deliver a file of their own, and the coordinator moves these into the log.
 */
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../digest';
import { keyOf } from '../plan';
import type { Result } from '../result';
import { jsonFilesIn, readIfPresent, writeAtomically } from './files';
import { parseResult } from './format';
import type { ResultStore } from './result-store';

const inboxOf = (folder: string) => join(folder, 'delivered');

export function deliver(folder: string, result: Result): void {
  mkdirSync(inboxOf(folder), { recursive: true });
  writeAtomically(join(inboxOf(folder), `${digestOf(keyOf(result))}.json`), JSON.stringify(result));
}

export function* deliveriesIn(folder: string): Generator<{ path: string; result: Result }> {
  for (const name of jsonFilesIn(inboxOf(folder))) {
    const path = join(inboxOf(folder), name);
    const text = readIfPresent(path);
    if (text !== undefined) yield { path, result: parseResult(text, path) };
  }
}

export function collectDelivered(store: ResultStore): void {
  for (const { path, result } of deliveriesIn(store.folder)) {
    store.append(result);
    rmSync(path);
  }
}
