/**
 * Body literals.
 *
 * Scope: a variable is global if it occurs outside all elements, conditional literals and disjuncts (a
 * guard is outside) or is its part's parameter. Any other is local to each element that it occurs in.
 *
 * Safety: lowering guarantees an order of the literals in which each variable is bound before it is
 * needed, globals by the body and locals by their condition. A *pattern* binds the variables that stand
 * in it alone, as arguments of compounds, or as the one unbound occurrence under `+`, `-`, `negate` and
 * `*` by a non-zero integer; its other variables may be bound later, by any literal. The patterns are:
 * - the arguments of a positive atom, unless its predicate is in `externalPredicates`;
 * - either side of `=`, once the other is bound;
 * - the target of an interval or call, once the rest is bound;
 * - the term of an `=` guard of a positive aggregate but `avg`, once its elements' globals are bound.
 */
import type { Expression, Origin } from './expressions';
import type { Predicate } from './predicates';

export const enum Sign {
  Positive,
  Not,
  NotNot,
}

export type Comparator = '=' | '!=' | '<' | '<=' | '>' | '>=';

export const OPPOSITES: Readonly<Record<Comparator, Comparator>> = {
  '=': '!=',
  '!=': '=',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

export interface Atom {
  readonly predicate: Predicate;
  readonly args: readonly Expression[];
}

export interface AtomLiteral extends Atom {
  readonly kind: 'atom';
  readonly sign: Sign;
}

/** Also stands for `#true` and `#false`, as a comparison of two ground terms. */
export interface Comparison {
  readonly kind: 'comparison';
  readonly comparator: Comparator;
  readonly left: Expression;
  readonly right: Expression;
}

/** `target = low..high` */
export interface Interval {
  readonly kind: 'interval';
  readonly target: Expression;
  readonly low: Expression;
  readonly high: Expression;
  readonly origin?: Origin;
}

/** `target = @name(args)`: holds once for each value that the function returns. */
export interface Call {
  readonly kind: 'call';
  readonly target: Expression;
  readonly name: string;
  readonly args: readonly Expression[];
  readonly origin?: Origin;
}

export type SimpleLiteral = AtomLiteral | Comparison | Interval | Call;

/**
 * Holds if each instance of `condition` that holds has an instance of some alternative that holds.
 * `p(X) : q(X)` has the one alternative `[p(X)]`, and `not p(1,_)` is no alternative under the condition
 * `p(1,V)`. Pools give several alternatives, and intervals give an alternative variables of its own.
 */
export interface ConditionalLiteral {
  readonly kind: 'conditional';
  readonly alternatives: readonly (readonly SimpleLiteral[])[];
  readonly condition: readonly SimpleLiteral[];
}

/** `even` and `odd` are about the sum and take no guards. An `avg` of nothing meets all guards. */
export type AggregateFunction = 'count' | 'sum' | 'sum+' | 'min' | 'max' | 'avg' | 'even' | 'odd';

/** Reads `aggregate comparator term`, so a lower bound has `>=`. */
export interface Guard {
  readonly comparator: Comparator;
  readonly term: Expression;
}

/**
 * Equal tuples count once, and a tuple's first term is its weight. For a multiset, follow the weight
 * with the element's number and all of its local variables.
 */
export interface AggregateElement {
  readonly tuple: readonly Expression[];
  readonly condition: readonly SimpleLiteral[];
}

export interface Aggregate {
  readonly kind: 'aggregate';
  readonly sign: Sign;
  readonly function: AggregateFunction;
  readonly guards: readonly Guard[];
  readonly elements: readonly AggregateElement[];
}

export type Literal = SimpleLiteral | ConditionalLiteral | Aggregate;
