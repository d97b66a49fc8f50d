import type { Expression, Head, Literal, Rule, SimpleLiteral } from '../core';
import { allOuterExpressions, headExpressions, isNested, outerExpressions } from '../core/traversal';

/** A rule, or a part of one that may have variables of its own. */
export interface Scope {
  /** What may bind the scope's variables. */
  readonly literals: readonly Literal[];
  /** What only uses them. */
  readonly terms: readonly Expression[];
  readonly inner: readonly Scope[];
}

/** `alternativesBind` says whether the literal before a colon in a body can bind variables of its own. */
export function scopeOf({ head, body }: Rule, alternativesBind: boolean): Scope {
  const inner = headScopes(head).concat(
    body.filter(isNested).flatMap((literal) => literalScopes(literal, alternativesBind)),
  );
  return { literals: body, terms: headExpressions(head), inner };
}

const leaf = (literals: readonly SimpleLiteral[], terms: readonly Expression[]): Scope => ({
  literals,
  terms,
  inner: [],
});

function headScopes(head: Head): Scope[] {
  if (head.kind === 'aggregate') {
    return head.elements.map(({ tuple, literal, condition }) =>
      leaf(condition, outerExpressions(literal).concat(tuple)),
    );
  }
  if (head.kind !== 'disjunction') return [];
  return head.disjuncts.map(({ conjuncts, condition }) => ({
    literals: condition,
    terms: [],
    inner: conjuncts.map(({ literal, bindings }) => leaf(bindings, outerExpressions(literal))),
  }));
}

export function literalScopes(literal: Literal, alternativesBind: boolean): Scope[] {
  if (literal.kind === 'aggregate')
    return literal.elements.map(({ tuple, condition }) => leaf(condition, tuple));
  if (literal.kind !== 'conditional') return [];
  const inner = literal.alternatives.map((alternative) =>
    alternativesBind ? leaf(alternative, []) : leaf([], alternative.flatMap(outerExpressions)),
  );
  return [{ literals: literal.condition, terms: [], inner }];
}

/** The expressions of a scope, without those of the scopes within it. */
export function ownExpressions({ literals, terms }: Scope): Expression[] {
  return allOuterExpressions(literals, terms.slice());
}

export function allExpressions(scope: Scope): Expression[] {
  return ownExpressions(scope).concat(scope.inner.flatMap(allExpressions));
}
