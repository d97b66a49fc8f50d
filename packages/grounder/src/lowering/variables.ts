/** Where the variables of core literals and rules are. */
import type { Expression, Head, Literal, SimpleLiteral, Variable } from '../core';

/** Adds the occurrences of variables in `roots` to `found`, from left to right. */
export function variablesIn(roots: readonly Expression[], found: Variable[] = []): Variable[] {
  const pending = roots.toReversed();
  for (let next; (next = pending.pop()) !== undefined;) {
    if (typeof next === 'number') continue;
    if (next.kind === 'variable') found.push(next);
    else for (let index = next.args.length - 1; index >= 0; index--) pending.push(next.args[index]);
  }
  return found;
}

export const namesIn = (roots: readonly Expression[]) => variablesIn(roots).map(({ name }) => name);

export const isAnonymous = ({ name }: Variable) => /^_\d/.test(name);

export function expressionsOf(literal: SimpleLiteral): readonly Expression[] {
  switch (literal.kind) {
    case 'atom':
      return literal.args;
    case 'comparison':
      return [literal.left, literal.right];
    case 'interval':
      return [literal.target, literal.low, literal.high];
    case 'call':
      return [literal.target, ...literal.args];
  }
}

/** The expressions of a body literal whose variables are global. */
export function outerExpressions(literal: Literal): readonly Expression[] {
  if (literal.kind === 'conditional') return [];
  return literal.kind === 'aggregate' ? literal.guards.map(({ term }) => term) : expressionsOf(literal);
}

/** The expressions of a head whose variables are global. */
export function headExpressions(head: Head): readonly Expression[] {
  switch (head.kind) {
    case 'atom':
      return head.args;
    case 'disjunction':
      return [];
    case 'aggregate':
      return head.guards.map(({ term }) => term);
    case 'minimize':
      return [head.weight, head.priority, ...head.tuple];
    case 'show':
      return [head.term];
    case 'heuristic':
      return [...head.atom.args, head.bias, head.priority, head.modifier];
    case 'edge':
      return [head.from, head.to];
    default:
      return head.atom.args;
  }
}
