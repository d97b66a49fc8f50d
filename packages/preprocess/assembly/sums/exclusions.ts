import { IntVector } from '@regatta/base/assembly';
import { Grouping, Lists, negate, WeightConstraints } from '@regatta/ir/assembly';
import { ClauseSet } from '../clauses/clause-set';
import { Propagator } from '../techniques/propagator';
import { Limit, limitsOf } from './limits';

/** Finds literals that cannot be true together, by unit propagation and from "at most one" constraints. */
export class Exclusions {
  private readonly propagator: Propagator = new Propagator(this.set);
  private readonly groups: Limit[];
  /** By literal: its groups. */
  private readonly groupsOf: Lists;
  private readonly excluded: IntVector = new IntVector();

  constructor(
    private readonly set: ClauseSet,
    constraints: WeightConstraints,
  ) {
    const groups = (this.groups = limitsOf(constraints).filter((limit: Limit) => limit.most === 1));
    const grouping = new Grouping(set.counts.length);
    while (grouping.nextPass()) {
      for (let group = 0; group < groups.length; group++) {
        const inputs = groups[group].inputs;
        for (let index = 0; index < inputs.length; index++) grouping.add(inputs[index], group);
      }
    }
    this.groupsOf = grouping.lists();
  }

  /**
   * Literals that are false if `literal` is true, maybe with repeats and with itself; none once the budget is spent.
   * Valid until the next call.
   */
  of(literal: i32): IntVector {
    const propagator = this.propagator;
    const excluded = this.excluded;
    excluded.clear();
    if (propagator.values[literal] !== 0 || !this.set.budget.lasts()) return excluded;
    propagator.assume(literal);
    for (let index = 1; index < propagator.trail.length; index++)
      excluded.push(negate(propagator.trail.data[index]));
    propagator.backtrack(0);
    for (let index = this.groupsOf.starts[literal]; index < this.groupsOf.starts[literal + 1]; index++) {
      const inputs = this.groups[this.groupsOf.items[index]].inputs;
      excluded.append(inputs, 0, inputs.length);
    }
    this.set.budget.spend(excluded.length);
    return excluded;
  }
}
