/** Walks from the best model in each turn, and proposes the cheapest assignment of each slice of work. */
import { copyInto, Random, Signs, zeros } from '@regatta/base/assembly';
import { negative, positive } from '@regatta/ir/assembly';
import { Counters } from '../../core/counters';
import { Outcome } from '../goal';
import { Incumbent } from '../incumbent';
import { Merit, Tactic } from '../tactic';
import { Proposals } from './proposals';
import { WeightingWalk } from './weighting-walk';

export class LocalSearch implements Tactic {
  private walk: WeightingWalk | null = null;
  private cheapest: Signs = zeros<i8>(0);

  constructor(
    private readonly counters: Counters,
    private readonly random: Random,
    private readonly incumbent: Incumbent,
    private readonly proposals: Proposals,
    private readonly merit: Merit,
  ) {}

  beginTurn(): f64 {
    if (!this.incumbent.exists || this.proposals.hasFailed) return 0;
    this.walk = this.startWalk();
    return this.merit.nextShare();
  }

  endTurn(): void {
    this.proposals.withdraw();
    this.walk = null;
  }

  run(deadline: f64): Outcome {
    const proposals = this.proposals;
    // No cost is negative.
    if (proposals.bound < 0) return Outcome.Exhausted;
    if (proposals.isPending) return proposals.check(deadline);
    const walk = this.walk!;
    let bound = proposals.bound;
    do {
      if (walk.isWithin(bound)) {
        bound = walk.cost - 1;
        copyInto(this.cheapest, 0, walk.values, 0, walk.values.length);
        this.counters.spend(1 + (walk.values.length >> 6));
      }
      if (bound >= 0) walk.step();
    } while (bound >= 0 && this.counters.ticks < deadline);
    if (bound < proposals.bound) proposals.propose(this.cheapest, bound + 1);
    return Outcome.Again;
  }

  passModel(): void {
    this.merit.hasGained = true;
    this.counters.tally('Local search models');
  }

  private startWalk(): WeightingWalk {
    const formula = this.proposals.formula;
    const values = zeros<i8>(2 * formula.variables.length);
    for (let variable = 0; variable < formula.variables.length; variable++) {
      const sign = this.incumbent.signs[formula.variables.data[variable]];
      values[positive(variable)] = sign;
      values[negative(variable)] = -sign;
    }
    this.cheapest = zeros<i8>(values.length);
    return new WeightingWalk(formula, values, this.random, this.counters);
  }
}
