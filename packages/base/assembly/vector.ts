import { ampleLength, copyInto, sliceOf, uncleared } from './arrays';

/** A growable array of numbers. Hot loops may read `data` directly; growing replaces it. */
export class Vector<T extends number> {
  data: StaticArray<T>;
  length: i32 = 0;

  constructor(capacity: i32 = 8) {
    this.data = uncleared<T>(capacity);
  }

  @inline push(value: T): void {
    if (this.length === this.data.length) this.grow(1);
    this.data[this.length++] = value;
  }

  /** Appends `values[start]` up to, but without, `values[end]`. */
  append(values: StaticArray<T>, start: i32, end: i32): void {
    this.reserve(end - start);
    const data = this.data;
    let length = this.length;
    for (let index = start; index < end; index++) data[length++] = values[index];
    this.length = length;
  }

  appendAll(other: Vector<T>): void {
    this.append(other.data, 0, other.length);
  }

  pop(): T {
    return this.data[--this.length];
  }

  last(): T {
    return this.data[this.length - 1];
  }

  includes(value: T): bool {
    for (let index = 0; index < this.length; index++) if (this.data[index] === value) return true;
    return false;
  }

  clear(): void {
    this.length = 0;
  }

  /** Makes room for `extra` more values. */
  @inline reserve(extra: i32): void {
    if (extra > this.data.length - this.length) this.grow(extra);
  }

  /** Sets the length; new places hold `filler`. */
  resize(length: i32, filler: T): void {
    while (this.length < length) this.push(filler);
    this.length = length;
  }

  toArray(): StaticArray<T> {
    return sliceOf(this.data, 0, this.length);
  }

  private grow(extra: i32): void {
    const grown = uncleared<T>(ampleLength(this.length + extra));
    copyInto(grown, 0, this.data, 0, this.length);
    this.data = grown;
  }
}

export class IntVector extends Vector<i32> {
  static of(value: i32): IntVector {
    const vector = new IntVector();
    vector.push(value);
    return vector;
  }
}

export class FloatVector extends Vector<f64> {}
