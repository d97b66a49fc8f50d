/** piscina finds its threads' script beside its own, so it is loaded from among the unpacked files. */
import { createRequire } from 'node:module';
import type Piscina from 'piscina';
import { bundlePath } from '@regatta/base';

export default createRequire(bundlePath('package.json'))('./piscina/index.js') as typeof Piscina;
