/**
 * Loads the bundled command line from the V8 code cache that the build leaves beside it, which saves a short run
 * a good part of its time. V8 ignores a cache that another version of it made.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const bundle = join(__dirname, 'cli.cjs');
const cache = join(__dirname, 'cli.cache');

export const script = new Script(readFileSync(bundle, 'utf8'), {
  filename: bundle,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});

export const cli: typeof import('../main') = script.runInThisContext()(require, __dirname, {});
