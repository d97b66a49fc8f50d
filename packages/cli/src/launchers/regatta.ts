#!/usr/bin/env node
/** The `regatta` bin. The build takes the code cache from its script. */
import { cli } from './load-cli';

export { script } from './load-cli';

cli.runCommandLine();
