import type { Comparator } from '../core';
import { isSmall, type Term, TermKind } from './term';
import type { TermStore } from './term-store';

const CONSTANT_RANK = TermKind.Integer + 0.5;

/**
 * The total order of terms: the infimum, integers, constants, strings, terms with arguments, the supremum.
 * Function terms sort by sign, then arity, then name, then arguments.
 */
export function compareTerms(terms: TermStore, left: Term, right: Term): number {
  while (left !== right) {
    if (isSmall(left | right)) return left < right ? -1 : 1;
    const rank = rankOf(terms, left);
    if (rank !== rankOf(terms, right)) return rank < rankOf(terms, right) ? -1 : 1;
    if (rank === TermKind.Integer) return terms.value(left) < terms.value(right) ? -1 : 1;
    if (terms.isNegated(left) !== terms.isNegated(right)) return terms.isNegated(left) ? 1 : -1;
    if (terms.arity(left) !== terms.arity(right)) return terms.arity(left) - terms.arity(right);
    if (terms.name(left) !== terms.name(right))
      return terms.names.compare(terms.name(left), terms.name(right));
    // Interned terms differ exactly where their numbers do, so the first such argument decides.
    let index = 0;
    while (terms.arg(left, index) === terms.arg(right, index)) index++;
    left = terms.arg(left, index);
    right = terms.arg(right, index);
  }
  return 0;
}

function rankOf(terms: TermStore, term: Term): number {
  const kind = terms.kind(term);
  return kind === TermKind.Function && terms.arity(term) === 0 ? CONSTANT_RANK : kind;
}

/** Whether two things whose comparison gave `order` are related by `comparator`. */
export function satisfies(order: number, comparator: Comparator): boolean {
  switch (comparator) {
    case '=':
      return order === 0;
    case '!=':
      return order !== 0;
    case '<':
      return order < 0;
    case '<=':
      return order <= 0;
    case '>':
      return order > 0;
    case '>=':
      return order >= 0;
  }
}
