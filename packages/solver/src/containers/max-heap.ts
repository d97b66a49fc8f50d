import { withRoom } from './arrays';

const ABSENT = 0;
const ROOT = 1;

/** A binary heap of small integers, the highest key on top. Keys sit beside the items, to spare cache misses. */
export class MaxHeap {
  size = 0;
  private items = new Int32Array(0);
  private keys = new Float64Array(0);
  private places = new Int32Array(0);

  /** Makes room for the items below `count`. */
  reserve(count: number): void {
    this.items = withRoom(this.items, count + 2);
    this.keys = withRoom(this.keys, count + 2);
    this.places = withRoom(this.places, count);
  }

  has(item: number): boolean {
    return this.places[item] !== ABSENT;
  }

  top(): number {
    return this.items[ROOT];
  }

  insert(item: number, key: number): void {
    this.siftUp(++this.size, item, key);
  }

  /** `item` must be in the heap, with a key no higher than `key`. */
  raise(item: number, key: number): void {
    this.siftUp(this.places[item], item, key);
  }

  pop(): void {
    this.places[this.items[ROOT]] = ABSENT;
    const last = this.size--;
    if (last !== ROOT) this.siftDown(this.items[last], this.keys[last]);
  }

  /** `item` must be in the heap. */
  remove(item: number): void {
    this.raise(item, Infinity);
    this.pop();
  }

  clear(): void {
    this.size = 0;
    this.places.fill(ABSENT);
  }

  private siftUp(start: number, item: number, key: number): void {
    const { items, keys, places } = this;
    let place = start;
    while (place > ROOT && keys[place >> 1] < key) {
      const parent = place >> 1;
      keys[place] = keys[parent];
      places[(items[place] = items[parent])] = place;
      place = parent;
    }
    keys[place] = key;
    places[(items[place] = item)] = place;
  }

  private siftDown(item: number, key: number): void {
    const { items, keys, places, size } = this;
    let place = ROOT;
    for (let child = 2; child <= size; child = place << 1) {
      // The place after the last still holds `key`, so it is safe to compare with and never wins.
      child += +(keys[child + 1] > keys[child]);
      if (keys[child] <= key) break;
      keys[place] = keys[child];
      places[(items[place] = items[child])] = place;
      place = child;
    }
    keys[place] = key;
    places[(items[place] = item)] = place;
  }
}
