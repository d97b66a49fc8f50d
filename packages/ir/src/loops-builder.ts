import { FloatVector, IntVector } from '@regatta/base';
import { ListsBuilder, WeightedListsBuilder } from './lists-builder';
import type { Loops } from './problem';

/** Makes `Loops`. For a support, push its heads, needs and extras, and then end it. */
export class LoopsBuilder {
  /** One more than the highest component so far. */
  componentCount = 0;
  readonly atomLiterals = new IntVector();
  readonly supportLiterals = new IntVector();
  readonly heads = new ListsBuilder();
  readonly needs = new WeightedListsBuilder();
  readonly extras = new WeightedListsBuilder();
  private readonly atomComponents = new IntVector();
  private readonly bounds = new FloatVector();
  private readonly isDisjunctive = new IntVector();

  /** Returns the number of the new loop atom. */
  addAtom(literal: number, component: number): number {
    this.componentCount = Math.max(this.componentCount, component + 1);
    this.atomLiterals.push(literal);
    this.atomComponents.push(component);
    return this.atomLiterals.length - 1;
  }

  endSupport(literal: number, bound = 0, isDisjunctive = false): void {
    this.supportLiterals.push(literal);
    this.bounds.push(bound);
    this.isDisjunctive.push(isDisjunctive ? 1 : 0);
    this.heads.endList();
    this.needs.endList();
    this.extras.endList();
  }

  build(): Loops {
    return {
      atomLiterals: this.atomLiterals.view(),
      atomComponents: this.atomComponents.view(),
      supportLiterals: this.supportLiterals.view(),
      supportHeads: this.heads.build(),
      supportNeeds: this.needs.build(),
      supportExtras: this.extras.build(),
      supportBounds: this.bounds.view(),
      supportIsDisjunctive: new Uint8Array(this.isDisjunctive.view()),
    };
  }
}

/** The loop structure of a problem that has none. */
export function noLoops(): Loops {
  return new LoopsBuilder().build();
}
