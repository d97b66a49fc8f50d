/**
 * The solver adds doubles, so a sum that is too large for them is divided, as on paper, until it fits. Best is
 * a divisor that all large weights share and the small ones cannot reach together. Failing that it is a power of
 * two, and the remainders carry into the quotient through variables that the sum's own literals determine.
 */
import { positive } from '../literals';
import { AUXILIARY, type ProblemBuilder } from '../problem-builder';
import type { BigTerm } from './weighted-sum';

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
/** The remainders of all terms stay below 2 to this power, which leaves room to subtract their own bits. */
const REMAINDER_BITS = 51;

export function totalOf(terms: readonly BigTerm[]): bigint {
  return terms.reduce((total, { weight }) => total + weight, 0n);
}

function gcd(first: bigint, second: bigint): bigint {
  while (second > 0n) [first, second] = [second, first % second];
  return first;
}

/** The terms of a sum whose total is safe, as the `ProblemBuilder` takes them. */
export function columnsOf(terms: readonly BigTerm[]): [literals: number[], weights: number[]] {
  return [terms.map(({ literal }) => literal), terms.map(({ weight }) => Number(weight))];
}

/** Repeats `divide`, which is given a divisor and returns the quotient's terms, until their total is safe. */
export function divideUntilSafe(
  terms: BigTerm[],
  divide: (terms: BigTerm[], divisor: bigint) => BigTerm[],
): BigTerm[] {
  let mayDominate = true;
  while (totalOf(terms) > LARGEST_SAFE) {
    const dominating: bigint | undefined = mayDominate ? dominatingDivisor(terms) : undefined;
    // Cutting off digits leaves no structure that another costly search could find.
    mayDominate = dominating !== undefined;
    terms = divide(terms, dominating ?? digitDivisor(terms));
  }
  return terms;
}

/** The largest divisor of the heavier terms that exceeds the total of the others, if that total is safe. */
function dominatingDivisor(terms: readonly BigTerm[]): bigint | undefined {
  const descending = terms.map(({ weight }) => weight).sort((left, right) => (left < right ? 1 : -1));
  let lighter = totalOf(terms);
  let divisor = 0n;
  for (const weight of descending) {
    divisor = gcd(weight, divisor);
    lighter -= weight;
    if (divisor === 1n) break;
    if (lighter < divisor && lighter <= LARGEST_SAFE) return divisor;
  }
  return undefined;
}

/** The least power of two that makes the quotient safe, as far as the remainders stay safe. */
function digitDivisor(terms: readonly BigTerm[]): bigint {
  const needed = bitLength(totalOf(terms)) - bitLength(LARGEST_SAFE) + 1;
  return 1n << BigInt(Math.min(needed, REMAINDER_BITS - bitLength(BigInt(terms.length + 1))));
}

/** Divides each weight; terms that come to nothing are left out. */
export function divided(
  terms: readonly BigTerm[],
  divisor: bigint,
): Record<'quotients' | 'remainders', BigTerm[]> {
  const mapped = (part: (weight: bigint) => bigint): BigTerm[] =>
    terms
      .map(({ literal, weight }) => ({ literal, weight: part(weight) }))
      .filter(({ weight }) => weight > 0n);
  return {
    quotients: mapped((weight) => weight / divisor),
    remainders: mapped((weight) => weight % divisor),
  };
}

/** New variables that spell `(constant + terms) / unit`, rounded down, in binary. Each comes with its place value. */
export function binaryDigits(
  builder: ProblemBuilder,
  terms: readonly BigTerm[],
  constant: bigint,
  unit: bigint,
): BigTerm[] {
  const [literals, weights] = columnsOf(terms);
  const digits: BigTerm[] = [];
  for (let place = bitLength((constant + totalOf(terms)) / unit) - 1; place >= 0; place--) {
    const literal = positive(builder.newVariable(AUXILIARY));
    const weight = 1n << BigInt(place);
    builder.addWeightConstraint(literal, literals, weights, Number(weight * unit - constant));
    // The lower digits spell what this one leaves.
    literals.push(literal);
    weights.push(-Number(weight * unit));
    digits.push({ literal, weight });
  }
  return digits;
}

function bitLength(value: bigint): number {
  const hex = value.toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}
