/** Builds the value types of options that have several forms or fields out of simpler ones. */
import type { ValueType } from './options';

type ValueOf<Type> = Type extends ValueType<infer Value> ? Value : never;

/** Words that stand for values. */
export function named<const Value>(values: Readonly<Record<string, Value>>): ValueType<Value> {
  return {
    syntax: Object.keys(values).join('|'),
    parse: (text) => Object.entries(values).find(([word]) => word.toLowerCase() === text)?.[1],
  };
}

/** The first of `forms` that can read the text. */
export function either<Forms extends ValueType<unknown>[]>(
  syntax: string,
  ...forms: Forms
): ValueType<ValueOf<Forms[number]>> {
  return {
    syntax,
    parse(text) {
      for (const form of forms) {
        const value = form.parse(text);
        if (value !== undefined) return value as ValueOf<Forms[number]>;
      }
      return undefined;
    },
  };
}

/** `convert` may refuse a value, by giving `undefined`. */
export function converted<From, To>(
  { syntax, parse }: ValueType<From>,
  convert: (value: From) => To | undefined,
): ValueType<To> {
  return {
    syntax,
    parse(text) {
      const value = parse(text);
      return value === undefined ? undefined : convert(value);
    },
  };
}

type Shape = Readonly<Record<string, ValueType<unknown>>>;
type Fields<Types extends Shape> = { readonly [Name in keyof Types]: ValueOf<Types[Name]> };

/** Comma-separated fields, of which the optional ones may be left off from the end. The last may hold commas. */
export function fields<Required extends Shape, Optional extends Shape>(
  syntax: string,
  required: Required,
  optional: Optional,
): ValueType<Fields<Required> & Partial<Fields<Optional>>> {
  const types = Object.entries<ValueType<unknown>>({ ...required, ...optional });
  return {
    syntax,
    parse(text) {
      const pieces = text.split(',');
      if (pieces.length > types.length) pieces.push(pieces.splice(types.length - 1).join());
      const values = pieces.map((piece, index) => [types[index][0], types[index][1].parse(piece)]);
      const isWhole = pieces.length >= Object.keys(required).length;
      return isWhole && values.every(([, value]) => value !== undefined)
        ? Object.fromEntries(values)
        : undefined;
    },
  };
}

/** Some of `names`, as a list or as a number in which the first counts 1, the second 2, the third 4, and so on. */
export function someOf<const Name extends string>(
  ...names: Name[]
): ValueType<Readonly<Record<Name, boolean>>> {
  return {
    syntax: names.join('|'),
    parse(text) {
      const isMask = /^\d+$/.test(text) && Number(text) < 2 ** names.length;
      const chosen = isMask ? names.filter((_, bit) => (Number(text) >> bit) & 1) : text.split(',');
      if (!chosen.every((word) => names.some((name) => name === word))) return undefined;
      return Object.fromEntries(names.map((name) => [name, chosen.includes(name)])) as Record<Name, boolean>;
    },
  };
}
