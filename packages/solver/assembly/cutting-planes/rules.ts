/** The rules of the cutting-planes proof system. Each leaves a constraint that follows from the one it is given. */
import { Trail } from '../core/trail';
import { Terms } from '../propagators/terms';

export function isFalseBefore(literal: i32, end: i32, trail: Trail): bool {
  return trail.values[literal] < 0 && trail.positionOf(literal) < end;
}

/** By how much the literals that are not false before trail position `end` outweigh the degree. */
export function slackBefore(terms: Terms, end: i32, trail: Trail): i64 {
  let slack = -terms.degree;
  for (let index = 0; index < terms.length; index++)
    if (!isFalseBefore(terms.literals.data[index], end, trail)) slack += terms.weights.data[index];
  return slack;
}

export function dropFacts(terms: Terms, trail: Trail): void {
  let kept = 0;
  for (let index = 0, length = terms.length; index < length; index++) {
    const literal = terms.literals.data[index];
    const fact = trail.fixedValue(literal);
    if (fact > 0) terms.degree -= terms.weights.data[index];
    if (fact === 0) terms.put(kept++, literal, terms.weights.data[index]);
  }
  terms.truncate(kept);
}

/** No weight counts for more than the degree. */
export function saturate(terms: Terms): void {
  const weights = terms.weights.data;
  const degree = max(terms.degree, 0);
  for (let index = 0, length = terms.length; index < length; index++)
    weights[index] = min(weights[index], degree);
}

/**
 * Divides and rounds up. Literals that are not false before trail position `end` first give up the rest of their
 * weight, so that rounding adds nothing to the slack there: a violated constraint stays so.
 */
export function divide(terms: Terms, divisor: i64, end: i32, trail: Trail): void {
  const weights = terms.weights.data;
  let degree = terms.degree;
  for (let index = 0, length = terms.length; index < length; index++) {
    const weight = weights[index];
    const quotient = weight < divisor ? 0 : weight / divisor;
    const rest = weight - quotient * divisor;
    const roundsUp = rest > 0 && isFalseBefore(terms.literals.data[index], end, trail);
    weights[index] = quotient + i64(roundsUp);
    if (!roundsUp) degree -= rest;
  }
  terms.degree = degree > 0 ? (degree - 1) / divisor + 1 : 0;
}
