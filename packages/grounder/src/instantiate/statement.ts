import type { Atom, Part, PartKind, Semantics } from '../core';
import { isGround, positiveAtoms } from '../core/traversal';
import {
  allVariables,
  nestedConjunctions,
  type NormalRule,
  visitDependencies,
} from '../schedule/normal-rules';
import type { AtomBase } from '../store/atom-base';
import { type Progress, RuleInstantiator } from './rule-instantiator';
import type { Scope } from './scope';

const NO_PARAMETERS: readonly string[] = [];

/** When a rule is grounded: with a part, or, if it speaks of the atoms of all parts, in every slice. */
export type Timing = PartKind | 'always';

/** Where a rule of a named part was left. The two counts are of the atoms that it, and its aggregates, could see. */
interface Bookmark {
  readonly progress: Progress | undefined;
  readonly atomCount: number;
  readonly nestedCount: number;
}

function countOf(atom: Atom, atoms: AtomBase): number {
  return isGround(atom) ? Number(atoms.isDerived(atom)) : atoms.relationOf(atom.predicate).table.count;
}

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
  private bookmark: Bookmark | undefined = undefined;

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

  /** Goes on from the bookmark, unless an aggregate has grown: then every instance is new. */
  start(scope: Scope): RuleInstantiator {
    const { bookmark } = this;
    const instantiator = new RuleInstantiator(scope);
    if (bookmark?.progress && bookmark.nestedCount === this.nestedCount(scope.workspace.atoms))
      instantiator.resume(bookmark.progress);
    return instantiator;
  }

  /** Lets the joins go, since they were planned for the rules around it, which may be others next time. */
  suspend(atoms: AtomBase): void {
    const { instantiator, bookmark } = this;
    this.bookmark = {
      progress: instantiator?.progress() ?? bookmark?.progress,
      atomCount: this.atomCount(atoms),
      nestedCount: this.nestedCount(atoms),
    };
    this.instantiator = undefined;
  }

  hasNews(atoms: AtomBase): boolean {
    return !this.bookmark || this.bookmark.atomCount !== this.atomCount(atoms);
  }

  private atomCount(atoms: AtomBase): number {
    let count = 0;
    visitDependencies(this.rule, (atom) => (count += countOf(atom, atoms)));
    return count;
  }

  private nestedCount(atoms: AtomBase): number {
    const nested = positiveAtoms(nestedConjunctions(this.rule).flat());
    return nested.reduce((sum, atom) => sum + countOf(atom, atoms), 0);
  }
}
