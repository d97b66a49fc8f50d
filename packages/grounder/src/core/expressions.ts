/** Terms with variables. They hold no pool, interval, call or named constant: lowering has replaced those. */
import type { Gist, Location, Topic } from '@regatta/base';
import type { Name, Term } from '../terms/term';

/** Where something was written. The texts are asked for only by messages, so they may be getters. */
export interface Origin {
  readonly location: Location;
  /** The construct as the user wrote it, on one line. */
  readonly text: string;
  /** The same, however long it is. */
  readonly wholeText?: string;
  /** Its source line and, below that, a caret under its start; no final newline. */
  readonly excerpt: string;
  /** About the part that the caret marks. */
  gist?(topic: Topic): Gist;
}

/** Variables of one rule are the same if their names are. Each `_` has a name of its own. */
export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
}

/** A function term, or a tuple if the name is empty. */
export interface Compound {
  readonly kind: 'compound';
  readonly name: Name;
  readonly negated: boolean;
  readonly args: readonly Expression[];
}

export type UnaryOperator = 'negate' | 'abs' | 'complement';
export type BinaryOperator = '+' | '-' | '*' | '/' | '\\' | '**' | '&' | '?' | '^';

export interface Operation {
  readonly kind: 'operation';
  readonly operator: UnaryOperator | BinaryOperator;
  readonly args: readonly Expression[];
  /** What a message about an undefined result points at; the rule, if this is absent. */
  readonly origin?: Origin;
}

/** A number here is an interned ground term, not an integer: see `TermStore.integer`. */
export type Expression = Term | Variable | Compound | Operation;
