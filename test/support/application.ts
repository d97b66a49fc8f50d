import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder } from './regatta';

/** As `scratchFolder`, with the package installed in it. */
export function applicationFolder() {
  const file = scratchFolder();
  for (const name of ['package.json', 'dist'])
    cpSync(join(ROOT, name), file(`node_modules/regatta/${name}`), { recursive: true });
  return file;
}
