/** A small seeded generator (Marsaglia's xorshift), so that one seed gives one run. */
export class Random {
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    // Neighbouring seeds must not give neighbouring streams, and the state must not be zero.
    const spread = Math.imul(seed ^ (seed >>> 16) ^ 0x9e3779b9, 0x85ebca6b);
    this.state[0] = Math.imul(spread ^ (spread >>> 13), 0xc2b2ae35) || 1;
  }

  /** Uniform in [0, 1). */
  next(): number {
    let bits = this.state[0];
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    this.state[0] = bits;
    return (bits >>> 0) / 0x1_0000_0000;
  }

  /** A uniform integer from 0 up to, but without, `limit`. */
  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.below(choices.length)];
  }
}
