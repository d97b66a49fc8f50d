import { Ints, uncleared, withRoom } from './arrays';
import { IntVector } from './vector';

const FEW = 32;
const DIGITS = 256;

/** A stable sort of items by non-negative integer keys, which allocates nothing once it is warm. */
export class KeySorter {
  length: i32 = 0;
  /** Each key, followed by its item. */
  private pairs: Ints = uncleared<i32>(0);
  private spare: Ints = uncleared<i32>(0);
  private readonly counts: Ints = uncleared<i32>(DIGITS);

  /** Starts a new list of at most `capacity` items. */
  start(capacity: i32): void {
    this.length = 0;
    if (2 * capacity <= this.pairs.length) return;
    this.pairs = withRoom(this.pairs, 2 * capacity);
    this.spare = uncleared<i32>(this.pairs.length);
  }

  add(key: i32, item: i32): void {
    const place = 2 * this.length++;
    this.pairs[place] = key;
    this.pairs[place + 1] = item;
  }

  itemAt(index: i32): i32 {
    return this.pairs[2 * index + 1];
  }

  /** Puts the lowest key first. */
  sort(): void {
    if (this.length <= FEW) return this.sortByInsertion();
    const pairs = this.pairs;
    let least = pairs[0];
    let most = least;
    for (let place = 2; place < 2 * this.length; place += 2) {
      least = min(least, pairs[place]);
      most = max(most, pairs[place]);
    }
    for (let shift = 0; shift < 32 && (most - least) >> shift > 0; shift += 8) this.sortByDigit(least, shift);
  }

  /** Sorts, and writes the items to `target` from `start` on. */
  sortInto(target: Ints, start: i32): void {
    this.sort();
    for (let index = 0; index < this.length; index++) target[start + index] = this.itemAt(index);
  }

  /** Sorts numbers that are their own keys. */
  sortValues(values: IntVector): void {
    this.start(values.length);
    for (let index = 0; index < values.length; index++) this.add(values.data[index], values.data[index]);
    this.sortInto(values.data, 0);
  }

  private sortByInsertion(): void {
    const pairs = this.pairs;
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

  private sortByDigit(least: i32, shift: i32): void {
    const pairs = this.pairs;
    const spare = this.spare;
    const counts = this.counts;
    const end = 2 * this.length;
    counts.fill(0);
    for (let place = 0; place < end; place += 2)
      counts[((pairs[place] - least) >> shift) & (DIGITS - 1)] += 2;
    for (let digit = 0, total = 0; digit < DIGITS; digit++) {
      const count = counts[digit];
      counts[digit] = total;
      total += count;
    }
    for (let place = 0; place < end; place += 2) {
      const digit = ((pairs[place] - least) >> shift) & (DIGITS - 1);
      const target = counts[digit];
      counts[digit] = target + 2;
      spare[target] = pairs[place];
      spare[target + 1] = pairs[place + 1];
    }
    this.pairs = spare;
    this.spare = pairs;
  }
}
