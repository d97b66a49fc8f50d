/** Which variable the search decides next, and which value it tries. */
import { converted, decimal, either, fields, flag, integer, named, numbers, oneOf } from '@regatta/base';
import { someOf, type OptionTable } from '@regatta/base';
import { count, limit, technique } from './common-types';

const HEURISTICS = oneOf('Berkmin', 'Vmtf', 'Vsids', 'Unit', 'None', 'Domain');

const heuristic = converted(
  fields(`${HEURISTICS.syntax}[,N]`, { name: HEURISTICS }, { parameter: integer(0, 1_000_000) }),
  (given) => (given.parameter && (given.name === 'Unit' || given.name === 'None') ? undefined : given),
);

const MODIFIERS = ['no', 'level', 'pos', 'true', 'neg', 'false', 'init', 'factor'] as const;
const atomKinds = someOf('scc', 'hcc', 'disj', 'opt', 'show');

const domainModification = fields(
  'level|pos|true|neg|false|init|factor|no[,ATOMS...]',
  {
    modifier: either(
      '',
      oneOf(...MODIFIERS),
      converted(integer(0, MODIFIERS.length - 1), (index) => MODIFIERS[index]),
    ),
  },
  { picks: { parse: (text: string) => atomKinds.parse(text === 'all' ? '0' : text) } },
);

const sign = oneOf('asp', 'pos', 'neg', 'rnd');

export const HEURISTIC_OPTIONS = {
  heuristic: {
    type: heuristic,
    help:
      'Decision heuristic; Domain is Vsids steered by #heuristic statements. Berkmin looks at the last N learnt clauses (512; ' +
      '0 for as many as are kept, up to 65536), Vmtf moves N variables of each to the front, and Vsids and Domain decay by 0.N (default: Vsids)',
  },
  vsidsDecay: {
    type: decimal(0.5, 0.999),
    help: 'Share of a Vsids score that outlives a conflict (default: 0.82 to 0.95, by mode)',
  },
  domMod: {
    type: domainModification,
    help:
      'Use Domain, with this modifier on all ATOMS, or on those in loops (scc), head cycles (hcc), disjunctions (disj), ' +
      'the objective (opt) or the output (show). #heuristic statements take precedence',
  },
  initMoms: technique('Start with scores by occurrences in short clauses (default: no)'),
  scoreRes: {
    type: oneOf('auto', 'min', 'set', 'multiset'),
    default: 'auto',
    help:
      'Bump the variables that a conflict resolves on and those of its clause (min), all that it meets (set, as auto ' +
      "does outside clasp's search), or each as often as it is met (multiset)",
  },
  scoreOther: {
    type: oneOf('auto', 'no', 'loop', 'all'),
    default: 'auto',
    help:
      'Also bump the variables of loop nogoods (loop), and of recorded answers and imported clauses (all); auto is ' +
      "loop for Berkmin in clasp's search, and else no",
  },
  bumpReasons: technique(
    "Also bump the variables in the reasons of a learnt clause's literals (default: yes)",
  ),
  lookahead: {
    type: fields('atom|body|hybrid|no[,N]', { scope: oneOf('atom', 'body', 'hybrid', 'no') }, { limit }),
    bare: 'atom',
    help: 'Detect failed literals among these variables before each decision, or the first N (default: no; with Unit, atom)',
  },
  initialLookahead: {
    type: integer(),
    help: 'Detect failed literals before the search and for its first N decisions only',
  },
  randFreq: {
    type: either('X', decimal(0, 1), named({ no: 0 })),
    default: '0',
    help: 'Probability of a random decision',
  },
  randProb: {
    type: either(
      'N1[,N2]|yes|no',
      named({ yes: [50, 20], no: [0, 0] }),
      converted(numbers('', 1, integer(), integer()), ([passes, conflicts = 100]) => [passes, conflicts]),
    ),
    default: 'no',
    help: 'Start with N1 passes of random decisions, of up to N2 (100) conflicts each; yes is 50,20',
  },
  initWatches: {
    type: either(
      'rnd|first|least',
      oneOf('rnd', 'first', 'least'),
      named({ 0: 'rnd', 1: 'first', 2: 'least' }),
    ),
    help: 'Watch two random literals of each clause, the first two (the default), or those with the fewest watches',
  },
  randWatches: technique('Short for --init-watches=rnd, or with no for --init-watches=first'),
} satisfies OptionTable;

export const SIGN_OPTIONS = {
  signDef: {
    type: sign,
    default: 'asp',
    help: 'First value to try: bodies true and other atoms false, or in the plain mode all atoms (asp), true, false, or random',
  },
  signDefDisj: { type: sign, help: 'The same for atoms in disjunctions (default: as --sign-def)' },
  signFix: flag('Always try the first value, whatever was saved or a heuristic prefers'),
  saveProgress: {
    type: either('N', count, named({ no: Infinity })),
    implicit: '0',
    help: "Save phases on backjumps over more than N levels (default: 0; in the guide's and clasp's search, never)",
  },
  targetPhases: {
    type: oneOf('no', 'stable', 'always'),
    help: 'When to steer towards the longest assignment that had no conflict (default: in the targeted and stable modes)',
  },
  rephase: technique('Reset the saved phases now and then (default: in the targeted and stable modes)'),
  walk: technique('Improve the phases by local search when rephasing (default: yes)'),
} satisfies OptionTable;
