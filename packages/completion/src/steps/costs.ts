import { FloatVector, IntVector } from '@regatta/base';
import type { CostScale, CostTerms, ProblemBuilder } from '@regatta/ir';

/** The minimize statements of all steps so far, in solver literals. */
export class Costs {
  private readonly byPriority = new Map<number, CostTerms>();

  add(
    priority: number,
    { literals, weights }: CostTerms,
    literalOf: (programLiteral: number) => number,
  ): void {
    const terms = this.byPriority.get(priority) ?? { literals: new IntVector(), weights: new FloatVector() };
    this.byPriority.set(priority, terms);
    for (const literal of literals.view()) terms.literals.push(literalOf(literal));
    terms.weights.append(weights.data, 0, weights.length);
  }

  encode(builder: ProblemBuilder): CostScale {
    return [...this.byPriority]
      .sort(([first], [second]) => second - first)
      .map(([, { literals, weights }]) => ({
        offset: BigInt(builder.addObjectiveLevel(literals.data, weights.data, literals.length)),
        units: [1n],
      }));
  }
}
