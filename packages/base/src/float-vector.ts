/** A growable array of doubles, such as weights. Hot loops may read `data` directly; growing replaces it. */
export class FloatVector {
  data: Float64Array;
  length = 0;

  constructor(capacity = 8) {
    this.data = new Float64Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.data.length) this.reserve(1);
    this.data[this.length++] = value;
  }

  /** Appends `values[start]` up to, but without, `values[end]`. */
  append(values: ArrayLike<number>, start: number, end: number): void {
    this.reserve(end - start);
    const data = this.data;
    let length = this.length;
    for (let index = start; index < end; index++) data[length++] = values[index];
    this.length = length;
  }

  clear(): void {
    this.length = 0;
  }

  /** Makes room for `extra` more values. */
  reserve(extra: number): void {
    const needed = this.length + extra;
    if (needed <= this.data.length) return;
    const grown = new Float64Array(Math.max(needed, 2 * this.data.length, 8));
    grown.set(this.data);
    this.data = grown;
  }

  /** The values, without a copy: valid until the next change. */
  view(): Float64Array {
    return this.data.subarray(0, this.length);
  }
}
