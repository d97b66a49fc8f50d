import { Ints, zeros } from '@regatta/base/assembly';

/** A priority queue of variables with small keys, lowest first. A variable may be in it only once. */
export class BucketQueue {
  private readonly firsts: Ints;
  private readonly nexts: Ints;
  /** No variable has a lower key; right after `pop`, the key of the variable that it gave. */
  lowestKey: i32 = 0;

  constructor(variableCount: i32, keyCount: i32) {
    this.firsts = zeros<i32>(keyCount);
    this.nexts = zeros<i32>(variableCount);
  }

  push(variable: i32, key: i32): void {
    this.nexts[variable] = this.firsts[key];
    this.firsts[key] = variable;
    if (key < this.lowestKey) this.lowestKey = key;
  }

  /** Gives 0 if the queue is empty. */
  pop(): i32 {
    const firsts = this.firsts;
    while (firsts[this.lowestKey] === 0 && this.lowestKey < firsts.length - 1) this.lowestKey++;
    const variable = firsts[this.lowestKey];
    firsts[this.lowestKey] = this.nexts[variable];
    return variable;
  }
}
