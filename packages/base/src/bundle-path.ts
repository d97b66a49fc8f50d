import { basename, join } from 'node:path';

/** The path of a file in `dist/`, such as a worker's bundle, also when this code runs from source in a test. */
export function bundlePath(name: string): string {
  return basename(__dirname) === 'src' ? join(__dirname, '../../../dist', name) : join(__dirname, name);
}
