import { IntVector, type RunContext } from '@regatta/base';
import {
  FALSE_LITERAL,
  NO_COMPONENT,
  groupByKey,
  negate,
  noArcs,
  stronglyConnectedComponents,
  type Arcs,
  type ProblemBuilder,
} from '@regatta/ir';

/** The arcs of `#edge` in all steps so far. */
export class ArcTable {
  private readonly sources = new IntVector();
  private readonly targets = new IntVector();
  private readonly literals = new IntVector();
  private nodeCount = 0;
  private hasNewArcs = false;

  constructor(private readonly builder: ProblemBuilder) {}

  add(source: number, target: number, literal: number): void {
    if (source === target) return this.builder.addShortClause(negate(literal));
    if (literal === FALSE_LITERAL) return;
    this.sources.push(source);
    this.targets.push(target);
    this.literals.push(literal);
    this.nodeCount = Math.max(this.nodeCount, source + 1, target + 1);
    this.hasNewArcs = true;
  }

  /** Those that lie on a cycle. A new arc can put old ones there, so a step that has any states them all again. */
  endStep(context: RunContext): Arcs {
    if (!this.hasNewArcs) return noArcs();
    this.hasNewArcs = false;
    const { nodeCount } = this;
    const sources = this.sources.view();
    const targets = this.targets.view();
    const { componentOf } = stronglyConnectedComponents(groupByKey(nodeCount, sources, targets), context);
    const kept = { sources: new IntVector(), targets: new IntVector(), literals: new IntVector() };
    for (let arc = 0; arc < sources.length; arc++) {
      const component = componentOf[sources[arc]];
      if (component === NO_COMPONENT || component !== componentOf[targets[arc]]) continue;
      kept.sources.push(sources[arc]);
      kept.targets.push(targets[arc]);
      kept.literals.push(this.literals.data[arc]);
    }
    return {
      nodeCount,
      sources: kept.sources.view(),
      targets: kept.targets.view(),
      literals: kept.literals.view(),
    };
  }
}
