/**
 * What the solver searches: plain data in typed arrays, so that lanes can read one copy in shared
 * memory. An incremental run is a series of problems, each adding to those before it.
 */
import type { HeuristicModifier } from './heuristic-modifier';

/** Many lists in one array: list `i` is `items[starts[i]]` up to, but without, `items[starts[i + 1]]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** Lists with a weight for each item. Weights are positive integers, and a list's total is a safe integer. */
export interface WeightedLists extends Lists {
  readonly weights: Float64Array;
}

/**
 * Constraint `i` says that `heads[i]` is true exactly when the true literals of list `i` weigh at least
 * `bounds[i]`; a plain inequality has the head `TRUE_LITERAL`. A list holds a variable once, never its head's.
 */
export interface WeightConstraints extends WeightedLists {
  readonly heads: Int32Array;
  readonly bounds: Float64Array;
}

/**
 * The atoms on positive loops, and the rules that can support them. Both are numbered from 0 in each
 * problem: a loop never spans steps. Clauses already say that a true atom needs a support whose literal is true.
 */
export interface Loops {
  /** Several atoms may share a literal. */
  readonly atomLiterals: Int32Array;
  /** The strongly connected component of each atom, numbered from 0. */
  readonly atomComponents: Int32Array;
  /** True exactly when the body holds and, in a disjunction, no head atom outside `supportHeads` does. */
  readonly supportLiterals: Int32Array;
  /** The loop atoms that each support derives, all of one component. */
  readonly supportHeads: Lists;
  /** The loop atoms of that same component in the support's positive body, each once. */
  readonly supportNeeds: WeightedLists;
  /** The other literals of a weight body; empty for a plain body. */
  readonly supportExtras: WeightedLists;
  /** The weight that needs and extras must reach; 0 for a plain body, which requires all its needs. */
  readonly supportBounds: Float64Array;
  /** 1 where the heads are a disjunction. Their component has head cycles, and needs a minimality check. */
  readonly supportIsDisjunctive: Uint8Array;
}

/** Arc `i` is present when `literals[i]` is true, and the present arcs must form no cycle. Its ends differ. */
export interface Arcs {
  readonly nodeCount: number;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly literals: Int32Array;
}

/** A `#heuristic` statement, in force while `condition` is true. */
export interface HeuristicHint {
  readonly literal: number;
  readonly modifier: HeuristicModifier;
  readonly bias: number;
  readonly priority: number;
  readonly condition: number;
}

export interface Problem {
  /** All variables so far, variable 0 and those of earlier steps included. */
  readonly variableCount: number;
  /** `Role` bits for each of them. */
  readonly roles: Uint8Array;

  // These four add to the earlier steps.
  /** Each clause as its length and then its literals, with no constant and no variable twice. May be empty. */
  readonly clauses: Int32Array;
  readonly weightConstraints: WeightConstraints;
  readonly loops: Loops;
  readonly hints: readonly HeuristicHint[];

  /** If there are any, they replace those of the earlier steps, and include them. */
  readonly arcs: Arcs;

  // A program has these two. They may hold constants and repeats, and only steer the search.
  /** The literal of each atom so far, or a negative number where an atom has none yet. */
  readonly atoms?: Int32Array;
  /** The literals of the atoms in this step's disjunctions. */
  readonly disjuncts?: Int32Array;

  // These four replace those of the earlier steps.
  readonly assumptions: Int32Array;
  /** A sum to minimise for each level, most significant first. A level holds a variable once, and no constant. */
  readonly objective: WeightedLists;
  /** The literal of each shown symbol: what consequences are about. May hold constants and repeats. */
  readonly shown: Int32Array;
  /** The literals that tell answers apart under projection. May hold constants and repeats. */
  readonly projection: Int32Array;
}

export function noLoops(): Loops {
  const none = new Int32Array();
  const lists = { starts: Int32Array.of(0), items: none };
  const weighted = { ...lists, weights: new Float64Array() };
  return {
    atomLiterals: none,
    atomComponents: none,
    supportLiterals: none,
    supportHeads: lists,
    supportNeeds: weighted,
    supportExtras: weighted,
    supportBounds: new Float64Array(),
    supportIsDisjunctive: new Uint8Array(),
  };
}

export function noArcs(): Arcs {
  const none = new Int32Array(0);
  return { nodeCount: 0, sources: none, targets: none, literals: none };
}

export function listCount(lists: Lists): number {
  return lists.starts.length - 1;
}
