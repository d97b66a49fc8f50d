import type { RunContext } from '@regatta/base';
import type { ClosableSource, Lookahead } from '../sources';

/** Only files are ever compressed. */
export const decompressed: (source: Lookahead, context: RunContext) => ClosableSource = (source) => source;
