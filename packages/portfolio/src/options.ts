import { fileName, flag, integer, numbers, type OptionTable, type ValueType } from '@regatta/base';
import type { ShareLimits } from './exchange/exchange';

export const MOST_LANES = 64;

const DEFAULT_SHARING: ShareLimits = { glue: 4, size: 30, budget: 100 };

const shareNumbers = numbers('', 1, integer(), integer(2, 10_000), integer(1));

const shareLimits: ValueType<ShareLimits | 'no'> = {
  syntax: 'no|GLUE[,SIZE[,BUDGET]]',
  parse(text) {
    if (['no', 'none', 'off'].includes(text)) return 'no';
    const given = shareNumbers.parse(text);
    return (
      given && {
        glue: given[0],
        size: given[1] ?? DEFAULT_SHARING.size,
        budget: given[2] ?? DEFAULT_SHARING.budget,
      }
    );
  },
};

/** clasp's spelling `N,compete` is read too. */
const laneCount: ValueType<number> = {
  syntax: 'N',
  parse: (text) => integer(1, MOST_LANES).parse(text.replace(/,compete$/, '')),
};

export const PORTFOLIO_OPTIONS = {
  threads: {
    type: laneCount,
    short: 'j',
    aliases: ['parallel-mode'],
    help: 'Race N lanes, each on a thread. Without it, `regatta solve` takes all cores, at most 8, and the other commands one',
  },
  portfolio: { type: fileName, help: 'Take the lanes from FILE, one `[name]: options` a line' },
  share: {
    type: shareLimits,
    default: Object.values(DEFAULT_SHARING).join(),
    help: 'Share units, binary clauses and clauses up to this glue and size, within BUDGET literals per 100,000 ticks',
  },
  deterministic: flag(
    'Exchange at fixed amounts of work, so that answers and counters are the same in every run',
  ),
  headStart: {
    type: integer(),
    default: '10',
    help: 'Let the first lane search N times 100,000 ticks before the others start; with 0 all start together',
  },
} satisfies OptionTable;
