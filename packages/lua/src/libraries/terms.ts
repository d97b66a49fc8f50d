/** What the two dialects' libraries of terms have in common. */
import { compareTerms, termOfValue, TermWriter } from '@regatta/grounder';
import type { HostFunction } from '../interpreter/machine';
import type { Stack } from '../interpreter/stack';

const internedAt = (stack: Stack, index: number) => termOfValue(stack.terms, stack.termAt(index));

export const isIdentifier = (name: string) => /^_*[a-z][\w']*$/.test(name);

/** -1, 0 or 1, by the order of terms. */
export const compare: HostFunction = (stack) => [
  Math.sign(compareTerms(stack.terms, internedAt(stack, 1), internedAt(stack, 2))),
];

export function textIn(dialect: 3 | 5): HostFunction {
  return (stack) => [new TermWriter(stack.terms, dialect).text(internedAt(stack, 1))];
}
