/** Finds where a program derives an atom, from the heads of its rules alone. */
import type { Atom, CoreProgram, Expression, Head, Origin, Predicate } from '../core';
import { isGround, positiveAtoms } from '../core/traversal';
import { type Term, TermKind } from '../terms/term';
import type { TermStore } from '../terms/term-store';

function atomsOf(head: Head): Atom[] {
  switch (head.kind) {
    case 'atom':
      return [head];
    case 'external':
      return [head.atom];
    case 'aggregate':
      return positiveAtoms(head.elements.map(({ literal }) => literal));
    case 'disjunction':
      return positiveAtoms(
        head.disjuncts.flatMap(({ conjuncts }) => conjuncts.map(({ literal }) => literal)),
      );
    default:
      return [];
  }
}

function mayBe(expression: Expression, term: Term, terms: TermStore): boolean {
  if (typeof expression === 'number') return expression === term;
  if (expression.kind !== 'compound') return true;
  const { name, args } = expression;
  return (
    terms.kind(term) === TermKind.Function &&
    terms.name(term) === name &&
    terms.arity(term) === args.length &&
    args.every((arg, index) => mayBe(arg, terms.arg(term, index), terms))
  );
}

/** The first statement that has the very atom in its head, or else the first whose head may become it. */
export function derivationOf(
  { parts, terms }: CoreProgram,
  predicate: Predicate,
  values: readonly Term[],
): Origin | undefined {
  let possible: Origin | undefined;
  for (const { facts, rules } of parts) {
    for (const { head, origin } of [...facts.negated, ...rules]) {
      for (const atom of atomsOf(head)) {
        if (atom.predicate !== predicate) continue;
        if (!atom.args.every((arg, index) => mayBe(arg, values[index], terms))) continue;
        if (isGround(atom)) return origin;
        possible ??= origin;
      }
    }
  }
  return possible;
}
