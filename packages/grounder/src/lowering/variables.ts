import type { Expression, Variable } from '../core';
import { visitExpressions } from '../schedule/traversal';

/** The occurrences of variables in `roots`, from left to right. */
export function occurrencesIn(roots: readonly Expression[]): Variable[] {
  const found: Variable[] = [];
  visitExpressions(roots, (expression) => {
    if (typeof expression !== 'number' && expression.kind === 'variable') found.push(expression);
  });
  return found;
}

export const isAnonymous = ({ name }: Variable) => /^_\d/.test(name);
