/** Solver literals: variable `v` is `2v`, its negation `2v + 1`. Variable 0 is always true. */

export const TRUE_LITERAL = 0;
export const FALSE_LITERAL = 1;

export function positive(variable: number): number {
  return variable << 1;
}

export function negative(variable: number): number {
  return (variable << 1) | 1;
}

export function negate(literal: number): number {
  return literal ^ 1;
}

export function variableOf(literal: number): number {
  return literal >> 1;
}

export function isNegative(literal: number): boolean {
  return (literal & 1) === 1;
}

/** A total assignment, by variable: 1 for true and 0 for false. */
export type Model = Uint8Array;

export function holds(model: Model, literal: number): boolean {
  return model[literal >> 1] !== (literal & 1);
}
