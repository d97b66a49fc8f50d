/**
 * Words to settings. yargs' parser pairs options with values; what it lacks is done before it sees them:
 * abbreviated names, and options that take a value only after `=`.
 */
import { flagOf, parseOption, RegattaError, type OptionTable, type Settings } from '@regatta/base';
import yargsParser from 'yargs-parser';
import { SUCCESSORS } from './successors';
import { extraShortsOf, optionsOf, TOOLS, type Tool } from './table';

export interface Arguments {
  readonly settings: Settings;
  readonly files: readonly string[];
}

const PARSER_CONFIGURATION: Partial<yargsParser.Configuration> = {
  'boolean-negation': false,
  'camel-case-expansion': false,
  'dot-notation': false,
  'parse-numbers': false,
  'parse-positional-numbers': false,
  'populate--': true,
};

function keyOfLong(table: OptionTable, name: string): string {
  const flags = Object.entries(table).flatMap(([key, { aliases = [] }]) =>
    [flagOf(key), ...aliases].map((flag) => ({ key, flag })),
  );
  const exact = flags.find(({ flag }) => flag === name);
  const matches = exact ? [exact] : flags.filter(({ flag }) => name !== '' && flag.startsWith(name));
  // `--mode` is not short for `--models` to those who type it.
  if (matches.length === 0 || (!exact && SUCCESSORS.has(name))) throw unknownOption(name);
  if (matches.every(({ key }) => key === matches[0].key)) return matches[0].key;
  const candidates = matches.map(({ flag }) => `\n  ${flag}`).sort();
  throw new RegattaError('option', `ambiguous option: '${name}' could be:${candidates.join('')}`);
}

function unknownOption(name: string): RegattaError {
  const owners = TOOLS.filter((tool) => Object.keys(optionsOf(tool)).some((key) => flagOf(key) === name));
  const advice =
    owners.length > 0
      ? `It is an option of these commands: ${owners.join(', ')}.`
      : (SUCCESSORS.get(name) ?? 'See --help for the options of this command.');
  return new RegattaError('option', `unknown option: ${name}\n${advice}`);
}

/** One word as `--key` or `--key=value`, if it is an option. */
function spellOut(word: string, table: OptionTable, extraShorts: Readonly<Record<string, string>>): string {
  const long = /^--([^=]*)(?:=(.*))?$/s.exec(word);
  const short = /^-([^\d.-])(?:=?(.+))?$/s.exec(word);
  const [, name, value] = long ?? short ?? [];
  if (name === undefined) return word;
  const key = long
    ? keyOfLong(table, name)
    : (extraShorts[name] ?? Object.keys(table).find((candidate) => table[candidate].short === name));
  if (key === undefined) throw unknownOption(word.slice(1));
  if (short && key === 'text' && value !== undefined) {
    throw new RegattaError(
      'option',
      `'${value}': invalid value for Option 'text'\nHere -t is --text; -j sets the threads.`,
    );
  }
  const text = value ?? table[key].implicit;
  return text === undefined ? `--${key}` : `--${key}=${text}`;
}

/** Reads the options of `table`. The other words come back as they are, those after `--` apart. */
export function parseOptions(
  words: readonly string[],
  table: OptionTable,
  extraShorts: Readonly<Record<string, string>> = {},
): { settings: Settings; operands: string[]; literalOperands: string[] } {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  const spelt = words.map((word, index) => (index < end ? spellOut(word, table, extraShorts) : word));
  const {
    _: operands,
    '--': literalOperands = [],
    ...given
  } = yargsParser(spelt, {
    string: Object.keys(table),
    configuration: PARSER_CONFIGURATION,
  });
  const settings: Record<string, string> = {};
  for (const [key, value] of Object.entries<unknown>(given)) {
    if (!Object.hasOwn(table, key)) throw unknownOption(key);
    const texts = [value].flat().map(String);
    for (const text of texts) parseOption(key, table[key], text);
    settings[key] = table[key].repeatable ? texts.join('\n') : texts[texts.length - 1];
  }
  return { settings, operands: operands.map(String), literalOperands: literalOperands.map(String) };
}

/** The arguments of a command: options, files and a bare number of answers, in any order. */
export function parseArguments(words: readonly string[], tool: Tool = 'solve'): Arguments {
  const table = optionsOf(tool);
  const { settings, operands, literalOperands } = parseOptions(words, table, extraShortsOf(tool));
  const isCount = (word: string): boolean => 'number' in table && /^\d+$/.test(word);
  const count = operands.findLast(isCount);
  return {
    settings: count === undefined ? settings : { ...settings, number: count },
    files: [
      ...(settings.file?.split('\n') ?? []),
      ...operands.filter((word) => !isCount(word)),
      ...literalOperands,
    ],
  };
}

/** Splits a line of options at blanks, but not at those inside quotes. Nothing is expanded. */
export function splitWords(text: string): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|[^\s"']+|["'])+/g) ?? [];
  return words.map((word) =>
    word.replace(/"([^"]*)"|'([^']*)'|["']/g, (_, double?: string, single?: string) => {
      const inside = double ?? single;
      if (inside === undefined) throw new RegattaError('option', `a quote is never closed in: ${text}`);
      return inside;
    }),
  );
}
