/** Brings weight constraints to the form that is propagated: sums of weighted literals that must reach a bound. */
import { IntVector } from '@regatta/base';
import { FALSE_LITERAL, listCount } from '@regatta/ir';
import type { WeightConstraints } from '@regatta/ir';
import { byFallingWeight, withRoom } from '../containers/arrays';
import type { ClauseStore } from '../core/clause-store';
import type { Trail } from '../core/trail';

export class Inequalities {
  /** The terms of each inequality, the heaviest first, and then a stopper: `FALSE_LITERAL` with weight 0. */
  readonly literals = new IntVector();
  weights = new Float64Array(0);
  /** The first term of each. */
  readonly starts = new IntVector();
  /** By inequality: by how much its literals that are not false outweigh its bound. */
  slacks = new Float64Array(0);

  private readonly newLiterals = new IntVector();
  private newWeights: number[] = [];

  constructor(
    private readonly trail: Trail,
    private readonly store: ClauseStore,
  ) {}

  /** Only at the top level. Each constraint gives an inequality for a true head, and one for a false head. */
  load(constraints: WeightConstraints): void {
    const { starts, weights, heads, bounds } = constraints;
    for (let index = 0; index < listCount(constraints); index++) {
      let total = 0;
      for (let term = starts[index]; term < starts[index + 1]; term++) total += weights[term];
      const bound = Math.max(0, Math.min(bounds[index], total + 1));
      this.addConditional(heads[index], constraints, index, 0, bound);
      this.addConditional(heads[index] ^ 1, constraints, index, 1, total - bound + 1);
    }
  }

  /** If `condition` holds, the literals of a list, negated if `flip` is 1, must weigh `bound`. */
  private addConditional(
    condition: number,
    { starts, items, weights }: WeightConstraints,
    list: number,
    flip: number,
    bound: number,
  ): void {
    const { values } = this.trail;
    if (values[condition] < 0) return;
    let rest = bound;
    for (let term = starts[list]; term < starts[list + 1]; term++) {
      if (values[items[term] ^ flip] > 0) rest -= weights[term];
    }
    if (rest <= 0) return;

    this.newLiterals.clear();
    this.newWeights = [];
    const take = (literal: number, weight: number) => {
      if (values[literal] !== 0) return;
      this.newLiterals.push(literal);
      this.newWeights.push(Math.min(weight, rest));
    };
    take(condition ^ 1, rest);
    for (let term = starts[list]; term < starts[list + 1]; term++) take(items[term] ^ flip, weights[term]);
    this.addNew(rest);
  }

  private addNew(bound: number): void {
    const { newLiterals, newWeights, literals, store } = this;
    if (newWeights.every((weight) => weight === bound)) return store.require(newLiterals);
    const slack = newWeights.reduce((sum, weight) => sum + weight, -bound);
    if (slack < 0) return store.refute();

    this.slacks = withRoom(this.slacks, this.starts.length + 1);
    this.slacks[this.starts.length] = slack;
    this.starts.push(literals.length);
    this.weights = withRoom(this.weights, literals.length + newWeights.length + 1);
    for (const index of byFallingWeight(newWeights, 0, newWeights.length)) {
      if (newWeights[index] > slack) {
        store.require(IntVector.from([newLiterals.data[index]]));
      } else {
        this.weights[literals.length] = newWeights[index];
        literals.push(newLiterals.data[index]);
      }
    }
    literals.push(FALSE_LITERAL);
  }
}
