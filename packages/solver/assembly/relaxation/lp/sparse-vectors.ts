import { Floats, FloatVector, IntVector } from '@regatta/base/assembly';

/** A growing series of sparse vectors: push a vector's entries, then end it. */
export class SparseVectors {
  readonly starts: IntVector = IntVector.of(0);
  readonly indices: IntVector = new IntVector();
  readonly values: FloatVector = new FloatVector();

  get count(): i32 {
    return this.starts.length - 1;
  }

  startOf(vector: i32): i32 {
    return this.starts.data[vector];
  }

  endOf(vector: i32): i32 {
    return this.starts.data[vector + 1];
  }

  sizeOf(vector: i32): i32 {
    return this.endOf(vector) - this.startOf(vector);
  }

  clear(): void {
    this.starts.length = 1;
    this.indices.length = this.values.length = 0;
  }

  @inline push(index: i32, value: f64): void {
    this.indices.push(index);
    this.values.push(value);
  }

  end(): void {
    this.starts.push(this.indices.length);
  }

  @inline dot(vector: i32, dense: Floats): f64 {
    const indices = this.indices.data;
    const values = this.values.data;
    let sum: f64 = 0;
    for (let entry = this.startOf(vector), end = this.endOf(vector); entry < end; entry++)
      sum += values[entry] * dense[indices[entry]];
    return sum;
  }

  /** Returns the number of entries. */
  @inline addTo(dense: Floats, vector: i32, factor: f64): i32 {
    const indices = this.indices.data;
    const values = this.values.data;
    const start = this.startOf(vector);
    const end = this.endOf(vector);
    for (let entry = start; entry < end; entry++) {
      const index = indices[entry];
      dense[index] += factor * values[entry];
    }
    return end - start;
  }

  /** Fills `target` with a vector for each index below `indexCount`. */
  transposeInto(target: SparseVectors, indexCount: i32): void {
    const indices = this.indices.data;
    const entryCount = this.indices.length;
    target.clear();
    target.starts.resize(indexCount + 2, 0);
    target.indices.resize(entryCount, 0);
    target.values.resize(entryCount, 0);
    const starts = target.starts.data;
    for (let entry = 0; entry < entryCount; entry++) starts[indices[entry] + 2]++;
    for (let index = 0; index < indexCount; index++) starts[index + 2] += starts[index + 1];
    for (let vector = 0; vector < this.count; vector++) {
      for (let entry = this.startOf(vector), end = this.endOf(vector); entry < end; entry++) {
        const place = starts[indices[entry] + 1]++;
        target.indices.data[place] = vector;
        target.values.data[place] = this.values.data[entry];
      }
    }
    target.starts.pop();
  }
}
