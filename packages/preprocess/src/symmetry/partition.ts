import { IntVector } from '@regatta/base';
import { groupByKey } from '@regatta/ir';
import type { Budget } from './budget';
import type { ProblemGraph } from './problem-graph';

/** A vertex and its key fit one double, which sorts natively. */
export const MOST_VERTICES = 2 ** 23;
const KEY_MASK = 2 ** 30 - 1;

/**
 * The vertices in cells whose members all look alike from every cell (colour refinement). A cell is a range of
 * `vertices`, named by its start; names depend on the graph's shape alone, so two partitions can be compared.
 */
export class Partition {
  readonly vertices: Int32Array;
  /** By vertex. */
  readonly cells: Int32Array;
  /** By cell. */
  readonly sizes: Int32Array;
  /** Pairs of a new cell and the one that it was split from, in order. */
  readonly splits = new IntVector();
  private readonly places: Int32Array;
  /** Cells whose neighbours may have to be split. */
  private readonly waiting = new IntVector();
  private readonly isWaiting: Uint8Array;
  /** By vertex: a hash of its edges into the splitting cell, or 0 without any. */
  private readonly keys: Int32Array;
  /** By cell: how many members have a key. They are moved to its end. */
  private readonly hits: Int32Array;
  private readonly hitVertices = new IntVector();
  private readonly hitCells = new IntVector();
  private readonly sorted: Float64Array;

  /** Starts with the cells of `other`, or with the colours, which are yet to be refined. */
  constructor(
    private readonly graph: ProblemGraph,
    private readonly budget: Budget,
    other?: Partition,
  ) {
    const count = graph.colours.length;
    this.vertices = other?.vertices.slice() ?? new Int32Array(count);
    this.cells = other?.cells.slice() ?? new Int32Array(count);
    this.sizes = other?.sizes.slice() ?? new Int32Array(count);
    this.places = other?.places.slice() ?? new Int32Array(count);
    this.isWaiting = new Uint8Array(count);
    this.keys = new Int32Array(count);
    this.hits = new Int32Array(count);
    this.sorted = new Float64Array(count);
    if (!other) this.separateColours();
  }

  /** Gives a vertex a cell of its own, and refines. */
  single(vertex: number): void {
    const cell = this.cells[vertex];
    const last = cell + this.sizes[cell] - 1;
    if (last === cell) return;
    this.move(vertex, last);
    this.splitOff(cell, last, last + 1);
    this.schedule(last);
    this.refine();
  }

  refine(): void {
    const { waiting, hitCells } = this;
    for (let next = 0; next < waiting.length; next++) {
      const cell = waiting.data[next];
      this.isWaiting[cell] = 0;
      this.hitNeighbours(cell);
      this.gatherHits();
      if (hitCells.length > 1) hitCells.view().sort();
      while (hitCells.length > 0) this.split(hitCells.pop());
    }
    waiting.clear();
  }

  /** Takes back the splits after the first `length` numbers. */
  undo(length: number): void {
    const { splits, sizes, cells, vertices } = this;
    while (splits.length > length) {
      const parent = splits.pop();
      const cell = splits.pop();
      for (let place = cell; place < cell + sizes[cell]; place++) cells[vertices[place]] = parent;
      sizes[parent] += sizes[cell];
    }
  }

  private separateColours(): void {
    const { colours } = this.graph;
    const { starts, items } = groupByKey(
      colours.length + 4,
      colours,
      colours.map((_, vertex) => vertex),
    );
    this.vertices.set(items);
    for (let place = 0; place < items.length; place++) {
      const cell = starts[colours[items[place]]];
      this.places[items[place]] = place;
      this.cells[items[place]] = cell;
      this.sizes[cell]++;
      this.schedule(cell);
    }
  }

  private hitNeighbours(cell: number): void {
    const { starts, items, labels } = this.graph;
    const { keys, vertices, hitVertices } = this;
    for (let place = cell, end = cell + this.sizes[cell]; place < end; place++) {
      const vertex = vertices[place];
      this.budget.ticks += 1 + ((starts[vertex + 1] - starts[vertex]) >> 1);
      for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
        const neighbour = items[edge];
        if (keys[neighbour] === 0) hitVertices.push(neighbour);
        // Squaring keeps different labels from summing alike, and the lowest bit marks the key as set.
        const spread = Math.imul(labels[edge] + 1, 0x9e3779b1);
        keys[neighbour] = ((keys[neighbour] + (Math.imul(spread, spread >>> 11) << 1)) & KEY_MASK) | 1;
      }
    }
  }

  private gatherHits(): void {
    const { hitVertices, hits, sizes, cells } = this;
    while (hitVertices.length > 0) {
      const vertex = hitVertices.pop();
      const cell = cells[vertex];
      if (sizes[cell] === 1) {
        this.keys[vertex] = 0;
        continue;
      }
      if (hits[cell]++ === 0) this.hitCells.push(cell);
      this.move(vertex, cell + sizes[cell] - hits[cell]);
    }
  }

  /** Splits a cell by the keys of its members. All pieces but the largest are enough to refine others with (Hopcroft). */
  private split(cell: number): void {
    const { keys, vertices, sizes, splits } = this;
    const end = cell + sizes[cell];
    const firstHit = end - this.hits[cell];
    this.hits[cell] = 0;
    this.sortByKey(firstHit, end);
    const firstSplit = splits.length;
    for (let place = end - 1, pieceEnd = end; place >= firstHit; place--) {
      if (place > cell && keys[vertices[place]] !== keys[vertices[place - 1]]) {
        this.splitOff(cell, place, pieceEnd);
        pieceEnd = place;
      }
      keys[vertices[place]] = 0;
    }

    let largest = cell;
    for (let index = firstSplit; index < splits.length && this.isWaiting[cell] === 0; index += 2) {
      if (sizes[splits.data[index]] > sizes[largest]) largest = splits.data[index];
    }
    if (largest !== cell) this.schedule(cell);
    for (let index = firstSplit; index < splits.length; index += 2) {
      if (splits.data[index] !== largest) this.schedule(splits.data[index]);
    }
  }

  private sortByKey(start: number, end: number): void {
    const { keys, vertices, sorted } = this;
    let place = start + 1;
    while (place < end && keys[vertices[place - 1]] <= keys[vertices[place]]) place++;
    this.budget.ticks += 2 + end - start;
    if (place === end) return;
    for (place = start; place < end; place++)
      sorted[place] = keys[vertices[place]] * MOST_VERTICES + vertices[place];
    sorted.subarray(start, end).sort();
    for (place = start; place < end; place++) {
      vertices[place] = sorted[place] - Math.floor(sorted[place] / MOST_VERTICES) * MOST_VERTICES;
      this.places[vertices[place]] = place;
    }
    this.budget.ticks += 4 + 2 * (end - start);
  }

  private splitOff(cell: number, start: number, end: number): void {
    for (let place = start; place < end; place++) this.cells[this.vertices[place]] = start;
    this.sizes[start] = end - start;
    this.sizes[cell] -= end - start;
    this.splits.push(start);
    this.splits.push(cell);
  }

  private schedule(cell: number): void {
    if (this.isWaiting[cell] === 0) this.waiting.push(cell);
    this.isWaiting[cell] = 1;
  }

  private move(vertex: number, place: number): void {
    const { vertices, places } = this;
    const displaced = vertices[place];
    vertices[places[vertex]] = displaced;
    places[displaced] = places[vertex];
    vertices[place] = vertex;
    places[vertex] = place;
  }
}
