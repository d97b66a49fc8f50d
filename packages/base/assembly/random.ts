/** A small seeded generator (Marsaglia's xorshift), so that one seed gives one run. */
export class Random {
  private state: u32;

  constructor(seed: u32) {
    // Neighbouring seeds must not give neighbouring streams, and the state must not be zero.
    const spread = (seed ^ (seed >>> 16) ^ 0x9e3779b9) * 0x85ebca6b;
    this.state = max<u32>((spread ^ (spread >>> 13)) * 0xc2b2ae35, 1);
  }

  /** Uniform in [0, 1). */
  next(): f64 {
    let bits = this.state;
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    this.state = bits;
    return f64(bits) / 0x1_0000_0000;
  }

  /** A uniform integer from 0 up to, but without, `limit`. */
  below(limit: i32): i32 {
    return i32(this.next() * limit);
  }

  chance(probability: f64): bool {
    return this.next() < probability;
  }
}
