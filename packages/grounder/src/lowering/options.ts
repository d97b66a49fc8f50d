import { flag, oneOf, type OptionTable, type ValueType } from '@regatta/base';

/** clingo's classes of warnings. Those we have no warning of are accepted, so that its command lines work. */
const WARNING_CLASSES = [
  'atom-undefined',
  'operation-undefined',
  'file-included',
  'variable-unbounded',
  'global-variable',
  'other',
] as const;

export type WarningClass = (typeof WARNING_CLASSES)[number];

const enabledWarnings: ValueType<ReadonlySet<WarningClass>> = {
  syntax: 'none|all|[no-]CLASS',
  parse(text) {
    const enabled = new Set(WARNING_CLASSES);
    for (const word of text.split(/[\n,]/)) {
      const named = WARNING_CLASSES.filter((name) => ['none', 'all', name, `no-${name}`].includes(word));
      if (named.length === 0) return undefined;
      for (const name of named) enabled[word.startsWith('no') ? 'delete' : 'add'](name);
    }
    return enabled;
  },
};

const lines: ValueType<string[]> = { syntax: 'NAME=TERM', verbatim: true, parse: (text) => text.split('\n') };

export const LANGUAGE_OPTIONS = {
  const: {
    type: lines,
    short: 'c',
    repeatable: true,
    help: 'Replace a constant by a term, whatever #const says',
  },
  dialect: {
    type: oneOf('3', '5'),
    help: "Read gringo 3's language or clingo 5's, instead of telling them apart by content",
  },
  compat: flag("Accept lparse's keywords without '#', such as hide, const and mod"),
  ground: flag('Expect a ground program: a variable is a syntax error', { short: 'g' }),
  warn: {
    type: enabledWarnings,
    default: 'all',
    short: 'W',
    repeatable: true,
    help: 'Switch warnings on or off: all of them, or the classes atom-undefined, operation-undefined and other',
  },
} as const satisfies OptionTable;
