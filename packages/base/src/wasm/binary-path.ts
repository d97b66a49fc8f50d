import { bundlePath } from '../bundle-path';

/** jest replaces this file, so that tests run the builds with bounds checks and assertions. */
export function binaryPath(name: string): string {
  return bundlePath(`${name}.wasm`);
}
