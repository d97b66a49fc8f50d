/** The options of one lane's search. Those without a default take it from the search mode. */
import { decimal, flag, integer, numbers, oneOf, yesOrNo } from '@regatta/base';
import type { Option, OptionTable, ValueType } from '@regatta/base';

/** Numbers, or one of a few words that stand for numbers. */
function numbersOr(words: Record<string, number[]>, type: ValueType<number[]>): ValueType<number[]> {
  return {
    syntax: [type.syntax, ...Object.keys(words)].join('|'),
    parse: (text) => (Object.hasOwn(words, text) ? words[text] : type.parse(text)),
  };
}

/** A technique that the search mode turns on or off, unless the user does. */
function technique(help: string) {
  return { type: yesOrNo, implicit: 'yes', help } satisfies Option<boolean>;
}

const MODE_NAMES = ['targeted', 'focused', 'plain', 'voting', 'stable'] as const;

const modeList: ValueType<(typeof MODE_NAMES)[number][]> = {
  syntax: 'MODE[,MODE...]',
  parse(text) {
    const names = text.split(',').map(oneOf(...MODE_NAMES).parse);
    return names.every((name) => name !== undefined) ? names : undefined;
  },
};

const MODE_OPTIONS = {
  search: {
    type: oneOf('alternate', ...MODE_NAMES, 'guide'),
    help:
      'Search mode: quick restarts towards target phases (targeted), quick restarts close to the last conflicts ' +
      '(focused), first values instead of saved ones (plain), the values that learnt clauses ask for (voting), ' +
      "rare restarts (stable), these in turn (alternate, the default), or the guide's search, which is " +
      'the default when --heuristic, --restarts and --deletion are all given',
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
    type: numbers('N[,M]', 1, integer(-1), integer(-1)),
    help: 'Stop after N conflicts or M restarts; -1 means no limit',
  },
  solutionRecording: flag('Enumerate by recording each answer as a clause, instead of by backtracking'),
  restartOnModel: flag('Restart after each answer; implies --solution-recording', {
    aliases: ['opt-restart'],
  }),
  optStrategy: {
    type: oneOf('bb', 'usc', 'both'),
    help: 'Optimise by branch and bound, by unsatisfiable cores, or by both in turn (the default)',
  },
  relaxation: {
    type: oneOf('no', 'auto', 'always'),
    help:
      'Bound and guide the search by linear programming, where there are sums: in turns with the plain search ' +
      'while that pays (auto, the default unless --heuristic is given), or before every decision',
  },
  optHeu: flag('Always decide a literal of the objective the cheap way'),
} satisfies OptionTable;

const DECISION_OPTIONS = {
  heuristic: {
    type: oneOf('Berkmin', 'Vmtf', 'Vsids', 'Unit', 'None', 'Domain'),
    help: 'Decision heuristic; Domain is Vsids steered by #heuristic statements (default: Vsids)',
  },
  vsidsDecay: {
    type: decimal(0.5, 0.999),
    help: 'Share of a Vsids score that outlives a conflict (default: 0.82 to 0.95, by mode)',
  },
  signDef: {
    type: oneOf('asp', 'pos', 'neg', 'rnd'),
    default: 'asp',
    help: 'First value to try: bodies true and other atoms false, or in the plain mode all atoms (asp), true, false, or random',
  },
  targetPhases: {
    type: oneOf('no', 'stable', 'always'),
    help: 'When to steer towards the longest assignment that had no conflict (default: in the targeted and stable modes)',
  },
  rephase: technique('Reset the saved phases now and then (default: in the targeted and stable modes)'),
  walk: technique('Improve the phases by local search when rephasing (default: yes)'),
  lookahead: {
    type: oneOf('atom', 'body', 'hybrid', 'no'),
    help: 'Detect failed literals among these variables before each decision (default: no; with Unit, atom)',
  },
  initialLookahead: {
    type: integer(),
    help: 'Detect failed literals before the search and for its first N decisions only',
  },
  randFreq: { type: decimal(0, 1), default: '0', help: 'Probability of a random decision' },
  randProb: {
    type: numbersOr({ yes: [50, 20], no: [0, 0] }, numbers('N1,N2', 2, integer(), integer())),
    default: 'no',
    help: 'Start with N1 passes of random decisions, of up to N2 conflicts each; yes is 50,20',
  },
  randWatches: technique('Choose the first watched literals at random (default: no)'),
} satisfies OptionTable;

const LOOKBACK_OPTIONS = {
  noLookback: flag('Backtrack chronologically, without learning or restarts'),
  restarts: {
    type: numbersOr({ no: [0] }, numbers('N1[,N2,N3]', 1, integer(), decimal(1), integer())),
    short: 'r',
    help:
      "Restart by Luby's sequence with unit N1; after N1*N2^i conflicts; or so, starting over at " +
      'the growing limit N3. By default the mode chooses',
  },
  restartMargin: {
    type: decimal(1, 10),
    default: '1.1',
    help: 'Targeted and focused search restart when the recent glue passes the usual glue by this factor',
  },
  localRestarts: flag('Count conflicts for each decision level, and restart when one level has enough'),
  boundedRestarts: technique(
    'Go on restarting while enumerating by backtracking (default: yes, unless --restarts is given)',
  ),
  resetRestarts: flag('Start the restart schedule over after each answer'),
  reuseTrail: technique('Keep the decisions that a restart would repeat (default: yes)'),
  saveProgress: {
    type: integer(),
    implicit: '0',
    help: "Save phases on backjumps over more than N levels (default: 0; in the guide's search, never)",
  },
  shuffle: {
    type: numbers('N1,N2', 2, integer(), integer()),
    default: '0,0',
    short: 's',
    help: 'Shuffle the watch lists after N1 restarts and then after every N2; 0 means never',
  },
  deletion: {
    type: numbersOr({ no: [] }, numbers('N1[,N2,N3]', 1, decimal(1e-6), decimal(1), decimal(1e-6))),
    short: 'd',
    help:
      'Keep at most min(c/N1*N2^i, c*N3) learnt clauses, for c constraints and i restarts. ' +
      'By default clauses are deleted by tiers of glue',
  },
  reduceOnRestart: flag('Delete some learnt clauses after every restart'),
  estimate: flag('Base the limit of --deletion on the estimated complexity of the problem'),
  strengthen: {
    type: oneOf('bin', 'tern', 'all', 'no'),
    default: 'all',
    help: 'The antecedents that may shorten a learnt clause',
  },
  recursiveStr: technique('Strengthen learnt clauses recursively (default: yes)'),
  shrink: technique(
    "Replace a learnt clause's literals of one level by one that implies them (default: yes)",
  ),
  bumpReasons: technique(
    "Also bump the variables in the reasons of a learnt clause's literals (default: yes)",
  ),
  loops: {
    type: oneOf('auto', 'common', 'distinct', 'shared', 'no'),
    help:
      'What to learn from an unfounded set: a nogood for each atom (common; auto, the default, unless they are ' +
      'large), one for each smaller set (distinct), one formula (shared), or nothing',
  },
  contraction: {
    type: integer(),
    help: 'Hide the false tail of learnt clauses longer than N for a while; 0, the default, means never',
  },
  inprocess: {
    type: integer(0, 1000),
    help: 'Effort for vivification and probing, in percent of the search effort (default: 10)',
  },
} satisfies OptionTable;

export const SEARCH_OPTIONS = { ...MODE_OPTIONS, ...DECISION_OPTIONS, ...LOOKBACK_OPTIONS };
