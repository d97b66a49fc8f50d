import type { NestedTest } from '../aggregates/nested-test';
import type { CoreProgram } from '../core';
import type { NestedLiteral } from '../core/traversal';
import type { JoinContext } from '../join/goals';
import type { Output } from '../output/output';
import type { Visibility } from '../output/visibility';
import type { AtomBase } from '../store/atom-base';
import type { ExternalFunctions } from '../terms/term-value';
import type { Breaches } from './breaches';
import type { ChoiceMerger } from './choice-merger';
import type { Diagnostics } from './diagnostics';
import type { Externals } from './externals';
import type { Objective } from './objective';

/** A slice is one pass over the rules: over the base, or for one step. */
export interface Slice {
  /** Counts the slices. */
  number: number;
  /** The step's number, as a term. */
  readonly step: Int32Array;
  /** The literal that the rule at hand depends on: the step's own atom if the rule is volatile, or `ALWAYS`. */
  guard: number;
}

/** What the instantiation of all rules shares. */
export interface Workspace extends JoinContext {
  readonly program: CoreProgram;
  readonly atoms: AtomBase;
  readonly output: Output;
  readonly choices: ChoiceMerger;
  readonly externals: Externals;
  readonly objective: Objective;
  readonly visibility: Visibility;
  readonly diagnostics: Diagnostics;
  readonly slice: Slice;
  /** By the `globals` of the rules that share them. */
  readonly sharedTests: WeakMap<object, Map<NestedLiteral, NestedTest>>;
  readonly functions: ExternalFunctions | undefined;
  readonly breaches?: Breaches;
  /** Whether disjunctions are shifted into normal rules. */
  readonly shifts: boolean;
}
