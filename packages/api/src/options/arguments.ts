/**
 * Words to settings. yargs' parser pairs options with values; what it lacks is done before it sees them:
 * abbreviated names, and options that take a value only after `=`.
 */
import {
  flagOf,
  nearestSpelling,
  parseOption,
  RegattaError,
  type OptionTable,
  type Settings,
} from '@regatta/base';
import yargsParser from 'yargs-parser';
import { LACKING, respelt } from './clasp-spellings';
import { FIRST_FLAGS } from './first-flags';
import { extraShortsOf, optionsOf, TOOLS, type Tool } from './table';

export interface Arguments {
  readonly settings: Settings;
  readonly files: readonly string[];
}

/** Short flags beyond those of the table, with their keys. */
type Shorts = Readonly<Record<string, string>>;

const PARSER_CONFIGURATION: Partial<yargsParser.Configuration> = {
  'boolean-negation': false,
  'camel-case-expansion': false,
  'dot-notation': false,
  'parse-numbers': false,
  'parse-positional-numbers': false,
  'populate--': true,
};

function flagsOf(table: OptionTable): { key: string; flag: string }[] {
  return Object.entries(table).flatMap(([key, { aliases = [] }]) =>
    [flagOf(key), ...aliases].map((flag) => ({ key, flag })),
  );
}

/** The key of the option that `name` is, or is the start of, if there is one. */
function keyOfLong(table: OptionTable, name: string): string | undefined {
  // Most flags are spelt out, and need no list of all.
  const spelt = name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
  if (Object.hasOwn(table, spelt) && flagOf(spelt) === name) return spelt;
  const flags = flagsOf(table);
  const exact = flags.find(({ flag }) => flag === name);
  if (exact) return exact.key;
  // `--mode` is not short for `--models` to those who type it.
  if (name === '' || LACKING.has(name)) return undefined;
  const matches = flags.filter(({ flag }) => flag.startsWith(name));
  const firstMatches = matches.filter(({ flag }) => FIRST_FLAGS.has(flag));
  const rivals = firstMatches.length > 0 ? firstMatches : matches;
  if (rivals.every(({ key }) => key === rivals[0].key)) return rivals.at(0)?.key;
  const candidates = matches.map(({ flag }) => `\n  ${flag}`).sort();
  throw new RegattaError('option', `ambiguous option: '${name}' could be:${candidates.join('')}`);
}

function adviceOn(name: string, table: OptionTable): string {
  const owners = TOOLS.filter((tool) => flagsOf(optionsOf(tool)).some(({ flag }) => flag === name));
  if (owners.length > 0) return `It is an option of these commands: ${owners.join(', ')}.`;
  const successor = name.length > 2 && [...LACKING].find(([flag]) => flag.startsWith(name));
  if (successor) return successor[1];
  const near = nearestSpelling(
    name,
    flagsOf(table).map(({ flag }) => flag),
  );
  return near ? `Did you mean --${near}?` : 'See --help for the options of this command.';
}

function unknownOption(name: string, table: OptionTable): RegattaError {
  return new RegattaError('option', `unknown option: ${name}\n${adviceOn(name, table)}`);
}

/** One error that says all that `faults` do, at the place of the first. */
export function allOf(faults: readonly RegattaError[]): RegattaError {
  return new RegattaError('option', faults.map(({ message }) => message).join('\n'), faults[0].location);
}

/** An option's key, and its value if the same word holds one. */
type Named = readonly [key: string, value: string | undefined];

function readLong(name: string, value: string | undefined, table: OptionTable): Named {
  const key = keyOfLong(table, name);
  if (key !== undefined) return [key, value];
  const negated = flagsOf(table).find(({ flag }) => `no-${flag}` === name)?.key;
  if (negated && value === undefined && table[negated].type.parse('no') === false) return [negated, 'no'];
  throw unknownOption(name, table);
}

function readShort(
  letter: string,
  value: string | undefined,
  table: OptionTable,
  extraShorts: Shorts,
): Named {
  const key = extraShorts[letter] ?? Object.keys(table).find((known) => table[known].short === letter);
  if (key === undefined) throw unknownOption(letter + (value ?? ''), table);
  if (key !== 'text' || value === undefined) return [key, value];
  const advice = 'Here -t is --text; -j sets the threads.';
  throw new RegattaError('option', `'${value}': invalid value for Option 'text'\n${advice}`);
}

/** One word as `--key` or `--key=value`, if it is an option. */
function spellOut(word: string, next: string | undefined, table: OptionTable, extraShorts: Shorts): string {
  const long = /^--([^=]*)(?:=(.*))?$/s.exec(word);
  const short = /^-([^\d.-])(?:=?(.+))?$/s.exec(word);
  const named = long
    ? readLong(long[1], long[2], table)
    : short && readShort(short[1], short[2], table, extraShorts);
  if (!named) return word;
  const [key, text = table[key].implicit] = named;
  const { bare, type } = table[key];
  if (text === undefined && bare && type.parse(next?.toLowerCase() ?? '') === undefined)
    return `--${key}=${bare}`;
  return text === undefined ? `--${key}` : `--${key}=${text}`;
}

/** Reads the options of `table`, or tells of all that are wrong. The other words come back as they are, those after `--` apart. */
export function parseOptions(
  words: readonly string[],
  table: OptionTable,
  extraShorts: Shorts = {},
): { settings: Settings; operands: string[]; literalOperands: string[] } {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  const faults: RegattaError[] = [];
  const attempt = <T>(read: () => T): T[] => {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof RegattaError)) throw error;
      faults.push(error);
      return [];
    }
  };
  const spelt = words.flatMap((word, index) =>
    index < end ? attempt(() => spellOut(word, words[index + 1], table, extraShorts)) : word,
  );
  const {
    _: operands,
    '--': literalOperands = [],
    ...given
  } = yargsParser(spelt, {
    // Naming only those that occur spares the parser most of its start-up.
    string: Object.keys(table).filter((key) => spelt.some((word) => word.startsWith(`--${key}`))),
    configuration: PARSER_CONFIGURATION,
  });
  const settings: Record<string, string | undefined> = {};
  for (const [givenKey, value] of Object.entries<unknown>(given)) {
    if (!Object.hasOwn(table, givenKey)) throw unknownOption(givenKey, table);
    const chosen = [value].flat().flatMap((text) => Object.entries(respelt(givenKey, String(text))));
    for (const [key, text = ''] of chosen) {
      attempt(() => parseOption(key, table[key], text));
      settings[key] = table[key].repeatable && key in settings ? `${settings[key]}\n${text}` : text;
    }
  }
  if (faults.length > 0) throw allOf(faults);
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
