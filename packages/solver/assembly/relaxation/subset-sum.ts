/** Whether some of the weights sum to exactly a target, by a bit for each sum that can be reached (Bellman). */
import { Bytes, Ints, release, zeros } from '@regatta/base/assembly';

type Bits = StaticArray<u64>;

export class SubsetSum {
  /** By weight, after `solve` has succeeded. */
  readonly isChosen: Bytes = zeros<u8>(this.weights.length);

  constructor(private readonly weights: Ints) {}

  /** For the weights from `start` up to `end`. Each half reaches its sums apart, which also finds the subset. */
  solve(target: i32, start: i32, end: i32): bool {
    if (target === 0) return true;
    if (end - start === 1) return (this.isChosen[start] = u8(this.weights[start] === target)) === 1;
    const middle = (start + end) >> 1;
    const left = this.sumsUpTo(target, start, middle);
    const right = this.sumsUpTo(target, middle, end);
    const part = meetingOf(left, right, target);
    release(right);
    release(left);
    return part >= 0 && this.solve(part, start, middle) && this.solve(target - part, middle, end);
  }

  private sumsUpTo(target: i32, start: i32, end: i32): Bits {
    const bits = zeros<u64>((target >> 6) + 1);
    bits[0] = 1;
    for (let index = start; index < end; index++) {
      const words = this.weights[index] >> 6;
      const shift = u64(this.weights[index] & 63);
      for (let word = bits.length - 1; word > words; word--)
        bits[word] |= (bits[word - words] << shift) | ((bits[word - words - 1] >> 1) >> (63 - shift));
      if (words < bits.length) bits[words] |= bits[0] << shift;
    }
    return bits;
  }
}

/** A sum of `left` that one of `right` makes up to `target`, or -1. */
function meetingOf(left: Bits, right: Bits, target: i32): i32 {
  for (let word = 0; word < left.length; word++) {
    for (let bits = left[word]; bits !== 0; bits &= bits - 1) {
      const part = (word << 6) + i32(ctz(bits));
      const rest = target - part;
      if (rest >= 0 && (right[rest >> 6] >> u64(rest & 63)) & 1) return part;
    }
  }
  return -1;
}
