/**
 * Options are declared once, in tables. The command line, portfolio files, the library's types and
 * the options page all come from them. The key `randFreq` is the flag `--rand-freq`.
 */
import { RegattaError } from './errors';

/** How an option's text is read. */
export interface ValueType<T> {
  /** The value as help shows it, such as `N` or `bb|usc`; absent for a flag. */
  readonly syntax?: string;
  /** Gives `undefined` for text that is no such value. Text of an option that is not `verbatim` is lower case. */
  parse(text: string): T | undefined;
  readonly verbatim?: boolean;
}

export interface Option<T> {
  readonly type: ValueType<T>;
  /** The default as a user would type it. Without one, an option that was not given is `undefined`. */
  readonly default?: string;
  readonly help: string;
  /** The value of a bare `--option`. Such an option takes a value only after `=`. */
  readonly implicit?: string;
  /** The value of an `--option` that is followed by no valid one. */
  readonly bare?: string;
  readonly short?: string;
  /** Other long flags for the same option. */
  readonly aliases?: readonly string[];
  /** May be given several times; its text is then the values, one a line. */
  readonly repeatable?: boolean;
}

export type OptionTable = Readonly<Record<string, Option<unknown>>>;

/** The options that someone chose, by key and as text. Plain data, so it can cross to a worker. */
export type Settings = Readonly<Record<string, string | undefined>>;

export type OptionValues<Table extends OptionTable> = {
  readonly [Key in keyof Table]:
    | NonNullable<ReturnType<Table[Key]['type']['parse']>>
    | (Table[Key] extends { default: string } ? never : undefined);
};

export function flagOf(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function parseOption<T>(key: string, { type }: Option<T>, text: string): T {
  const value = type.parse(type.verbatim ? text : text.toLowerCase());
  if (value !== undefined) return value;
  const expected = type.syntax ?? 'yes|no';
  throw new RegattaError(
    'option',
    `'${text}': invalid value for Option '${flagOf(key)}'\nExpected: ${expected}`,
  );
}

/** The values of a table's options. Settings that belong to other tables are left to those. */
export function resolveOptions<Table extends OptionTable>(
  table: Table,
  settings: Settings,
): OptionValues<Table> {
  const values: Record<string, unknown> = {};
  for (const key in table) {
    const text = settings[key] ?? table[key].default;
    values[key] = text === undefined ? undefined : parseOption(key, table[key], text);
  }
  return values as OptionValues<Table>;
}
