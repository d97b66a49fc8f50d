import {
  WeightedSum,
  addSumObjective,
  type CostScale,
  type CostTerms,
  type ProblemBuilder,
} from '@regatta/ir';

/** The minimize statements of all steps so far, in solver literals. */
export class Costs {
  private readonly byPriority = new Map<number, WeightedSum>();

  add(
    priority: number,
    { literals, weights }: CostTerms,
    literalOf: (programLiteral: number) => number,
  ): void {
    const sum = this.byPriority.get(priority) ?? new WeightedSum();
    this.byPriority.set(priority, sum);
    for (let index = 0; index < literals.length; index++)
      sum.add(literalOf(literals.data[index]), weights.data[index]);
  }

  clear(): void {
    this.byPriority.clear();
  }

  encode(builder: ProblemBuilder): CostScale {
    return [...this.byPriority]
      .sort(([first], [second]) => second - first)
      .map(([, sum]) => addSumObjective(builder, sum));
  }
}
