/** Options that say which answers are wanted. */
import { fileName, flag, integer, oneOf, type OptionTable, type ValueType } from '@regatta/base';

const costs: ValueType<bigint[]> = {
  syntax: 'N1[,N2...]',
  parse: (text) => (/^-?\d+(,-?\d+)*$/.test(text) ? text.split(',').map(BigInt) : undefined),
};

const optimisationName = oneOf('opt', 'enum', 'optN', 'ignore');

const optimisationMode = {
  syntax: `${optimisationName.syntax}[,BOUND...]`,
  parse(text: string) {
    const [first, ...rest] = text.split(',');
    const name = optimisationName.parse(first);
    const bound = costs.parse(rest.join());
    return name && (bound || rest.length === 0) ? { name, bound } : undefined;
  },
};

export const REASONING_OPTIONS = {
  number: {
    type: integer(),
    short: 'n',
    aliases: ['models'],
    help: 'Find at most N answers, or all for 0. Without it: one, or all when optimising or computing consequences',
  },
  project: flag('Enumerate only answers that differ in their shown atoms, or in those of #project'),
  apartBy: {
    type: oneOf('auto', 'show', 'project'),
    help: 'Project on the shown atoms even if there is a #project (show), or on no atom if there is none (project)',
  },
  brave: flag('Compute the atoms that are in some answer set'),
  cautious: flag('Compute the atoms that are in every answer set'),
  enumMode: {
    type: oneOf('auto', 'bt', 'record', 'domRec', 'brave', 'cautious'),
    short: 'e',
    help: 'Enumerate by backtracking (bt) or as --solution-recording does, or only the answers that are minimal in the atoms that #heuristic or --dom-mod wants false first, and maximal in those it wants true (domRec), or compute consequences',
  },
  optAll: flag('After an answer, also enumerate those that cost the same'),
  optValue: {
    type: costs,
    aliases: ['opt-bound'],
    help: 'Find only answers that cost at most this, most significant priority first',
  },
  optIgnore: flag('Ignore all optimisation statements'),
  optMode: {
    type: optimisationMode,
    help: 'Find an optimum (opt), all answers within BOUND (enum), an optimum and then all optimal answers (optN), or ignore costs',
  },
} satisfies OptionTable;

export const EXPLAINING_OPTIONS = {
  explain: flag(
    'If there is no answer, print a minimal set of constraints, choice bounds or clauses that cannot hold together',
  ),
} satisfies OptionTable;

export const CHECKING_OPTIONS = {
  verify: flag(
    'Check each answer and its cost, with code that shares nothing with the search, before it is printed',
  ),
  proof: {
    type: fileName,
    help: 'Write a DRAT proof for an unsatisfiable CNF to FILE',
  },
} satisfies OptionTable;
