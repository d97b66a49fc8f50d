/** Variable `v` is the literal `2v`, its negation `2v + 1`. Variable 0 is always true. */
export const TRUE_LITERAL = 0;
export const FALSE_LITERAL = 1;

export function positive(variable: i32): i32 {
  return variable << 1;
}

export function negative(variable: i32): i32 {
  return (variable << 1) | 1;
}

export function negate(literal: i32): i32 {
  return literal ^ 1;
}

export function variableOf(literal: i32): i32 {
  return literal >> 1;
}

export function isNegative(literal: i32): bool {
  return (literal & 1) === 1;
}
