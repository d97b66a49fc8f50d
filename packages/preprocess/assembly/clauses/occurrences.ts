import { ampleLength, Ints, IntVector, zeros } from '@regatta/base/assembly';

/** A growable list of clauses for each literal, all in one pool. Adding to a list may move it, and the pool. */
export class Occurrences {
  readonly starts: Ints;
  readonly sizes: Ints;
  readonly pool: IntVector;

  /** Starts with room for `capacities[literal]` clauses in each list. */
  constructor(private readonly capacities: Ints) {
    const starts = (this.starts = zeros<i32>(capacities.length));
    this.sizes = zeros<i32>(capacities.length);
    let total = 0;
    for (let literal = 0; literal < capacities.length; literal++) {
      starts[literal] = total;
      total += capacities[literal];
    }
    this.pool = new IntVector(ampleLength(3 * total));
    this.pool.length = total;
  }

  add(literal: i32, clause: i32): void {
    if (this.isFull(literal)) this.grow(literal);
    this.pool.data[this.starts[literal] + this.sizes[literal]] = clause;
    this.sizes[literal]++;
  }

  isFull(literal: i32): bool {
    return this.sizes[literal] === this.capacities[literal];
  }

  remove(literal: i32, clause: i32): void {
    const pool = this.pool.data;
    const start = this.starts[literal];
    this.sizes[literal]--;
    pool[pool.indexOf(clause, start)] = pool[start + this.sizes[literal]];
  }

  private grow(literal: i32): void {
    const pool = this.pool;
    const capacity = 2 * this.sizes[literal] + 4;
    const start = pool.length;
    pool.reserve(capacity);
    pool.append(pool.data, this.starts[literal], this.starts[literal] + this.sizes[literal]);
    pool.length = start + capacity;
    this.starts[literal] = start;
    this.capacities[literal] = capacity;
  }
}
