import {
  fields,
  fileName,
  flag,
  integer,
  numbers,
  oneOf,
  type OptionTable,
  type ValueType,
} from '@regatta/base';
import type { ShareLimits } from './exchange/exchange';
import { PRESET_NAMES, type PresetName } from './presets';

export const MOST_LANES = 64;

const DEFAULT_SHARING: ShareLimits = { glue: 4, size: 30, budget: 100 };

/** clasp's values of `--share`, which say how its threads hold clauses in memory. */
export const CLASPS_SHARING = ['auto', 'problem', 'learnt', 'all'];

const shareNumbers = numbers('', 1, integer(), integer(2, 10_000), integer(1));

const shareLimits: ValueType<ShareLimits | 'no'> = {
  syntax: 'no|GLUE[,SIZE[,BUDGET]]',
  parse(text) {
    if (['no', 'none', 'off'].includes(text)) return 'no';
    if (CLASPS_SHARING.includes(text)) return DEFAULT_SHARING;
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

export const CONFIGURATION_NAMES = oneOf('auto', ...PRESET_NAMES, 'many');

type Configuration =
  { name: PresetName | 'auto' | 'many'; file?: undefined } | { name?: undefined; file: string };

const configuration: ValueType<Configuration> = {
  syntax: `${CONFIGURATION_NAMES.syntax}|FILE`,
  verbatim: true,
  parse(text) {
    const name = CONFIGURATION_NAMES.parse(text.toLowerCase());
    return name ? { name } : text === '' ? undefined : { file: text };
  },
};

export const PORTFOLIO_OPTIONS = {
  threads: {
    type: fields('N[,compete|split]', { count: integer(1, MOST_LANES) }, { mode: oneOf('compete', 'split') }),
    short: 'j',
    aliases: ['parallel-mode'],
    help: 'Race N lanes, each on a thread. Without it, `regatta solve` takes all cores, at most 8, and the other commands one. With split, the lanes divide the search space from the start',
  },
  configuration: {
    type: configuration,
    default: 'auto',
    help:
      "Search in our own way (auto), as one of clasp's presets does, with the lanes of clasp's portfolio (many), or with " +
      'those of a FILE in its format. Other options take precedence',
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
