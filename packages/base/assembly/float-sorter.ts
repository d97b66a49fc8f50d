import { Floats } from './arrays';
import { IntVector } from './vector';

/** A stable merge sort of indices by the numbers that they point to. */
export class FloatSorter {
  readonly indices: IntVector = new IntVector();
  private readonly leftHalf: IntVector = new IntVector();

  /** Sorts `indices`, the lowest key first. */
  sortRising(keys: Floats): void {
    this.sortRange(keys, 1, 0, this.indices.length);
  }

  /** The indices from `start` up to `end`, the highest key first. Valid until the next sort. */
  byFallingKey(keys: Floats, start: i32, end: i32): IntVector {
    this.indices.clear();
    for (let index = start; index < end; index++) this.indices.push(index);
    this.sortRange(keys, -1, 0, end - start);
    return this.indices;
  }

  private sortRange(keys: Floats, sign: f64, start: i32, end: i32): void {
    if (end - start < 2) return;
    const middle = (start + end) >> 1;
    this.sortRange(keys, sign, start, middle);
    this.sortRange(keys, sign, middle, end);
    const indices = this.indices.data;
    if (sign * keys[indices[middle - 1]] <= sign * keys[indices[middle]]) return;

    this.leftHalf.clear();
    this.leftHalf.append(indices, start, middle);
    const leftHalf = this.leftHalf.data;
    for (let place = start, left = 0, right = middle; place < right; place++) {
      const takesRight = right < end && sign * keys[indices[right]] < sign * keys[leftHalf[left]];
      indices[place] = takesRight ? indices[right++] : leftHalf[left++];
    }
  }
}
