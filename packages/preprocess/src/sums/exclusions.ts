import { negate, type WeightConstraints } from '@regatta/ir';
import type { ClauseSet } from '../clauses/clause-set';
import { Propagator } from '../techniques/propagator';
import { limitsOf } from './limits';

/** Finds literals that cannot be true together, by unit propagation and from "at most one" constraints. */
export class Exclusions {
  private readonly propagator: Propagator;
  private readonly groupsOf = new Map<number, Int32Array[]>();

  constructor(
    private readonly set: ClauseSet,
    constraints: WeightConstraints,
  ) {
    this.propagator = new Propagator(set);
    for (const { inputs } of limitsOf(constraints).filter(({ most }) => most === 1)) {
      for (const literal of inputs) {
        const groups = this.groupsOf.get(literal) ?? [];
        groups.push(inputs);
        this.groupsOf.set(literal, groups);
      }
    }
  }

  /** The wanted literals that are false if `literal` is true; none once the budget is spent. */
  of(literal: number, isWanted: (other: number) => boolean): Set<number> {
    const { trail, values } = this.propagator;
    const { budget } = this.set;
    const excluded = new Set<number>();
    if (values[literal] !== 0 || !budget.lasts()) return excluded;
    const note = (other: number): void => {
      budget.ticks++;
      if (other !== literal && isWanted(other)) excluded.add(other);
    };
    this.propagator.assume(literal);
    for (let index = 1; index < trail.length; index++) note(negate(trail.data[index]));
    this.propagator.backtrack(0);
    for (const group of this.groupsOf.get(literal) ?? []) group.forEach(note);
    return excluded;
  }
}
