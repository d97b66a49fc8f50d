import { zeros } from '@regatta/base/assembly';

const LOW_HALF: u64 = 0xffff_ffff;

/** Sums of products in 128 bits. One product is at hand at a time, since most rows repeat one coefficient. */
export class WideSums {
  /** Each sum's low word, and then its high one. */
  private readonly words: StaticArray<u64>;
  private low: u64 = 0;
  private high: u64 = 0;

  constructor(count: i32) {
    this.words = zeros<u64>(2 * count);
  }

  clear(): void {
    this.words.fill(0);
  }

  /** Takes `first * second * 2 ** shift` to hand, for a shift below 64. */
  multiply(first: i64, second: i64, shift: i64): void {
    const left = u64(abs(first));
    const right = u64(abs(second));
    const inner = (left >> 32) * (right & LOW_HALF) + (((left & LOW_HALF) * (right & LOW_HALF)) >> 32);
    const outer = (left & LOW_HALF) * (right >> 32) + (inner & LOW_HALF);
    const high = (left >> 32) * (right >> 32) + (inner >> 32) + (outer >> 32);
    const low = left * right;
    this.high = (high << shift) | ((low >> 1) >> (63 - shift));
    this.low = low << shift;
    if (first < 0 === second < 0) return;
    this.high = ~this.high + u64(this.low === 0);
    this.low = -this.low;
  }

  @inline addTo(sum: i32): void {
    const words = this.words;
    const low = (words[2 * sum] += this.low);
    words[2 * sum + 1] += this.high + u64(low < this.low);
  }

  /** The sum over 2^64, rounded down. */
  @inline highWordOf(sum: i32): i64 {
    return i64(this.words[2 * sum + 1]);
  }
}
