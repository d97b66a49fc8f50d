/** The options of `clingo5`, `gringo5` and `clasp3` that the other commands lack, or read differently. */
import { flag, integer, numbers, oneOf, type OptionTable, type ValueType } from '@regatta/base';
import { GENERAL_OPTIONS, GROUND_OUTPUT_OPTIONS } from './general';

const ESCAPES: Readonly<Record<string, string>> = { '\\n': '\n', '\\t': '\t', '\\v': '\v', '\\\\': '\\' };

const separator: ValueType<string> = {
  syntax: 'CHARACTER',
  verbatim: true,
  parse: (text) => (text.length === 1 ? text : Object.hasOwn(ESCAPES, text) ? ESCAPES[text] : undefined),
};

/** As in printf: `%s` is an atom, `%d` a variable of a formula, and `%0` either. */
const atomFormat: ValueType<{ before: string; after: string; marker: string }> = {
  syntax: 'FORMAT',
  verbatim: true,
  parse(text) {
    const parts = /^((?:[^%\n]|%%)*)%([sd0])((?:[^%\n]|%%)*)$/.exec(text);
    if (!parts) return undefined;
    const [, before, marker, after] = parts.map((part) => part.replaceAll('%%', '%'));
    return { before, marker, after };
  },
};

export const STAND_IN_OPTIONS = {
  verbose: {
    type: integer(),
    default: '1',
    implicit: '3',
    short: 'V',
    help: 'With 0, print only answers and the verdict; with 2 or 3, also report on standard error as the other commands do',
  },
  fastExit: flag('Exit as soon as the result is printed, without waiting for threads to end'),
} satisfies OptionTable;

export const STAND_IN_GROUND_OPTIONS = {
  text: flag('Print the ground program as text (-t in gringo5)'),
  lparse: { ...GROUND_OUTPUT_OPTIONS.lparse, short: undefined },
  output: {
    ...GROUND_OUTPUT_OPTIONS.output,
    help: "Print the ground program in lparse's format, in aspif, as text, or as clingo 5's facts",
  },
  reifySccs: flag('With --output=reify, list the atoms of each positive loop'),
  reifySteps: flag('With --output=reify, give each fact its step'),
  outputDebug: {
    type: oneOf('none'),
    default: 'none',
    help: "Only gringo's default. To see the ground rules, use --text",
  },
  singleShot: flag('Refuse a program that needs a second step'),
} satisfies OptionTable;

export const STAND_IN_ANSWER_OPTIONS = {
  quiet: {
    type: numbers('ANSWERS[,COSTS[,CALLS]]', 1, integer(0, 2), integer(0, 2), integer(0, 2)),
    implicit: '2',
    short: 'q',
    help: 'Which answers, costs and summaries of single steps to print: 0 all, 1 the last, 2 none',
  },
  outf: {
    type: oneOf('0', '1', '2', '3'),
    default: '0',
    help: "Print text (0), the ASP competition's format (1), JSON (2) or nothing (3)",
  },
  outAtomf: { type: atomFormat, help: "Print each atom through a format, such as '%s.'" },
  outIfs: { type: separator, help: 'Print this between atoms and between costs, instead of a blank' },
  outHideAux: flag('Leave out the atoms that start with an underscore'),
  stats: {
    type: numbers('0|1|2', 1, integer(0, 2), integer(0, 2)),
    implicit: '1',
    short: 's',
    help: 'Print statistics; with 2, those of each thread too',
  },
  pre: {
    type: oneOf('aspif', 'smodels'),
    implicit: 'aspif',
    help: 'Print the simplified ground program instead of solving it',
  },
} satisfies OptionTable;

export const MODE_OPTIONS = {
  mode: { type: oneOf('clingo', 'clasp', 'gringo'), default: 'clingo', help: 'Behave as this tool' },
} satisfies OptionTable;

/** These would make a stand-in read another language than today's. */
const WITHHELD = ['dialect', 'compat', 'ground', 'ifixed', 'ibase'];

/** What the stand-ins keep of a table that they share. Their `--verbose` is their own, and their `-s` is `--stats`. */
export function forStandIns(table: OptionTable): OptionTable {
  const kept = Object.entries(table).filter(
    ([key, option]) => !WITHHELD.includes(key) && option !== GENERAL_OPTIONS.verbose,
  );
  return Object.fromEntries(
    kept.map(([key, option]) => [key, key === 'shuffle' ? { ...option, short: undefined } : option]),
  );
}
