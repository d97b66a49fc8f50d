/**
 * A ground logic program as a stream of statements. Atoms are numbered densely from 1; a program
 * literal is an atom or, under default negation, its negative.
 */
import type { ByteWriter, IntVector } from '@regatta/base';
import type { HeuristicModifier } from './heuristic-modifier';

export const enum HeadKind {
  /** No atom makes an integrity constraint, and one atom a normal rule. */
  Disjunction,
  Choice,
}

/** What an external atom is while no rule defines it. `Released` makes it false for good. */
export const enum ExternalValue {
  Free,
  True,
  False,
  Released,
}

/** How programs spell each `ExternalValue`. */
export const EXTERNAL_VALUES = ['free', 'true', 'false', 'release'];

/** The condition of something that holds in every answer set. */
export const ALWAYS = 0;

/** Names of shown symbols. They are asked for late, because most are never printed. */
export interface SymbolNames {
  write(symbol: number, out: ByteWriter): void;
}

/**
 * Receives ground statements. Vectors and arrays are the caller's, and valid only during the call.
 * A step may mention atoms of earlier steps, but defines only its own and still undefined external ones.
 */
export interface GroundSink {
  rule(kind: HeadKind, head: IntVector, body: IntVector): void;
  /** `head` holds if the true literals of `body` weigh at least `bound`. Weights are safe integers, none negative. */
  weightRule(head: number, bound: number, body: IntVector, weights: ArrayLike<number>): void;
  /**
   * Adds to the cost at `priority`, where higher matters more. Weights are safe integers of any sign, the
   * literal `ALWAYS` adds a constant, and no literals still make the priority exist.
   */
  minimize(priority: number, literals: IntVector, weights: ArrayLike<number>): void;
  /** Prints `symbol` when `condition`, a literal or `ALWAYS`, holds. A symbol shown twice prints if either holds. */
  show(symbol: number, condition: number): void;
  external(atom: number, value: ExternalValue): void;
  /** Makes `literal` hold for this step alone. */
  assume(literal: number): void;
  /** Projects answers on `atoms`, with those of other calls, instead of on the shown symbols. */
  project(atoms: IntVector): void;
  heuristic(
    atom: number,
    modifier: HeuristicModifier,
    bias: number,
    priority: number,
    condition: IntVector,
  ): void;
  /** An arc of a graph that must have no cycle. Nodes are numbered from 0. */
  edge(from: number, to: number, condition: IntVector): void;
  /** Ends a step; a program that is not incremental has one. `names` covers every symbol shown so far. */
  endStep(names: SymbolNames): void;
}
