/** The options of one lane's search, by topic. Those without a default take it from the search mode. */
import { either, flag, integer, named, numbers, oneOf } from '@regatta/base';
import type { OptionTable, ValueType } from '@regatta/base';
import { HEURISTIC_OPTIONS, SIGN_OPTIONS } from './decisions';
import { DELETION_OPTIONS } from './deletion';
import { LEARNING_OPTIONS } from './learning';
import { OPTIMISATION_OPTIONS } from './optimisation';
import { RESTART_OPTIONS } from './restarts';

const MODE_NAMES = ['targeted', 'focused', 'plain', 'voting', 'stable'] as const;

const modeList: ValueType<(typeof MODE_NAMES)[number][]> = {
  syntax: 'MODE[,MODE...]',
  parse(text) {
    const names = text.split(',').map(oneOf(...MODE_NAMES).parse);
    return names.every((name) => name !== undefined) ? names : undefined;
  },
};

const searchBound = either('', named({ umax: -1 }), integer(-1));

const MODE_OPTIONS = {
  search: {
    type: oneOf('alternate', ...MODE_NAMES, 'guide', 'clasp'),
    help:
      'Search mode: quick restarts towards target phases (targeted), quick restarts close to the last conflicts ' +
      '(focused), first values instead of saved ones (plain), the values that learnt clauses ask for (voting), ' +
      'rare restarts (stable), these in turn (alternate, the default), or the bare search of the guide or of clasp 3. ' +
      'Giving --heuristic, --restarts and --deletion together selects the one whose form --deletion has',
  },
  turns: {
    type: modeList,
    help: 'The modes that --search=alternate takes in turn, instead of its own order',
  },
  seed: {
    type: integer(0, 2 ** 32 - 1),
    default: '1',
    help: 'Varies the search: the first order of the variables, and every random choice',
  },
  searchLimit: {
    type: numbers('N[,M]', 1, searchBound, searchBound),
    aliases: ['solve-limit'],
    help: 'Stop after N conflicts or M restarts; -1 means no limit',
  },
  solutionRecording: flag('Enumerate by recording each answer as a clause, instead of by backtracking'),
  restartOnModel: flag('Restart after each answer; implies --solution-recording', {
    aliases: ['opt-restart'],
  }),
} satisfies OptionTable;

/** By the title that help and the manual give them. */
export const SEARCH_TOPICS: Readonly<Record<string, OptionTable>> = {
  Search: MODE_OPTIONS,
  Optimisation: OPTIMISATION_OPTIONS,
  Heuristics: HEURISTIC_OPTIONS,
  Signs: SIGN_OPTIONS,
  Restarts: RESTART_OPTIONS,
  Learning: LEARNING_OPTIONS,
  Deletion: DELETION_OPTIONS,
};

export const SEARCH_OPTIONS = {
  ...MODE_OPTIONS,
  ...OPTIMISATION_OPTIONS,
  ...HEURISTIC_OPTIONS,
  ...SIGN_OPTIONS,
  ...RESTART_OPTIONS,
  ...LEARNING_OPTIONS,
  ...DELETION_OPTIONS,
};
