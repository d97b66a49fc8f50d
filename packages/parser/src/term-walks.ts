/** Walks over terms. They keep their own stacks, because a term may be nested deeper than the call stack allows. */

import type { Aggregate, Literal, Term } from './ast';

interface Tree<Node> {
  readonly args: readonly Node[];
}

/** Computes a result for each subterm from those of its arguments, left to right, and gives that of the root. */
export function foldTerm<Node extends Tree<Node>, Result>(
  root: Node,
  combine: (term: Node, args: Result[]) => Result,
): Result {
  if (root.args.length === 0) return combine(root, []);
  const path = [root];
  const results: Result[][] = [[]];
  for (;;) {
    const term = path[path.length - 1];
    const args = results[results.length - 1];
    if (args.length < term.args.length) {
      const next = term.args[args.length];
      if (next.args.length === 0) args.push(combine(next, []));
      else {
        path.push(next);
        results.push([]);
      }
      continue;
    }
    const result = combine(term, args);
    path.pop();
    results.pop();
    if (path.length === 0) return result;
    results[results.length - 1].push(result);
  }
}

/** Visits the subterms in the order they were written. Where `visit` returns false, the arguments are skipped. */
export function walkTerm<Node extends Tree<Node>>(root: Node, visit: (term: Node) => boolean | void): void {
  const pending = [root];
  for (let term; (term = pending.pop());) {
    if (visit(term) === false) continue;
    for (let index = term.args.length - 1; index >= 0; index--) pending.push(term.args[index]);
  }
}

/** The terms of a literal; of an aggregate, those outside its elements. */
export function termsOf(literal: Literal | Aggregate): readonly Term[] {
  switch (literal.kind) {
    case 'atom':
      return [literal.atom];
    case 'comparison':
      return literal.terms;
    case 'assignment':
      return [literal.target, literal.value];
    case 'aggregate':
      return literal.guards.map(({ term }) => term);
    default:
      return [];
  }
}

/** A pool that only dialect 3 has: `;` between two terms, without parentheses of their own. */
export const isBarePool = (term: Term) => term.kind === 'pool' && term.style === 'bare';

/** Whether dialect 5 would split this term of dialect 3 into several lists of arguments. */
export function isSplit({ kind, args }: Term): boolean {
  return (kind === 'function' || kind === 'call') && args.length > 1 && args.some(isBarePool);
}
