/** How the search gets to an optimum. */
import { converted, either, fields, integer, named, oneOf, someOf, yesOrNo } from '@regatta/base';
import type { OptionTable, OptionValues, ValueType } from '@regatta/base';

const DESCENTS = ['lin', 'hier', 'inc', 'dec'] as const;

interface Tactics {
  readonly disjoint: boolean;
  readonly succinct: boolean;
  readonly stratify: boolean;
}

export interface Strategy {
  readonly name: 'bb' | 'usc' | 'both' | 'lns';
  readonly descent?: (typeof DESCENTS)[number];
  readonly relaxation?: 'oll' | 'one' | 'k' | 'pmres';
  /** Of `k`; 0 lets the size of each core decide. */
  readonly size?: number;
  readonly tactics?: Tactics;
}

const bb = oneOf('bb');
const usc = oneOf('usc');
const tactics = someOf('disjoint', 'succinct', 'stratify');

/** The numbers of clasp 3.0 to 3.2, which scripts still pass. */
const numberedDescent = converted(integer(0, 3), (index) => DESCENTS[index]);
const numberedCores = converted(
  someOf('disjoint', 'succinct', 'pmres', 'stratify'),
  ({ pmres, ...tactics }) => ({
    name: 'usc' as const,
    relaxation: pmres ? ('pmres' as const) : ('oll' as const),
    tactics,
  }),
);

const strategy: ValueType<Strategy> = either(
  'bb|usc|both|lns[,TACTIC...]',
  fields('', { name: oneOf('both', 'lns') }, {}),
  fields('', { name: bb }, { descent: either('', oneOf(...DESCENTS), numberedDescent) }),
  fields('', { name: usc, relaxation: oneOf('k'), size: integer(0, 32767) }, { tactics }),
  fields('', { name: usc }, { relaxation: oneOf('oll', 'one', 'k', 'pmres'), tactics }),
  converted(fields('', { name: usc, cores: numberedCores }, {}), ({ cores }) => cores),
  fields('', { name: usc, tactics }, {}),
  converted(numberedDescent, (descent) => ({ name: 'bb' as const, descent })),
  converted(integer(DESCENTS.length), (number) => numberedCores.parse(String(number - DESCENTS.length))),
);

const guidance = someOf('sign', 'model');

const extras = someOf('exclusions', 'exhaustion', 'lns', 'walk', 'tree');

export const OPTIMISATION_OPTIONS = {
  optStrategy: {
    type: strategy,
    help:
      'Optimise by branch and bound, by unsatisfiable cores, by both in turn (the default), or mostly by large neighbourhood search (lns). bb asks for any better ' +
      'answer (lin), or goes level by level, in steps of one (hier), of growing size (inc) or of half the gap (dec). usc takes a ' +
      'relaxation (oll, one, k[,SIZE], pmres) and then any of disjoint, succinct and stratify',
  },
  optExtras: {
    type: either(
      'no|NAME[,NAME...]',
      extras,
      converted(oneOf('no'), () => extras.parse('0')),
    ),
    help:
      'With cores: pay at once for costs of which at most one can be saved (exclusions), and raise each new counter as ' +
      'far as it goes (exhaustion). With --opt-strategy=both, give turns to large neighbourhood search (lns) and, where all ' +
      'constraints are clauses, to local search (walk) and to a search tree with bounds by propagation (tree). The default is all but exhaustion',
  },
  optTurn: {
    type: integer(1),
    help: 'Ticks of the first turn of --opt-strategy=both or lns; by default, they grow with the problem',
  },
  optUscShrink: {
    type: fields(
      'lin|inv|bin|rgs|exp|min|no[,N]',
      { algorithm: oneOf('lin', 'inv', 'bin', 'rgs', 'exp', 'min', 'no') },
      { exponent: integer(0, 31) },
    ),
    help:
      'Shrink cores, by trials of up to 2^N conflicts (10; 0 for no limit): of ever longer (lin) or shorter starts (inv), by ' +
      'bisection (bin), by doubling once (exp) or repeatedly (rgs), or without each literal in turn (min)',
  },
  optHeu: {
    type: either(
      'sign|model|sign,model|yes|no',
      guidance,
      converted(yesOrNo, (isOn) => guidance.parse(isOn ? 'sign' : '0')),
      named({ none: { sign: false, model: false } }),
    ),
    default: 'no',
    implicit: 'yes',
    aliases: ['opt-heuristic'],
    help: 'Always decide a literal of the objective the cheap way (sign, yes), or decide them all so first after each answer (model)',
  },
  relaxation: {
    type: oneOf('no', 'auto', 'always'),
    help:
      'Bound and guide the search by linear programming, where there are sums: in turns with the plain search ' +
      'while that pays (auto, the default unless --heuristic is given), or before every decision',
  },
  cuttingPlanes: {
    type: oneOf('no', 'auto', 'always'),
    help:
      'Learn linear constraints from conflicts, where there are sums or cliques of binary clauses: in turns with clause learning while that pays ' +
      '(auto, the default), or from every conflict. Never with --proof',
  },
  watchSums: {
    type: oneOf('no', 'auto', 'always'),
    help:
      'Propagate a sum by watching some of its literals instead of counting them all: where it is long and needs ' +
      'few of them (auto, the default), or always',
  },
} satisfies OptionTable;

type Chosen = OptionValues<typeof OPTIMISATION_OPTIONS>;

/**
 * As `../../assembly/goals/options.ts` reads it. A plain `usc` has all tactics and minimises cores within a share
 * of the work, except in clasp's search, where it has only what is asked for.
 */
export function completeOptimisation(chosen: Chosen, search: string) {
  const { optStrategy, optExtras, optTurn = 0, optUscShrink, optHeu } = chosen;
  const isClasps = search === 'clasp';
  const { name = 'both', descent = 'lin', relaxation = 'oll', size = 0, tactics } = optStrategy ?? {};
  const isOwn = !isClasps && relaxation === 'oll' && !tactics;
  const hasExtras = isOwn && search !== 'guide';
  const exponent = optUscShrink?.exponent ?? 10;
  return {
    strategy: name,
    descent,
    relaxation,
    size,
    ...(tactics ?? { disjoint: isOwn, succinct: isOwn, stratify: isOwn }),
    shrinking: optUscShrink?.algorithm ?? (isOwn ? 'budgeted' : 'no'),
    trialConflicts: exponent === 0 ? Infinity : 2 ** exponent,
    ...(optExtras ?? {
      exclusions: hasExtras,
      exhaustion: false,
      lns: hasExtras,
      walk: hasExtras,
      tree: hasExtras,
    }),
    firstTurn: optTurn,
    startsCheap: !isClasps,
    staysCheap: optHeu.sign,
    descendsAfterModel: optHeu.model,
  };
}
