import type { Integer } from '@regatta/base';
import { addSumConstraint } from '../arithmetic/exact-constraints';
import type { WeightedSum } from '../arithmetic/weighted-sum';
import { LinearSum } from '../linear-sum';
import { TRUE_LITERAL } from '../literals';
import type { ProblemBuilder } from '../problem-builder';

/** A larger at-most-one is better left whole: variable elimination would tear it apart, and counting needs it. */
const LARGEST_PAIRWISE = 4;

/** Adds hard inequalities, each in the form that propagates best. */
export class Inequalities {
  private readonly normal = new LinearSum();

  constructor(private readonly builder: ProblemBuilder) {}

  /** Requires `sum` to be at least `bound`. */
  add(sum: WeightedSum, bound: Integer): void {
    const { builder, normal } = this;
    if (!sum.isSafe || sum.literals.length > LARGEST_PAIRWISE)
      return addSumConstraint(builder, TRUE_LITERAL, sum, bound);
    normal.assign(sum.literals.data, sum.weights.data, sum.literals.length);
    const slack = normal.total() - (Number(bound) - normal.constant);
    const { data, length } = normal.literals;
    const isAtMostOneFalse =
      slack < 2 * normal.leastWeight() && normal.weights.view().every((weight) => weight <= slack);
    if (!isAtMostOneFalse || length === 0) return addSumConstraint(builder, TRUE_LITERAL, sum, bound);
    for (let second = 1; second < length; second++) {
      for (let first = 0; first < second; first++) builder.addShortClause(data[first], data[second]);
    }
  }
}
