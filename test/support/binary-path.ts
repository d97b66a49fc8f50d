/** Stands in for `packages/base/src/wasm/binary-path.ts`: the builds with bounds checks, assertions and probes. */
import { join } from 'node:path';

export const binaryPath = (name) => join(__dirname, '../../build/checked', `${name}.wasm`);
