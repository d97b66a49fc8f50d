import { withRoom } from './arrays';

const FEW = 32;
const DIGITS = 256;

/** A stable sort of items by non-negative integer keys, which allocates nothing once it is warm. */
export class KeySorter {
  length = 0;
  /** Each key, followed by its item. */
  private pairs = new Int32Array(0);
  private spare = new Int32Array(0);
  private readonly counts = new Int32Array(DIGITS);

  /** Starts a new list of at most `capacity` items. */
  start(capacity: number): void {
    this.length = 0;
    if (2 * capacity <= this.pairs.length) return;
    this.pairs = withRoom(this.pairs, 2 * capacity);
    this.spare = new Int32Array(this.pairs.length);
  }

  add(key: number, item: number): void {
    const place = 2 * this.length++;
    this.pairs[place] = key;
    this.pairs[place + 1] = item;
  }

  itemAt(index: number): number {
    return this.pairs[2 * index + 1];
  }

  /** Puts the lowest key first. */
  sort(): void {
    if (this.length <= FEW) return this.sortByInsertion();
    const { pairs } = this;
    let least = pairs[0];
    let most = least;
    for (let place = 2; place < 2 * this.length; place += 2) {
      least = Math.min(least, pairs[place]);
      most = Math.max(most, pairs[place]);
    }
    for (let shift = 0; shift < 32 && (most - least) >> shift > 0; shift += 8) this.sortByDigit(least, shift);
  }

  private sortByInsertion(): void {
    const { pairs } = this;
    for (let next = 2, end = 2 * this.length; next < end; next += 2) {
      const key = pairs[next];
      const item = pairs[next + 1];
      let place = next;
      for (; place > 0 && pairs[place - 2] > key; place -= 2) {
        pairs[place] = pairs[place - 2];
        pairs[place + 1] = pairs[place - 1];
      }
      pairs[place] = key;
      pairs[place + 1] = item;
    }
  }

  private sortByDigit(least: number, shift: number): void {
    const { pairs, spare, counts } = this;
    const end = 2 * this.length;
    for (let digit = 0; digit < DIGITS; digit++) counts[digit] = 0;
    for (let place = 0; place < end; place += 2) counts[((pairs[place] - least) >> shift) & 255] += 2;
    for (let digit = 0, total = 0; digit < DIGITS; digit++) {
      const count = counts[digit];
      counts[digit] = total;
      total += count;
    }
    for (let place = 0; place < end; place += 2) {
      const digit = ((pairs[place] - least) >> shift) & 255;
      const target = counts[digit];
      counts[digit] = target + 2;
      spare[target] = pairs[place];
      spare[target + 1] = pairs[place + 1];
    }
    this.pairs = spare;
    this.spare = pairs;
  }
}
