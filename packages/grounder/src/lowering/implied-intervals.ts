/**
 * In dialect 5, comparisons that keep a variable between two integers make it safe. Only integers lie between
 * integers, so the interval that they imply can be added to the body or condition, where it binds the variable.
 */
import type { Expression, Head, Interval, Literal, Operation, Rule, SimpleLiteral } from '../core';
import {
  areTerms,
  outerExpressions,
  positiveAtoms,
  variable,
  variablesIn,
  visitExpressions,
} from '../core/traversal';
import type { TermStore } from '../terms/term-store';
import { rangesFrom } from './bound-propagation';
import { type Inequality, inequalitiesOf } from './inequalities';
import type { SafetyCheck } from './safety';
import { ownExpressions, scopeOf } from './scopes';
import { isMadeUp } from './term-lowering';

/** `rule` with the intervals that its comparisons imply for the variables that no atom binds. */
export function withImpliedIntervals(rule: Rule, terms: TermStore, safety: SafetyCheck): Rule {
  const intervalsFor = (
    literals: readonly Literal[],
    given: readonly Inequality[],
    settled: readonly string[],
  ): Interval[] => {
    const bound = new Set(
      settled.concat(positiveAtoms(literals).flatMap(({ args }) => safety.boundBy(args))),
    );
    const isOpen = (name: string) => !bound.has(name) && !isMadeUp(name);
    const compared = literals.flatMap((literal) =>
      literal.kind === 'comparison' || literal.kind === 'interval' ? outerExpressions(literal) : [],
    );
    // With `X < n+1` and no value for `n`, there is no instance, and grounding will say why.
    const hole = undefinedOperationIn(compared);
    if (hole)
      return [...new Set(variablesIn(compared))].filter(isOpen).map((name) => interval(name, hole, hole));
    const own = literals.flatMap((literal) => inequalitiesOf(literal, terms));
    return [...rangesFrom(own.length > 0 ? given.concat(own) : [])]
      .filter(([name]) => isOpen(name))
      .map(([name, { low, high }]) => interval(name, terms.integer(low), terms.integer(high)));
  };
  const globals = variablesIn(ownExpressions(scopeOf(rule, true)));
  const ofBody = rule.body.flatMap((literal) => inequalitiesOf(literal, terms));
  const extend: Extension = (part, also = []) => ({
    ...part,
    condition: part.condition.concat(intervalsFor(part.condition.concat(also), ofBody, globals)),
  });
  return {
    ...rule,
    head: extendedHead(rule.head, extend),
    body: rule.body
      .map((literal) => extendedLiteral(literal, extend))
      .concat(intervalsFor(rule.body, [], [])),
  };
}

function interval(name: string, low: Expression, high: Expression): Interval {
  return { kind: 'interval', target: variable(name), low, high };
}

/** Lowering has folded every operation on ground terms that has a value. */
function undefinedOperationIn(roots: readonly Expression[]): Operation | undefined {
  let found: Operation | undefined;
  visitExpressions(roots, (each) => {
    if (typeof each !== 'number' && each.kind === 'operation' && areTerms(each.args)) found ??= each;
  });
  return found;
}

/** Adds intervals to the condition of a part, which matters only where `also` holds as well. */
type Extension = <Part extends { readonly condition: readonly SimpleLiteral[] }>(
  part: Part,
  also?: readonly SimpleLiteral[],
) => Part;

function extendedHead(head: Head, extend: Extension): Head {
  if (head.kind === 'disjunction') return { ...head, disjuncts: head.disjuncts.map((each) => extend(each)) };
  if (head.kind !== 'aggregate') return head;
  const elements = head.elements.map((each) =>
    extend(each, each.literal.kind === 'atom' ? [] : [each.literal]),
  );
  return { ...head, elements };
}

function extendedLiteral(literal: Literal, extend: Extension): Literal {
  if (literal.kind === 'conditional') return extend(literal);
  if (literal.kind !== 'aggregate') return literal;
  return { ...literal, elements: literal.elements.map((each) => extend(each)) };
}
