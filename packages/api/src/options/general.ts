/** Options for limits, input and output. */
import {
  decimal,
  fileName,
  flag,
  integer,
  numbers,
  oneOf,
  type OptionTable,
  type ValueType,
} from '@regatta/base';

const megabytes: ValueType<number> = {
  syntax: 'MB',
  parse(text) {
    const [, amount = '', unit] = /^(.*?)(?:([mg])i?b?)?$/.exec(text) ?? [];
    const value = decimal().parse(amount);
    return value === undefined ? undefined : value * (unit === 'g' ? 1024 : 1);
  },
};

export const LIMIT_OPTIONS = {
  timeLimit: {
    type: { ...decimal(), syntax: 'SECONDS' },
    help: 'Stop after this much wall time; 0 sets no limit',
  },
  memoryLimit: {
    type: megabytes,
    help: "Stop when the process holds this many megabytes (or gigabytes, as in 2G). Without it: most of the machine's memory",
  },
} satisfies OptionTable;

export const GENERAL_OPTIONS = {
  help: flag('Print the options of this command', { short: 'h' }),
  version: flag('Print the version', { short: 'v' }),
  verbose: {
    type: { syntax: '0|1|2|3', parse: integer(0, 3).parse },
    implicit: '3',
    short: 'V',
    help: 'Report on standard error: 0 no progress line, 1 stages, 2 sizes and bounds too, 3 rules as they are grounded too',
  },
  file: {
    type: fileName,
    short: 'f',
    repeatable: true,
    help: 'Read FILE, as when it is named without an option',
  },
  ...LIMIT_OPTIONS,
} satisfies OptionTable;

export const GROUNDING_OPTIONS = {
  shift: flag('Replace disjunctions by normal rules; this keeps the answers of head-cycle-free programs'),
  noScripts: flag('Refuse a program that has a Lua script'),
  depGraph: { type: fileName, help: "Write the program's dependency graph to FILE, in dot format" },
  gstats: flag('List the rules by instances produced and time taken, on standard error'),
} satisfies OptionTable;

export const GROUND_OUTPUT_OPTIONS = {
  text: flag('Print the ground program as text', { short: 't' }),
  lparse: flag("Print the ground program in lparse's numeric format", { short: 'l' }),
  reify: flag('Print the ground program as facts'),
  output: {
    type: oneOf('smodels', 'intermediate', 'text', 'reify'),
    short: 'o',
    help: 'Print the ground program as --lparse does, in aspif, as --text does, or as --reify does',
  },
} satisfies OptionTable;

export const ANSWER_OUTPUT_OPTIONS = {
  quiet: {
    type: numbers('ANSWERS[,COSTS]', 1, integer(0, 2), integer(0, 2)),
    implicit: '2',
    short: 'q',
    help: 'Which answers and costs to print: 0 all, 1 the last (with --opt-mode=optN, the optimal ones), 2 none',
  },
  outf: { type: oneOf('0', '2'), default: '0', help: 'Print text (0) or JSON (2)' },
  stats: {
    type: { syntax: '0|1|2', parse: integer(0, 2).parse },
    implicit: '1',
    help: 'Print statistics and the table of lanes; with 2, the counters of each lane too',
  },
  pre: flag('Print the simplified ground program in lparse format instead of solving it'),
  dimacs: flag('Read the input as DIMACS, whatever it looks like'),
  printPortfolio: flag('Print the default portfolio as a portfolio file'),
} satisfies OptionTable;

export const CLINGO_OPTIONS = {
  clasp: flag('Behave as clasp: read a ground program or a formula'),
} satisfies OptionTable;

export const ICLINGO_OPTIONS = {
  clingo: flag('Behave as clingo: solve in one pass'),
  istats: flag('Print statistics for each step'),
} satisfies OptionTable;
