/** The words of an answer, as clasp 3 lists them. */
import { solutionWords, type Solution } from '@regatta/api';
import type { Request } from './request';

export type AtomFormat = NonNullable<Request['options']['outAtomf']>;

export function shownWords(solution: Solution, hidesAuxiliaries: boolean): (string | number)[] {
  const words = solutionWords(solution);
  return hidesAuxiliaries ? words.filter((word) => !String(word).startsWith('_')) : words;
}

/** clasp knows the variable `x1` of a pseudo-Boolean problem as 1. Other names it cannot read, so they stay. */
export function numbered(word: string | number): string | number {
  return typeof word === 'string' && /^-?x[1-9]\d{0,14}$/.test(word) ? Number(word.replace('x', '')) : word;
}

/** A format for variables starts with the minus sign of the false ones. */
export function formattedVariable(word: string | number, format: AtomFormat | undefined): string {
  const number = numbered(word);
  if (!format || format.marker === 's' || typeof number !== 'number') return String(word);
  return `${number < 0 ? '-' : ''}${format.before.replace(/^-/, '')}${Math.abs(number)}${format.after}`;
}
