/** Checks of what callers pass, which no compiler has seen if they write plain JavaScript. */
import { inspect } from 'node:util';
import { RegattaError } from '@regatta/base';

export function badValue(place: string, expected: string, found: unknown): RegattaError {
  const shown = inspect(found, { depth: 1, maxArrayLength: 5, maxStringLength: 40 });
  return new RegattaError('input', `${place}: expected ${expected}, but found ${shown}`);
}

export function listAt<List extends readonly unknown[]>(place: string, list: List): List {
  if (!Array.isArray(list)) throw badValue(place, 'an array', list);
  return list;
}

export function objectAt<T extends object>(place: string, value: T): T {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value) {
    throw badValue(place, 'a plain object', value);
  }
  return value;
}

export function checkKeys(place: string, value: object, keys: readonly string[]): void {
  const stray = Object.keys(objectAt(place, value)).find((key) => !keys.includes(key));
  if (stray !== undefined) throw badValue(place, `only the keys ${keys.join(', ')}`, stray);
}
