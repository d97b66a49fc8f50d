/**
 * A ground term is a 32-bit integer, and equal terms are equal integers. An even one is twice a small
 * integer, so arithmetic and comparisons need no memory; an odd one points into a `TermStore`.
 */
export type Term = number;

/** An interned identifier or the content of a string. */
export type Name = number;

/** In the order in which terms sort, except that constants come before strings. */
export const enum TermKind {
  Infimum,
  Integer,
  String,
  /** Also constants, which have no arguments, and tuples, whose name is empty. */
  Function,
  Supremum,
}

/** Stands where there is no term, such as for the result of undefined arithmetic. */
export const NO_TERM: Term = -1;
export const INFIMUM: Term = 1;
export const SUPREMUM: Term = 5;

/** The name of tuples. */
export const EMPTY_NAME: Name = 0;

export const LEAST_SMALL = -0x4000_0000;
export const MOST_SMALL = 0x3fff_ffff;

export function isSmall(term: Term): boolean {
  return (term & 1) === 0;
}
