import { decimal, integer, type ValueType } from '@regatta/base';
import {
  brokenSolvers,
  unseenMeasures,
  isRejected,
  loadResults,
  printable,
  scoreboardOf,
  timingWarnings,
  type Scoreboard,
} from '@regatta/bench';
import type { Argv } from 'yargs';

export const EXIT_OK = 0;
export const EXIT_ERROR = 1;
/** A wrong answer or a regression. */
export const EXIT_FAULT_FOUND = 3;

/** Adds a command to the parser. When it has run, it hands its exit code to `finish`. */
export type Command = (parser: Argv, finish: (exitCode: number) => void) => void;

export function readScoreboard(folder: string): Scoreboard {
  return scoreboardOf(loadResults(folder));
}

/** Tells what is amiss with the results as a whole, and returns the exit code. */
export function conclude(board: Scoreboard): number {
  const { runs } = board;
  for (const warning of [...timingWarnings(runs), ...unseenMeasures(board)]) warn(warning);
  const broken = brokenSolvers(runs);
  for (const message of broken) tell(`ERROR: ${message}`);
  if (runs.some(isRejected)) return EXIT_FAULT_FOUND;
  return broken.length > 0 ? EXIT_ERROR : EXIT_OK;
}

export function tell(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export function warn(message: string): void {
  tell(`Warning: ${message}`);
}

export function folderArgument(describe = 'a folder of results') {
  return { describe, type: 'string', demandOption: true } as const;
}

/** An option with one value. Of several, the last counts. */
function valueOption<T>(name: string, describe: string, expected: string, type: ValueType<T>) {
  const coerce = (given: unknown): T => {
    const text = String([given].flat().at(-1));
    const value = type.parse(text);
    if (value === undefined) throw new Error(`--${name} must be ${expected}, not '${text}'`);
    return value;
  };
  return { describe, type: 'string', requiresArg: true, coerce } as const;
}

export function pathOption(name: string, describe: string) {
  return valueOption(name, describe, 'a path', { parse: (text) => text || undefined });
}

/** An option that may be given several times. */
export function repeatedOption(describe: string) {
  return { describe: `${describe}; may be repeated`, type: 'string', array: true, nargs: 1 } as const;
}

export function countOption(name: string, describe: string) {
  return valueOption(name, describe, 'a positive integer', integer(1));
}

export function percentOption(name: string, describe: string) {
  const parse = (text: string) => decimal().parse(text.replace(/%$/, ''));
  return valueOption(name, describe, 'a percentage, such as 10', { parse });
}

export function choiceOption<const Name extends string>(
  name: string,
  describe: string,
  names: readonly Name[],
) {
  const parse = (text: string) => names.find((known) => known === text.toLowerCase());
  return valueOption(name, `${describe}: ${names.join(', ')}`, `one of ${names.join(', ')}`, { parse });
}

export function listOption<Name extends string>(name: string, describe: string, names: readonly Name[]) {
  const parse = (text: string) => {
    const chosen = text.split(',').map((word) => names.find((known) => known === word.toLowerCase()));
    return chosen.every((word) => word !== undefined) ? chosen : undefined;
  };
  return valueOption(name, describe, `some of ${names.join(',')}`, { parse });
}

export function namesOption(name: string, describe: string) {
  return valueOption(name, describe, 'names with commas between them', { parse: (text) => text.split(',') });
}
