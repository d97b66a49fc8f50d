/** Every statement is a rule: a head that says what to do with each instance of a body. */
import type { ExternalValue } from '@regatta/ir';
import type { Expression, Origin } from './expressions';
import type { AggregateElement, AggregateFunction, Atom, Guard, Literal, SimpleLiteral } from './literals';

export interface AtomHead extends Atom {
  readonly kind: 'atom';
}

/** A literal to make true, once for each instance of `bindings`: the intervals and calls that were in it. */
export interface Conjunct {
  readonly literal: SimpleLiteral;
  readonly bindings: readonly SimpleLiteral[];
}

/** `p(X) : q(X)` has one conjunct without bindings; only pools and intervals before the colon give more. */
export interface Disjunct {
  readonly conjuncts: readonly Conjunct[];
  readonly condition: readonly SimpleLiteral[];
}

/** No disjunct makes an integrity constraint. */
export interface DisjunctionHead {
  readonly kind: 'disjunction';
  readonly disjuncts: readonly Disjunct[];
}

export const CONSTRAINT: DisjunctionHead = { kind: 'disjunction', disjuncts: [] };

/** Counts where `literal` and `condition` hold. A positive atom may be chosen where `condition` holds. */
export interface HeadElement extends AggregateElement {
  readonly literal: SimpleLiteral;
}

/** A plain choice is a `count` without guards, whose tuples are never looked at. */
export interface AggregateHead {
  readonly kind: 'aggregate';
  readonly function: AggregateFunction;
  readonly guards: readonly Guard[];
  readonly elements: readonly HeadElement[];
}

/** Equal triples of weight, priority and tuple count once in the whole program. To maximise, negate. */
export interface MinimizeHead {
  readonly kind: 'minimize';
  readonly weight: Expression;
  readonly priority: Expression;
  readonly tuple: readonly Expression[];
}

/** Shows a term in the answers where the body holds. */
export interface ShowHead {
  readonly kind: 'show';
  readonly term: Expression;
}

/** Shows or hides an atom wherever the body can hold, whatever holds for its predicate. Showing wins. */
export interface VisibilityHead {
  readonly kind: 'visibility';
  readonly atom: Atom;
  readonly shown: boolean;
}

/** Makes an atom external wherever the body can hold. */
export interface ExternalHead {
  readonly kind: 'external';
  readonly atom: Atom;
  readonly value: ExternalValue;
}

/** Here and in `HeuristicHead`, the atom binds variables as if it were in the body. */
export interface ProjectHead {
  readonly kind: 'project';
  readonly atom: Atom;
}

export interface HeuristicHead {
  readonly kind: 'heuristic';
  readonly atom: Atom;
  readonly bias: Expression;
  readonly priority: Expression;
  /** Evaluates to `level`, `sign`, `factor`, `init`, `true` or `false`. */
  readonly modifier: Expression;
}

export interface EdgeHead {
  readonly kind: 'edge';
  readonly from: Expression;
  readonly to: Expression;
}

export type Head =
  | AtomHead
  | DisjunctionHead
  | AggregateHead
  | MinimizeHead
  | ShowHead
  | VisibilityHead
  | ExternalHead
  | ProjectHead
  | HeuristicHead
  | EdgeHead;

export interface Rule {
  readonly head: Head;
  readonly body: readonly Literal[];
  /** Rules that come from one statement share one origin. */
  readonly origin: Origin;
}
