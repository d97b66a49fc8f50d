/** The core language: what both dialects are lowered to, and all that the instantiator knows. */
import { IntVector } from '@regatta/base';
import type { Term } from '../terms/term';
import type { TermStore } from '../terms/term-store';
import type { Predicate, PredicateTable } from './predicates';
import type { Rule } from './rules';
import { areTerms } from './traversal';

/** Ground facts, without an object for each. Repeats do no harm. */
export class FactList {
  /** For each fact, its predicate's id and then its arguments. */
  readonly data = new IntVector();
  /** The classically negated ones once more, with their places, at which an explanation may point. */
  readonly negated: Rule[] = [];

  /** Adds the fact whose arguments start at `args[start]`. */
  add(predicate: Predicate, args: ArrayLike<Term>, start = 0): void {
    this.data.push(predicate.id);
    for (let index = 0; index < predicate.arity; index++) this.data.push(args[start + index]);
  }

  /** Adds the rule if it is a ground fact, and tells whether it was. */
  tryAdd(rule: Rule): boolean {
    const { head, body } = rule;
    if (body.length > 0 || head.kind !== 'atom' || !areTerms(head.args)) return false;
    this.add(head.predicate, head.args);
    if (head.predicate.negated) this.negated.push(rule);
    return true;
  }
}

export type PartKind =
  /** Grounded once, first. */
  | 'base'
  /** Grounded for the steps 1, 2, … */
  | 'cumulative'
  /** As `cumulative`, but in force for its own step alone. */
  | 'volatile'
  /** Grounded for the steps 0, 1, …, with the atom `query(step)` true during that step alone. */
  | 'check';

/** A program may have many parts of one kind. */
export interface Part {
  readonly kind: PartKind;
  /** The name of the variable that stands for the step number in the part's rules. */
  readonly parameter?: string;
  readonly rules: readonly Rule[];
  readonly facts: FactList;
}

/** The points on which the dialects give one core program different meanings. */
export interface Semantics {
  /** Undefined arithmetic is an error, or drops the instance with a note. Overflow is always an error. */
  readonly undefinedIsError: boolean;
  /** `negate` turns `f(x)` into `-f(x)` instead of being undefined. */
  readonly negatesSymbols: boolean;
  /** A negative cost counts, as a positive one, where its body does not hold. */
  readonly costsAreNonNegative: boolean;
  /** A negative weight in a recursive aggregate counts on the opposite literal, as in lparse. */
  readonly flipsNegativeWeights: boolean;
  /** A rule that does not mention the step is never instantiated twice, even if its aggregates have grown. */
  readonly instantiatesOnce: boolean;
}

export const SEMANTICS: Readonly<Record<3 | 5, Semantics>> = {
  3: {
    undefinedIsError: true,
    negatesSymbols: false,
    costsAreNonNegative: true,
    flipsNegativeWeights: true,
    instantiatesOnce: true,
  },
  5: {
    undefinedIsError: false,
    negatesSymbols: true,
    costsAreNonNegative: false,
    flipsNegativeWeights: false,
    instantiatesOnce: false,
  },
};

export interface CoreProgram {
  /** The syntax that the ground program is written in. Meaning comes from `semantics` alone. */
  readonly dialect: 3 | 5;
  readonly semantics: Semantics;
  readonly terms: TermStore;
  readonly predicates: PredicateTable;
  readonly parts: readonly Part[];
  /**
   * Steps start at 1 for `iclingo` and at 0 for `incmode`. Any other program has only base parts; with `named`,
   * they are grounded on request, and the program grows.
   */
  readonly stepping: 'none' | 'iclingo' | 'incmode' | 'named';
  /** Whether the atoms of a predicate that `visibility` does not list are shown. */
  readonly showsByDefault: boolean;
  readonly visibility: ReadonlyMap<Predicate, boolean>;
  /** Predicates of which every atom is external. Their literals bind nothing. */
  readonly externalPredicates: ReadonlySet<Predicate>;
}
