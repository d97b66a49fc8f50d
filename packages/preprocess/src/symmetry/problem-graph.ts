import { FloatVector, IntVector } from '@regatta/base';
import {
  FALSE_LITERAL,
  TRUE_LITERAL,
  listCount,
  type Lists,
  type Problem,
  type WeightedLists,
} from '@regatta/ir';

/** The labels of edges. Those from `FirstWeighted` on stand for a weight as well. */
export const enum Label {
  Negation,
  BinaryClause,
  /** From a constraint to its head, and from a loop atom, a support or an arc to its literal. */
  Literal,
  /** From a support to its heads, and from an arc to its target. */
  Head,
  Source,
  /** From a clause to its literals; the weight is 1. */
  FirstWeighted,
}

/**
 * A coloured graph with labelled edges whose automorphisms are symmetries of a problem. The first vertices are
 * the literals; the others are its longer clauses, weight constraints, objective levels, loop atoms and supports,
 * and the nodes and arcs of `#edge`.
 */
export interface ProblemGraph extends Lists {
  readonly labels: Int32Array;
  readonly colours: Int32Array;
  readonly literalCount: number;
  /** The vertices from `literalCount` up to this one are the clauses. */
  readonly clausesEnd: number;
  /** By label. */
  readonly weights: readonly number[];
  /** By vertex: how much weight a constraint can do without; `Infinity` unless it always has to hold. */
  readonly slacks: Float64Array;
}

export function graphOf(problem: Problem): ProblemGraph {
  const builder = new GraphBuilder(problem);
  builder.addClauses();
  const clausesEnd = builder.colours.length;
  builder.addSums();
  builder.addLoops();
  builder.addArcs();
  return { ...builder.build(), clausesEnd };
}

/** Whether the variable of `literal` has any edge but that between its two literals. */
export function occurs({ starts }: ProblemGraph, literal: number): boolean {
  return starts[(literal | 1) + 1] - starts[literal & ~1] > 2;
}

class GraphBuilder {
  readonly colours = new IntVector();
  private readonly slacks = new FloatVector();
  /** Triples of two vertices and a label. */
  private readonly edges: IntVector;
  private readonly colourNames = new Map<string, number>();
  private readonly weights = [0, 0, 0, 0, 0, 1];
  private readonly weightLabels = new Map([[1, Label.FirstWeighted]]);

  constructor(private readonly problem: Problem) {
    this.edges = new IntVector(3 * (problem.clauses.length + problem.variableCount));
    this.addVertex(this.colourOf('true'));
    this.addVertex(this.colourOf('false'));
    const colour = this.colourOf('literal');
    for (let variable = 1; variable < problem.variableCount; variable++) {
      this.addEdge(this.addVertex(colour), this.addVertex(colour), Label.Negation);
    }
    this.addEdge(TRUE_LITERAL, FALSE_LITERAL, Label.Negation);
  }

  addClauses(): void {
    const { clauses } = this.problem;
    const colour = this.colourOf('clause');
    for (let start = 0; start < clauses.length; start += clauses[start] + 1) {
      const size = clauses[start];
      if (size === 2) {
        this.addEdge(clauses[start + 1], clauses[start + 2], Label.BinaryClause);
        continue;
      }
      const vertex = this.addVertex(colour, size - 1);
      for (let index = start + 1; index <= start + size; index++)
        this.addEdge(vertex, clauses[index], Label.FirstWeighted);
    }
  }

  addSums(): void {
    const { weightConstraints, objective } = this.problem;
    const { heads, bounds, starts, weights } = weightConstraints;
    for (let index = 0; index < heads.length; index++) {
      const slack = weights
        .subarray(starts[index], starts[index + 1])
        .reduce((sum, weight) => sum + weight, -bounds[index]);
      const vertex = this.addVertex(
        this.colourOf(`sum ${bounds[index]}`),
        heads[index] === TRUE_LITERAL ? slack : Infinity,
      );
      this.addEdge(vertex, heads[index], Label.Literal);
      this.addTerms(vertex, weightConstraints, index, 0);
    }
    for (let level = 0; level < listCount(objective); level++) {
      this.addTerms(this.addVertex(this.colourOf(`level ${level}`)), objective, level, 0);
    }
  }

