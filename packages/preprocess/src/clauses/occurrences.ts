import { IntVector } from '@regatta/base';

/** A growable list of clauses for each literal, all in one pool. Adding to a list may move it, and the pool. */
export class Occurrences {
  readonly starts: Int32Array;
  readonly sizes: Int32Array;
  readonly pool: IntVector;
  private readonly capacities: Int32Array;

  /** Starts with room for `counts[literal]` clauses in each list. */
  constructor(counts: Int32Array) {
    this.starts = new Int32Array(counts.length);
    this.sizes = new Int32Array(counts.length);
    this.capacities = counts.slice();
    let total = 0;
    for (let literal = 0; literal < counts.length; literal++) {
      this.starts[literal] = total;
      total += counts[literal];
    }
    // Memory that is reserved and never used costs nothing, unlike the copies of growing.
    this.pool = new IntVector(6 * total);
    this.pool.length = total;
  }

  add(literal: number, clause: number): void {
    const size = this.sizes[literal]++;
    if (size === this.capacities[literal]) this.grow(literal, size);
    this.pool.data[this.starts[literal] + size] = clause;
  }

  isFull(literal: number): boolean {
    return this.sizes[literal] === this.capacities[literal];
  }

  remove(literal: number, clause: number): void {
    const pool = this.pool.data;
    const start = this.starts[literal];
    pool[pool.indexOf(clause, start)] = pool[start + --this.sizes[literal]];
  }

  private grow(literal: number, size: number): void {
    const { pool, starts } = this;
    const capacity = 2 * size + 4;
    pool.reserve(capacity);
    const data = pool.data;
    for (let index = 0; index < size; index++) data[pool.length + index] = data[starts[literal] + index];
    starts[literal] = pool.length;
    pool.length += capacity;
    this.capacities[literal] = capacity;
  }
}
