import type { Part, PartKind, Semantics } from '../core';
import { allVariables, nestedConjunctions, type NormalRule } from '../schedule/normal-rules';
import type { RuleInstantiator } from './rule-instantiator';

const NO_PARAMETERS: readonly string[] = [];

/** When a rule is grounded: with a part, or, if it speaks of the atoms of all parts, in every slice. */
export type Timing = PartKind | 'always';

/** A rule in the course of grounding. */
export class Statement {
  /** The variable that stands for the step, if the rule mentions it. */
  readonly parameters: readonly string[];
  /** Whether each slice instantiates it afresh, rather than adding the instances that have become possible. */
  readonly repeats: boolean;
  instances = 0;
  milliseconds = 0;
  /** Kept from one slice to the next. */
  instantiator: RuleInstantiator | undefined = undefined;

  constructor(
    readonly rule: NormalRule,
    readonly timing: Timing,
    parameter: Part['parameter'],
    { instantiatesOnce }: Semantics,
  ) {
    const isStepwise = timing !== 'base' && timing !== 'always';
    const mentionsStep = isStepwise && parameter !== undefined && allVariables(rule).includes(parameter);
    this.parameters = mentionsStep ? [parameter] : NO_PARAMETERS;
    this.repeats =
      mentionsStep ||
      timing === 'volatile' ||
      (isStepwise && !instantiatesOnce && nestedConjunctions(rule).length > 0);
  }
}
