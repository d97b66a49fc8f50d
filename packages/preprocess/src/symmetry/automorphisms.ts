/**
 * Looks for an automorphism by singling out a vertex in one partition and its image in another, until the two
 * differ in single vertices alone (Darga, Sakallah and Markov). It never backtracks, so it may miss one.
 */
import { FloatVector, IntVector } from '@regatta/base';
import type { Budget } from './budget';
import { Partition } from './partition';
import type { ProblemGraph } from './problem-graph';

/** The literals that a symmetry moves, each with its image. */
export type Symmetry = ReadonlyMap<number, number>;

const NO_VERTEX = -1;

export class Automorphisms {
  private readonly right: Partition;
  /** The vertices whose cells differ between the partitions; some are listed twice. */
  private readonly differing = new IntVector();
  private readonly mapped = new FloatVector();
  private readonly actual = new FloatVector();

  /** `left` is refined, and shows between calls which vertices may still be symmetric. */
  constructor(
    private readonly graph: ProblemGraph,
    private readonly left: Partition,
    private readonly budget: Budget,
  ) {
    this.right = new Partition(graph, budget, left);
    left.splits.clear();
  }

  /** From now on, finds only symmetries that leave `vertex` in its place. */
  fix(vertex: number): void {
    for (const partition of [this.left, this.right]) {
      partition.single(vertex);
      partition.splits.clear();
    }
  }

  /** A symmetry that maps `from` to `to`, another vertex of its cell. */
  find(from: number, to: number): Symmetry | undefined {
    const symmetry = this.align(from, to) && this.keepsEdges() ? this.movedLiterals() : undefined;
    this.left.undo(0);
    this.right.undo(0);
    return symmetry;
  }

  private align(from: number, to: number): boolean {
    while (this.budget.lasts()) {
      this.left.single(from);
      this.right.single(to);
      if (!this.compare()) return false;
      from = this.firstUnmatched();
      if (from === NO_VERTEX) return true;
      to = this.partnerOf(from);
    }
    return false;
  }

  /** Whether the partitions have the same shape. If so, lists where they differ. */
  private compare(): boolean {
    const { left, right, differing } = this;
    if (left.splits.length !== right.splits.length) return false;
    differing.clear();
    for (let index = 0; index < left.splits.length; index += 2) {
      const cell = left.splits.data[index];
      if (cell !== right.splits.data[index] || left.sizes[cell] !== right.sizes[cell]) return false;
      if (left.splits.data[index + 1] !== right.splits.data[index + 1]) return false;
      for (let place = cell; place < cell + left.sizes[cell]; place++) {
        if (right.cells[left.vertices[place]] !== cell) differing.push(left.vertices[place]);
        if (left.cells[right.vertices[place]] !== cell) differing.push(right.vertices[place]);
      }
      this.budget.ticks += 1 + (left.sizes[cell] >> 1);
    }
    return true;
  }

  /** The lowest vertex that has to move and has no image yet. */
  private firstUnmatched(): number {
    const { cells, sizes } = this.left;
    const { data, length } = this.differing;
    let first = NO_VERTEX;
    for (let index = 0; index < length; index++) {
      if (sizes[cells[data[index]]] > 1 && (first === NO_VERTEX || data[index] < first)) first = data[index];
    }
    return first;
  }

  /** Prefers the image that closes a cycle, and then the lowest, as that tends to move the fewest vertices. */
  private partnerOf(vertex: number): number {
    const { left, right } = this;
    const cell = left.cells[vertex];
    let source = vertex;
    while (right.sizes[right.cells[source]] === 1) source = left.vertices[right.cells[source]];
    if (right.cells[source] === cell) return source;
    return this.differing
      .view()
      .reduce(
        (lowest, other) => (right.cells[other] === cell ? Math.min(lowest, other) : lowest),
        left.cells.length,
      );
  }

  private imageOf(vertex: number): number {
    const cell = this.left.cells[vertex];
    return this.right.cells[vertex] === cell ? vertex : this.right.vertices[cell];
  }

  /** Refinement only compares hashes, so what it suggests is checked edge by edge. */
  private keepsEdges(): boolean {
    const moved = this.differing.view().sort();
    return moved.every((vertex, index) => vertex === moved[index + 1] || this.keepsEdgesOf(vertex));
  }

  private keepsEdgesOf(vertex: number): boolean {
    const { starts, items, labels, weights } = this.graph;
    const { mapped, actual } = this;
    const image = this.imageOf(vertex);
    const degree = starts[vertex + 1] - starts[vertex];
    if (degree !== starts[image + 1] - starts[image]) return false;
    mapped.clear();
    actual.clear();
    for (let offset = 0; offset < degree; offset++) {
      const edge = starts[vertex] + offset;
      const counterpart = starts[image] + offset;
      mapped.push(this.imageOf(items[edge]) * weights.length + labels[edge]);
      actual.push(items[counterpart] * weights.length + labels[counterpart]);
    }
    this.budget.ticks += 8 + 2 * degree;
    const expected = actual.view().sort();
    return mapped
      .view()
      .sort()
      .every((edge, index) => edge === expected[index]);
  }

  private movedLiterals(): Symmetry {
    const literals = this.differing.view().filter((vertex) => vertex < this.graph.literalCount);
    return new Map(Array.from(literals, (literal) => [literal, this.imageOf(literal)]));
  }
}
