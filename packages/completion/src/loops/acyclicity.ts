import { IntVector, type RunContext } from '@regatta/base';
import {
  FALSE_LITERAL,
  NO_COMPONENT,
  TRUE_LITERAL,
  groupByKey,
  negate,
  stronglyConnectedComponents,
  type LoopsBuilder,
  type ProblemBuilder,
} from '@regatta/ir';

/**
 * The arcs of `#edge`, which must form no cycle. They become rules over atoms that are always true, and so have
 * to be founded: a node is cleared once all arcs into it are, and an arc is if it is absent or its source is.
 */
export class AcyclicGraph {
  private readonly sources = new IntVector();
  private readonly targets = new IntVector();
  private readonly conditions = new IntVector();
  private nodeCount = 0;
  private hasNewArcs = false;

  constructor(private readonly builder: ProblemBuilder) {}

  addArc(source: number, target: number, condition: number): void {
    if (source === target) return this.builder.addShortClause(negate(condition));
    if (condition === FALSE_LITERAL) return;
    this.sources.push(source);
    this.targets.push(target);
    this.conditions.push(condition);
    this.nodeCount = Math.max(this.nodeCount, source + 1, target + 1);
    this.hasNewArcs = true;
  }

  /** Loops cannot span steps, so a step that has added arcs states the whole graph again. */
  addLoops(loops: LoopsBuilder, context: RunContext): void {
    if (!this.hasNewArcs) return;
    this.hasNewArcs = false;
    const { nodeCount } = this;
    const sources = this.sources.view();
    const targets = this.targets.view();
    const { componentOf } = stronglyConnectedComponents(groupByKey(nodeCount, sources, targets), context);
    const firstComponent = loops.componentCount;
    const nodeAtoms = componentOf.map((component) =>
      component === NO_COMPONENT ? -1 : loops.addAtom(TRUE_LITERAL, firstComponent + component),
    );
    const incoming = groupByKey(
      nodeCount,
      targets,
      targets.map((_, arc) => arc),
    );

    const arcAtoms = new IntVector();
    for (let node = 0; node < nodeCount; node++) {
      const component = componentOf[node];
      if (component === NO_COMPONENT) continue;
      arcAtoms.clear();
      for (let index = incoming.starts[node]; index < incoming.starts[node + 1]; index++) {
        const arc = incoming.items[index];
        if (componentOf[sources[arc]] !== component) continue;
        arcAtoms.push(this.addArcAtom(loops, arc, nodeAtoms[sources[arc]], firstComponent + component));
      }
      loops.heads.items.push(nodeAtoms[node]);
      for (const arcAtom of arcAtoms.view()) loops.needs.push(arcAtom, 1);
      loops.endSupport(TRUE_LITERAL);
    }
  }

  private addArcAtom(loops: LoopsBuilder, arc: number, sourceAtom: number, component: number): number {
    const atom = loops.addAtom(TRUE_LITERAL, component);
    const absence = negate(this.conditions.data[arc]);
    if (absence !== FALSE_LITERAL) {
      loops.heads.items.push(atom);
      loops.endSupport(absence);
    }
    loops.heads.items.push(atom);
    loops.needs.push(sourceAtom, 1);
    loops.endSupport(TRUE_LITERAL);
    return atom;
  }
}
