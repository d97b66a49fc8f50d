/** A priority queue of variables with small keys, lowest first. A variable may be in it only once. */
export class BucketQueue {
  private readonly firsts: Int32Array;
  private readonly nexts: Int32Array;
  /** No variable has a lower key; right after `pop`, the key of the variable that it gave. */
  lowestKey = 0;

  constructor(variableCount: number, keyCount: number) {
    this.firsts = new Int32Array(keyCount);
    this.nexts = new Int32Array(variableCount);
  }

  push(variable: number, key: number): void {
    this.nexts[variable] = this.firsts[key];
    this.firsts[key] = variable;
    if (key < this.lowestKey) this.lowestKey = key;
  }

  /** Gives 0 if the queue is empty. */
  pop(): number {
    const firsts = this.firsts;
    while (firsts[this.lowestKey] === 0 && this.lowestKey < firsts.length - 1) this.lowestKey++;
    const variable = firsts[this.lowestKey];
    firsts[this.lowestKey] = this.nexts[variable];
    return variable;
  }
}