  addLoops(): void {
    const { loops } = this.problem;
    const firstAtom = this.colours.length;
    for (const literal of loops.atomLiterals)
      this.addEdge(this.addVertex(this.colourOf('atom')), literal, Label.Literal);
    const { starts, items } = loops.supportHeads;
    loops.supportLiterals.forEach((literal, index) => {
      const vertex = this.addVertex(
        this.colourOf(`support ${loops.supportBounds[index]} ${loops.supportIsDisjunctive[index]}`),
      );
      this.addEdge(vertex, literal, Label.Literal);
      for (let place = starts[index]; place < starts[index + 1]; place++)
        this.addEdge(vertex, firstAtom + items[place], Label.Head);
      this.addTerms(vertex, loops.supportNeeds, index, firstAtom);
      this.addTerms(vertex, loops.supportExtras, index, 0);
    });
  }

  addArcs(): void {
    const { nodeCount, sources, targets, literals } = this.problem.arcs;
    // A node without arcs gets no vertex, as all of those would be symmetric to no purpose.
    const vertices = new Int32Array(nodeCount);
    const vertexOf = (node: number) => (vertices[node] ||= this.addVertex(this.colourOf('node')));
    literals.forEach((literal, arc) => {
      const vertex = this.addVertex(this.colourOf('arc'));
      this.addEdge(vertex, literal, Label.Literal);
      this.addEdge(vertex, vertexOf(sources[arc]), Label.Source);
      this.addEdge(vertex, vertexOf(targets[arc]), Label.Head);
    });
  }

  build(): Omit<ProblemGraph, 'clausesEnd'> {
    const edges = this.edges.view();
    const starts = countEnds(edges, this.colours.length);
    const items = new Int32Array(starts[this.colours.length]);
    const labels = new Int32Array(items.length);
    const graph = {
      starts,
      items,
      labels,
      colours: this.colours.view(),
      literalCount: 2 * this.problem.variableCount,
      weights: this.weights,
      slacks: this.slacks.view(),
    };
    for (let edge = edges.length - 3; edge >= 0; edge -= 3) {
      for (let side = 0; side < 2; side++) {
        const place = --starts[edges[edge + side]];
        items[place] = edges[edge + 1 - side];
        labels[place] = edges[edge + 2];
      }
    }
    return graph;
  }

  private addTerms(
    vertex: number,
    { starts, items, weights }: WeightedLists,
    list: number,
    firstVertex: number,
  ): void {
    for (let place = starts[list]; place < starts[list + 1]; place++) {
      const label = this.weightLabels.get(weights[place]) ?? this.weights.push(weights[place]) - 1;
      this.weightLabels.set(weights[place], label);
      this.addEdge(vertex, firstVertex + items[place], label);
    }
  }

  private colourOf(name: string): number {
    const colour = this.colourNames.get(name) ?? this.colourNames.size;
    this.colourNames.set(name, colour);
    return colour;
  }

  private addVertex(colour: number, slack = Infinity): number {
    this.colours.push(colour);
    this.slacks.push(slack);
    return this.colours.length - 1;
  }

  private addEdge(first: number, second: number, label: number): void {
    this.edges.push(first);
    this.edges.push(second);
    this.edges.push(label);
  }
}

/** By vertex: where its list of neighbours ends. */
function countEnds(edges: Int32Array, vertexCount: number): Int32Array {
  const ends = new Int32Array(vertexCount + 1);
  for (let edge = 0; edge < edges.length; edge += 3) {
    ends[edges[edge]]++;
    ends[edges[edge + 1]]++;
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) ends[vertex + 1] += ends[vertex];
  return ends;
}
