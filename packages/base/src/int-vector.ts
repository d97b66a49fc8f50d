/** A growable array of 32-bit integers. Hot loops may read `data` directly; growing replaces it. */
export class IntVector {
  data: Int32Array;
  length = 0;

  constructor(capacity = 16) {
    this.data = new Int32Array(capacity);
  }

  static from(values: ArrayLike<number>): IntVector {
    const vector = new IntVector(values.length);
    vector.data.set(values);
    vector.length = values.length;
    return vector;
  }

  push(value: number): void {
    if (this.length === this.data.length) this.reserve(1);
    this.data[this.length++] = value;
  }

  /** Appends `values[start]` up to, but without, `values[end]`. */
  append(values: Int32Array, start: number, end: number): void {
    this.reserve(end - start);
    const data = this.data;
    let length = this.length;
    for (let index = start; index < end; index++) data[length++] = values[index];
    this.length = length;
  }

  pop(): number {
    return this.data[--this.length];
  }

  clear(): void {
    this.length = 0;
  }

  /** Makes room for `extra` more values. */
  reserve(extra: number): void {
    const needed = this.length + extra;
    if (needed <= this.data.length) return;
    const grown = new Int32Array(Math.max(needed, 2 * this.data.length, 8));
    grown.set(this.data);
    this.data = grown;
  }

  /** Sets the length; new places hold `filler`. */
  resize(length: number, filler = 0): void {
    if (length > this.length) {
      this.reserve(length - this.length);
      this.data.fill(filler, this.length, length);
    }
    this.length = length;
  }

  /** The values, without a copy: valid until the next change. */
  view(): Int32Array {
    return this.data.subarray(0, this.length);
  }
}
