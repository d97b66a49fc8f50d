import { Floats, Ints, withRoom, zeros } from '@regatta/base/assembly';

const ABSENT = 0;
const ROOT = 1;

/** A binary heap of small integers, the highest key on top. Keys sit beside the items, to spare cache misses. */
export class MaxHeap {
  size: i32 = 0;
  private items: Ints = zeros<i32>(0);
  private keys: Floats = zeros<f64>(0);
  private places: Ints = zeros<i32>(0);

  /** Makes room for the items below `count`. */
  reserve(count: i32): void {
    this.items = withRoom(this.items, count + 2);
    this.keys = withRoom(this.keys, count + 2);
    this.places = withRoom(this.places, count);
  }

  has(item: i32): bool {
    return this.places[item] !== ABSENT;
  }

  top(): i32 {
    return this.items[ROOT];
  }

  insert(item: i32, key: f64): void {
    this.siftUp(++this.size, item, key);
  }

  /** `item` must be in the heap, with a key no higher than `key`. */
  @inline raise(item: i32, key: f64): void {
    this.siftUp(this.places[item], item, key);
  }

  pop(): void {
    this.places[this.items[ROOT]] = ABSENT;
    const last = this.size--;
    if (last !== ROOT) this.siftDown(this.items[last], this.keys[last]);
  }

  /** `item` must be in the heap. */
  remove(item: i32): void {
    this.raise(item, Infinity);
    this.pop();
  }

  clear(): void {
    this.size = 0;
    this.places.fill(ABSENT);
  }

  @inline private siftUp(start: i32, item: i32, key: f64): void {
    const items = this.items;
    const keys = this.keys;
    const places = this.places;
    let place = start;
    while (place > ROOT) {
      const parent = place >> 1;
      if (keys[parent] >= key) break;
      keys[place] = keys[parent];
      places[(items[place] = items[parent])] = place;
      place = parent;
    }
    keys[place] = key;
    places[(items[place] = item)] = place;
  }

  private siftDown(item: i32, key: f64): void {
    const items = this.items;
    const keys = this.keys;
    const places = this.places;
    const size = this.size;
    let place = ROOT;
    for (let child = 2; child <= size; child = place << 1) {
      // The place after the last still holds `key`, so it is safe to compare with and never wins.
      child += i32(keys[child + 1] > keys[child]);
      if (keys[child] <= key) break;
      keys[place] = keys[child];
      places[(items[place] = items[child])] = place;
      place = child;
    }
    keys[place] = key;
    places[(items[place] = item)] = place;
  }
}
