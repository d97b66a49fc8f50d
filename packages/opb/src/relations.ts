import { Relation } from '@regatta/ir';
import type { OpbScanner } from './opb-scanner';

export interface Comparison {
  readonly sign: Uint8Array;
  readonly relation: Relation;
  /** What a strict relation adds to the bound. */
  readonly shift: number;
}

function spelled(signs: string, relation: Relation, shift = 0): Comparison[] {
  return signs.split(' ').map((sign) => ({ sign: Buffer.from(sign), relation, shift }));
}

/** A longer sign comes before its own start. */
const COMPARISONS = [
  ...spelled('>= ≥', Relation.AtLeast),
  ...spelled('== =', Relation.Equal),
  ...spelled('<= ≤', Relation.AtMost),
  ...spelled('!= ≠', Relation.NotEqual),
  ...spelled('>', Relation.AtLeast, 1),
  ...spelled('<', Relation.AtMost, -1),
];

export function readRelation(scanner: OpbScanner): Comparison {
  if (scanner.accept('=>') || scanner.accept('=<'))
    throw scanner.error("'=>' and '=<' are no relations; write '>=' or '<='");
  if (scanner.accept('==>') || scanner.accept('<==')) {
    throw scanner.error(
      "the arrows '==>', '<==' and '<==>' are not supported; write the constraint that they stand for",
    );
  }
  const found = COMPARISONS.find(({ sign }) => scanner.acceptBytes(sign));
  if (!found) throw scanner.expected("a term, '>=', '=' or '<='");
  return found;
}
