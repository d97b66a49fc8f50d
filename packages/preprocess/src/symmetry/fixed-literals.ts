import { IntVector } from '@regatta/base';
import { TRUE_LITERAL, negate } from '@regatta/ir';
import type { Budget } from './budget';
import { Label, type ProblemGraph } from './problem-graph';

/** The literals that symmetry has fixed, and what unit propagation on the graph makes of them. */
export class FixedLiterals {
  isContradictory = false;
  /** By literal: 1 if it is true, -1 if it is false, else 0. */
  readonly values: Int8Array;
  private readonly slacks: Float64Array;
  private readonly heaviest: number;
  private readonly news = new IntVector();

  constructor(
    private readonly graph: ProblemGraph,
    private readonly budget: Budget,
  ) {
    this.values = new Int8Array(graph.literalCount);
    this.slacks = graph.slacks.slice();
    this.heaviest = graph.weights.reduce((most, weight) => Math.max(most, weight));
    for (let vertex = graph.literalCount; vertex < graph.slacks.length; vertex++) this.enforce(vertex);
    this.fix(TRUE_LITERAL);
  }

  fix(literal: number): void {
    const { starts, items, labels, weights } = this.graph;
    this.assign(literal);
    while (this.news.length > 0 && !this.isContradictory) {
      const falsified = negate(this.news.pop());
      for (let edge = starts[falsified]; edge < starts[falsified + 1]; edge++) {
        if (labels[edge] === Label.BinaryClause) this.assign(items[edge]);
        if (labels[edge] < Label.FirstWeighted) continue;
        this.slacks[items[edge]] -= weights[labels[edge]];
        this.enforce(items[edge]);
      }
    }
  }

  private enforce(constraint: number): void {
    const { starts, items, labels, weights, clausesEnd } = this.graph;
    const slack = this.slacks[constraint];
    if (slack < 0) this.isContradictory = true;
    if (slack >= (constraint < clausesEnd ? 1 : this.heaviest) || !this.budget.lasts()) return;
    this.budget.ticks += starts[constraint + 1] - starts[constraint];
    for (let edge = starts[constraint]; edge < starts[constraint + 1]; edge++) {
      if (weights[labels[edge]] > Math.max(slack, 0) && this.values[items[edge]] === 0)
        this.assign(items[edge]);
    }
  }

  private assign(literal: number): void {
    if (this.values[literal] < 0) this.isContradictory = true;
    if (this.values[literal] !== 0) return;
    this.values[literal] = 1;
    this.values[negate(literal)] = -1;
    this.news.push(literal);
  }
}
