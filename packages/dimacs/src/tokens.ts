import type { ByteScanner } from '@regatta/base';
import { LARGEST_VARIABLE } from './projection-line';

const COMMENT = 0x63; // c
const CAPITAL_COMMENT = 0x43; // C

export function isComment(byte: number): boolean {
  return byte === COMMENT || byte === CAPITAL_COMMENT;
}

/** Gives 0 at the end of a list. */
export function readLiteral(scanner: ByteScanner): number {
  const literal = scanner.integer('a literal or 0');
  if (typeof literal === 'number' && Math.abs(literal) <= LARGEST_VARIABLE) return literal;
  throw scanner.error(`expected a variable from 1 to ${LARGEST_VARIABLE} but found ${literal}`);
}
