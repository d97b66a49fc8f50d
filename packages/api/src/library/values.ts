/** The caller's values as terms. They never pass through program text, so no string can change the program. */
import { RegattaError } from '@regatta/base';
import { badValue, listAt, objectAt } from './checks';
import type { FunctionTerm, ProgramOptions, Term, Value } from './types';

const IDENTIFIER = /^_*[a-z][A-Za-z0-9_']*$/;
/** Terms are copied to another thread, and V8 does that by recursion. */
const DEEPEST = 500;

export const LARGEST_VARIABLE = 2 ** 30 - 1;

export function checkName(place: string, name: string): void {
  if (typeof name !== 'string' || !IDENTIFIER.test(name) || name === 'not') {
    throw badValue(place, 'a name that starts with a lower-case letter', name);
  }
}

export function termOf(place: string, value: Value, depth = 0): Term {
  if (typeof value === 'string' || Number.isSafeInteger(value)) return value as string | number;
  if (typeof value !== 'object' || value === null || !('name' in value || 'type' in value)) {
    throw badValue(place, 'a safe integer, a string or { name, args }', value);
  }
  if (!('name' in value)) {
    if (value.type === 'infimum' || value.type === 'supremum') return { type: value.type };
    throw badValue(place, "the type 'infimum' or 'supremum', or a name", value);
  }
  if (depth >= DEEPEST) throw badValue(place, `a term nested at most ${DEEPEST} deep`, value);
  if (value.name !== '') checkName(place, value.name);
  const args = Array.from(listAt(place, value.args ?? []), (arg) => termOf(place, arg, depth + 1));
  return { type: 'function', name: value.name, args, negated: value.negated === true };
}

/** For terms on their way to the caller. */
export function checkDepth(place: string, terms: readonly Term[]): void {
  for (let level = terms, depth = 0; level.length > 0; depth++) {
    if (depth > DEEPEST) throw new RegattaError('limit', `${place} may be nested at most ${DEEPEST} deep`);
    level = level.flatMap((term) => (typeof term === 'object' && term.type === 'function' ? term.args : []));
  }
}

export function termsOf(place: string, values: Value | readonly Value[]): Term[] {
  const list: readonly Value[] = Array.isArray(values) ? values : [values];
  return Array.from(list, (value) => termOf(place, value));
}

export function factsOf({ facts = {} }: ProgramOptions): FunctionTerm[] {
  return Object.entries(objectAt('facts', facts)).flatMap(([predicate, rows]) => {
    const negated = predicate.startsWith('-');
    const name = negated ? predicate.slice(1) : predicate;
    checkName('facts', name);
    return Array.from(listAt(`facts.${predicate}`, rows), (row, index): FunctionTerm => {
      return { type: 'function', name, args: termsOf(`facts.${predicate}[${index}]`, row), negated };
    });
  });
}

export function constantsOf({ constants = {} }: ProgramOptions): Map<string, Term> {
  const entries = Object.entries(objectAt('constants', constants)).map(([name, value]) => {
    checkName('constants', name);
    return [name, termOf(`constants.${name}`, value)] as const;
  });
  return new Map(entries);
}

/** A formula's deepest part is a term of a constraint; whatever lies deeper is refused when it is read. */
const FORMULA_DEPTH = 5;

/** A call may wait for its thread, and the caller is free to change its data meanwhile. */
export function snapshotOf<Data>(data: Data, depth = FORMULA_DEPTH): Data {
  if (typeof data !== 'object' || data === null || depth === 0) return data;
  if (Array.isArray(data)) return data.map((item: unknown) => snapshotOf(item, depth - 1)) as Data;
  if (Symbol.iterator in data) return data;
  const entries = Object.entries(data).map(([key, value]) => [key, snapshotOf(value, depth - 1)]);
  return Object.fromEntries(entries) as Data;
}
