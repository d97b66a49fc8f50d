/**
 * The order of variables before any conflict has told them apart: that of the input, whose neighbours tend to belong
 * together, with neighbours swapped as the seed says. That is enough to send the search another way.
 */
import { Random } from '@regatta/base/assembly';

/** The default seed, which swaps nothing. */
const PLAIN_SEED: u32 = 1;
const BLOCK_BITS = 4;
const GOLDEN_RATIO: u32 = 0x9e3779b9;

export class InitialOrder {
  private readonly salt: u32 = u32(new Random(this.seed).next() * 0x1_0000_0000);

  constructor(private readonly seed: u32) {}

  /** The variable at `place` among those from `first` up to `end`, and equally the place of such a variable. */
  swapped(place: i32, first: i32, end: i32): i32 {
    if (this.seed === PLAIN_SEED) return place;
    const hash = (u32(place >> BLOCK_BITS) ^ this.salt) * GOLDEN_RATIO;
    const partner = place ^ i32(((hash ^ (hash >>> 16)) * GOLDEN_RATIO) >>> (32 - BLOCK_BITS));
    return partner >= first && partner < end ? partner : place;
  }
}
