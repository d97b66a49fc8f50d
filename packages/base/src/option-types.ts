/** The value types that option tables are written with. */
import type { Option, ValueType } from './options';

const TRUTHS = new Map([
  ...['yes', 'true', 'on', '1'].map((word) => [word, true] as const),
  ...['no', 'false', 'off', '0'].map((word) => [word, false] as const),
]);

export const yesOrNo: ValueType<boolean> = { syntax: 'yes|no', parse: (text) => TRUTHS.get(text) };

/** An option that is off unless it is named. */
export function flag(help: string, more: Pick<Option<boolean>, 'short' | 'aliases'> = {}) {
  return {
    type: { parse: yesOrNo.parse },
    default: 'no',
    implicit: 'yes',
    help,
    ...more,
  } satisfies Option<boolean>;
}

/** clasp's words for its largest numbers. */
const LARGEST = new Map([
  ['imax', 2 ** 31 - 1],
  ['umax', 2 ** 32 - 1],
]);

export function integer(least = 0, most = Number.MAX_SAFE_INTEGER): ValueType<number> {
  const inRange = decimal(least, most);
  return {
    syntax: 'N',
    parse: (text) => (/^[+-]?\d+$/.test(text) || LARGEST.has(text) ? inRange.parse(text) : undefined),
  };
}

export function decimal(least = 0, most = Number.MAX_VALUE): ValueType<number> {
  return {
    syntax: 'X',
    parse(text) {
      const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/.test(text)
        ? Number(text)
        : (LARGEST.get(text) ?? NaN);
      return value >= least && value <= most ? value : undefined;
    },
  };
}

/** One of `names`, in any letter case; the value is the name as it is spelt here. */
export function oneOf<const Name extends string>(...names: Name[]): ValueType<Name> {
  return { syntax: names.join('|'), parse: (text) => names.find((name) => name.toLowerCase() === text) };
}

/** Comma-separated numbers: one for each of `parts`, of which the first `required` must be there. */
export function numbers(
  syntax: string,
  required: number,
  ...parts: ValueType<number>[]
): ValueType<number[]> {
  return {
    syntax,
    parse(text) {
      const values = text.split(',').map((piece, index) => parts.at(index)?.parse(piece));
      return values.length >= required && values.every((value) => value !== undefined) ? values : undefined;
    },
  };
}

export const fileName: ValueType<string> = {
  syntax: 'FILE',
  verbatim: true,
  parse: (text) => text || undefined,
};
