/** One syntax tree for both dialects. It records what was written; what that means is the lowering's business. */
import type { Span } from './source';

export type Dialect = 3 | 5;

/** Byte offsets in the file of the enclosing statement. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

export type UnaryOperator = '-' | '~' | 'abs';
export type BinaryOperator = '+' | '-' | '*' | '/' | '\\' | '**' | '&' | '?' | '^';

/** `p(1;2)` in dialect 5 is a pool of `arguments`, (`p(1)`; `p(2)`); in dialect 3 it is `p` of a `bare` pool. */
export type PoolStyle = 'bare' | 'parenthesised' | 'arguments';

/** Every term keeps its subterms in `args`, so that one loop can walk them all. */
export type Term = Extent & { readonly args: readonly Term[] } & (
    | { readonly kind: 'integer'; readonly value: number }
    | { readonly kind: 'string'; readonly value: string }
    | { readonly kind: 'infimum' | 'supremum' | 'anonymous' | 'interval' }
    | { readonly kind: 'variable'; readonly name: string }
    /** A constant has no arguments, and a tuple has the empty name. */
    | { readonly kind: 'function'; readonly name: string }
    /** `@name(…)` */
    | { readonly kind: 'call'; readonly name: string }
    | { readonly kind: 'unary'; readonly operator: UnaryOperator }
    | { readonly kind: 'binary'; readonly operator: BinaryOperator }
    | { readonly kind: 'pool'; readonly style: PoolStyle }
  );

export type FunctionTerm = Term & { readonly kind: 'function' };

export type Relation = '=' | '!=' | '<' | '<=' | '>' | '>=';

/** How many times `not` stands before a literal. */
export type Negations = 0 | 1 | 2;

export interface AtomLiteral extends Extent {
  readonly kind: 'atom';
  readonly negations: Negations;
  /** A named function, under any classical negation and pooling of arguments. */
  readonly atom: Term;
}

/** `terms[0] relations[0] terms[1] …`: dialect 5 may chain comparisons. */
export interface Comparison extends Extent {
  readonly kind: 'comparison';
  readonly negations: Negations;
  readonly terms: readonly Term[];
  readonly relations: readonly Relation[];
}

/** Dialect 3's `X = t` and `s := t`, which bind from right to left only. */
export interface Assignment extends Extent {
  readonly kind: 'assignment';
  readonly target: Term;
  readonly value: Term;
}

export interface Truth extends Extent {
  readonly kind: 'truth';
  readonly value: boolean;
}

export type Literal = AtomLiteral | Comparison | Assignment | Truth;

/** A part of an aggregate, a disjunction or an optimisation statement. */
export interface Element extends Extent {
  /** The terms of a dialect 5 element; in dialect 3 the weight, if one is written. */
  readonly tuple: readonly Term[];
  readonly priority?: Term;
  /** Absent in dialect 5's body aggregates over tuples and its optimisation statements. */
  readonly literal?: Literal;
  readonly condition: readonly Literal[];
}

export interface ConditionalLiteral extends Extent {
  readonly kind: 'conditional';
  readonly literal: Literal;
  readonly condition: readonly Literal[];
}

export type AggregateFunction = 'count' | 'sum' | 'sum+' | 'min' | 'max' | 'avg' | 'even' | 'odd';

/** What an aggregate ranges over: distinct literals `{…}`, weighted literals `[…]`, or distinct tuples. */
export type Collection = 'set' | 'multiset' | 'tuples';

/** Reads "aggregate relation term", whichever side it was written on. */
export interface Guard {
  readonly relation: Relation;
  readonly term: Term;
}

export interface Aggregate extends Extent {
  readonly kind: 'aggregate';
  readonly negations: Negations;
  readonly function: AggregateFunction;
  /** Whether the function's name was written out. */
  readonly named: boolean;
  readonly collection: Collection;
  readonly elements: readonly Element[];
  readonly guards: readonly Guard[];
}

export interface Disjunction extends Extent {
  readonly kind: 'disjunction';
  readonly elements: readonly ConditionalLiteral[];
}

export type Head = Literal | Disjunction | Aggregate;
export type BodyLiteral = Literal | ConditionalLiteral | Aggregate;
export type Body = readonly BodyLiteral[];

export interface Signature {
  readonly name: string;
  readonly arity: number;
  /** Classical negation. */
  readonly negated: boolean;
}

export type StatementContent =
  /** A run of ground facts and normal rules, in the form that `visitPlain` reads. */
  | { readonly kind: 'plain'; readonly code: Int32Array }
  | { readonly kind: 'rule'; readonly head?: Head; readonly body: Body }
  /** `:~ body. [weight@priority, terms]`, with the weight first in the tuple. */
  | { readonly kind: 'weak'; readonly body: Body; readonly tuple: readonly Term[]; readonly priority?: Term }
  | {
      readonly kind: 'optimize';
      readonly maximize: boolean;
      readonly collection: Collection;
      readonly elements: readonly Element[];
    }
  | { readonly kind: 'compute'; readonly elements: readonly Element[] }
  /** `#show` or `#hide` of a predicate, or of everything. */
  | { readonly kind: 'visibility'; readonly shown: boolean; readonly signature?: Signature }
  /** Dialect 3's `#show` or `#hide` of the atoms that match a pattern. */
  | { readonly kind: 'atom-visibility'; readonly shown: boolean; readonly atom: Term; readonly body: Body }
  | { readonly kind: 'show-term'; readonly term: Term; readonly body: Body }
  | { readonly kind: 'const'; readonly name: string; readonly value: Term; readonly override: boolean }
  | { readonly kind: 'domain'; readonly atoms: readonly Term[] }
  | { readonly kind: 'external'; readonly atom: Term; readonly body: Body; readonly value?: Term }
  | { readonly kind: 'external-predicate' | 'project-predicate' | 'defined'; readonly signature: Signature }
  | { readonly kind: 'project'; readonly atom: Term; readonly body: Body }
  | {
      readonly kind: 'heuristic';
      readonly atom: Term;
      readonly body: Body;
      readonly bias: Term;
      readonly priority?: Term;
      readonly modifier: Term;
    }
  | { readonly kind: 'edge'; readonly arcs: readonly (readonly [Term, Term])[]; readonly body: Body }
  /** `#program name(parameters)`, and `#base`, `#cumulative` or `#volatile` by those names. */
  | { readonly kind: 'part'; readonly name: string; readonly parameters: readonly string[] }
  /** `#include "path"`. In a parsed program, the statements of the file stand in its place. */
  | { readonly kind: 'include'; readonly path: string }
  | { readonly kind: 'incmode' }
  /** The code starts on the line of the statement. */
  | { readonly kind: 'script'; readonly code: string };

export type Statement = Span & StatementContent;
export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };
