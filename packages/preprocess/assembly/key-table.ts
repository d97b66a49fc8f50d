import { Ints, IntVector, zeros } from '@regatta/base/assembly';

export const NOT_FOUND = -1;

const enum Entry {
  /** The next entry of the same bucket. */
  Next,
  Hash,
  Value,
  Length,
  Key,
}

const NO_ENTRY = 0;

/** Maps short lists of numbers to numbers. */
export class KeyTable {
  private readonly entries: IntVector = IntVector.of(0);
  private buckets: Ints = zeros<i32>(256);
  private count: i32 = 0;

  find(key: IntVector): i32 {
    const hash = hashOf(key);
    const words = this.entries.data;
    for (
      let entry = this.buckets[this.bucketOf(hash)];
      entry !== NO_ENTRY;
      entry = words[entry + Entry.Next]
    ) {
      if (words[entry + Entry.Hash] !== hash || words[entry + Entry.Length] !== key.length) continue;
      let index = 0;
      while (index < key.length && words[entry + Entry.Key + index] === key.data[index]) index++;
      if (index === key.length) return words[entry + Entry.Value];
    }
    return NOT_FOUND;
  }

  /** `key` must be new. */
  add(key: IntVector, value: i32): void {
    const entries = this.entries;
    const entry = entries.length;
    entries.resize(entry + Entry.Key, 0);
    entries.data[entry + Entry.Hash] = hashOf(key);
    entries.data[entry + Entry.Value] = value;
    entries.data[entry + Entry.Length] = key.length;
    entries.appendAll(key);
    this.link(entry);
    if (++this.count > this.buckets.length) this.grow();
  }

  /** Returns the value that `key` had, if any. */
  findOrAdd(key: IntVector, value: i32): i32 {
    const known = this.find(key);
    if (known === NOT_FOUND) this.add(key, value);
    return known;
  }

  private bucketOf(hash: i32): i32 {
    return (hash >>> 4) & (this.buckets.length - 1);
  }

  private link(entry: i32): void {
    const bucket = this.bucketOf(this.entries.data[entry + Entry.Hash]);
    this.entries.data[entry + Entry.Next] = this.buckets[bucket];
    this.buckets[bucket] = entry;
  }

  private grow(): void {
    const words = this.entries.data;
    this.buckets = zeros<i32>(4 * this.buckets.length);
    for (let entry = 1; entry < this.entries.length; entry += Entry.Key + words[entry + Entry.Length])
      this.link(entry);
  }
}

/** Multiplies by 2^32 over the golden ratio (Knuth), which spreads neighbouring numbers over the top bits. */
export function scatter(value: i32): i32 {
  return i32(u32(value) * 0x9e3779b1);
}

function hashOf(key: IntVector): i32 {
  let hash = key.length;
  for (let index = 0; index < key.length; index++) hash = scatter(hash ^ key.data[index]) ^ (hash >>> 15);
  return hash;
}
