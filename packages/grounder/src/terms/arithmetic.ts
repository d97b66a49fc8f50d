import type { BinaryOperator, UnaryOperator } from '../core';

/** Advice after an overflow. */
export const INTEGER_RANGE = 'Integers are exact up to 2^53 - 1, with either sign; scale the numbers down.';

const BEYOND_EXACT = 2 ** 53;

/**
 * Integer arithmetic on safe integers. The result is `NaN` where it is undefined or an operand is `NaN`,
 * and no safe integer where it overflows. Unary operators ignore `right`.
 */
export function calculate(operator: UnaryOperator | BinaryOperator, left: number, right: number): number {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      // Taking the remainder off first keeps the quotient exact.
      return (left - (left % right)) / right;
    case '\\':
      return left % right;
    case '**':
      return power(left, right);
    case 'negate':
      return -left;
    case 'abs':
      return Math.abs(left);
    case 'complement':
      return -left - 1;
    default:
      return bitwise(operator, left, right);
  }
}

function power(base: number, exponent: number): number {
  if (Number.isNaN(base + exponent)) return NaN;
  if (exponent < 0) return base === 0 ? NaN : 0;
  if (Math.abs(base) <= 1) return base ** exponent;
  let result = 1;
  for (let left = exponent; left > 0 && Math.abs(result) < BEYOND_EXACT; left--) result *= base;
  return result;
}

function bitwise(operator: '&' | '?' | '^', left: number, right: number): number {
  if (Number.isNaN(left + right)) return NaN;
  if ((left | 0) === left && (right | 0) === right) {
    return operator === '&' ? left & right : operator === '?' ? left | right : left ^ right;
  }
  const [a, b] = [BigInt(left), BigInt(right)];
  return Number(operator === '&' ? a & b : operator === '?' ? a | b : a ^ b);
}
