// Installs the dependencies unless they are there and current. It is plain JavaScript, as it runs before they are.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (path) =>
  statSync(new URL(`../${path}`, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

const installedAt = changedAt('node_modules/.package-lock.json');
// `prepare` also runs at the end of an install, which may have touched the lock file last.
const isDue = process.argv.includes('--if-missing')
  ? installedAt === 0
  : installedAt < changedAt('package-lock.json');

if (isDue) {
  const command = 'npm ci --no-global --include=dev --ignore-scripts --no-audit --no-fund';
  process.exitCode = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
