import { Floats, FloatVector, Ints, IntVector, uncleared, zeros } from '@regatta/base/assembly';

/** Many lists in one array: list `i` is `items[starts[i]]` up to, but without, `items[starts[i + 1]]`. */
export class Lists {
  constructor(
    readonly starts: Ints,
    readonly items: Ints,
  ) {}

  get count(): i32 {
    return this.starts.length - 1;
  }

  sizeOf(list: i32): i32 {
    return this.starts[list + 1] - this.starts[list];
  }
}

export class WeightedLists extends Lists {
  constructor(
    starts: Ints,
    items: Ints,
    readonly weights: Floats,
  ) {
    super(starts, items);
  }

  totalOf(list: i32): f64 {
    let total: f64 = 0;
    for (let index = this.starts[list]; index < this.starts[list + 1]; index++) total += this.weights[index];
    return total;
  }
}

/** Makes lists one after the other: push a list's items, then end it. */
export class WeightedListsBuilder {
  readonly starts: IntVector = IntVector.of(0);
  readonly items: IntVector = new IntVector();
  readonly weights: FloatVector = new FloatVector();

  push(item: i32, weight: f64): void {
    this.items.push(item);
    this.weights.push(weight);
  }

  endList(): void {
    this.starts.push(this.items.length);
  }

  build(): WeightedLists {
    return new WeightedLists(this.starts.toArray(), this.items.toArray(), this.weights.toArray());
  }
}

/**
 * Sorts pairs of a key and an item into a list for each key, keeping their order. It needs no copy of the pairs,
 * but must be given the same ones twice: `while (grouping.nextPass()) for (…) grouping.add(key, item);`.
 */
export class Grouping {
  private readonly starts: Ints;
  private items: Ints = zeros<i32>(0);
  private pass: i32 = 0;

  constructor(keyCount: i32) {
    this.starts = zeros<i32>(keyCount + 1);
  }

  nextPass(): bool {
    if (++this.pass !== 2) return this.pass === 1;
    const starts = this.starts;
    let total = 0;
    for (let key = 1; key < starts.length; key++) {
      const size = starts[key];
      starts[key] = total;
      total += size;
    }
    this.items = uncleared<i32>(total);
    return true;
  }

  add(key: i32, item: i32): void {
    const place = this.starts[key + 1];
    this.starts[key + 1] = place + 1;
    if (this.pass === 2) this.items[place] = item;
  }

  /** Adds, for each item of `lists` as a key, the number of its list. */
  addInverse(lists: Lists): void {
    for (let list = 0; list < lists.count; list++) {
      for (let index = lists.starts[list]; index < lists.starts[list + 1]; index++)
        this.add(lists.items[index], list);
    }
  }

  lists(): Lists {
    return new Lists(this.starts, this.items);
  }
}

/** For each item below `itemCount`: the lists that have it. */
export function invert(lists: Lists, itemCount: i32): Lists {
  const grouping = new Grouping(itemCount);
  while (grouping.nextPass()) grouping.addInverse(lists);
  return grouping.lists();
}

/** The same, with the weight that the item has in each. */
export function transpose(lists: WeightedLists, itemCount: i32): WeightedLists {
  const inverse = invert(lists, itemCount);
  const weights = uncleared<f64>(inverse.items.length);
  const filled = zeros<i32>(itemCount);
  for (let index = 0; index < weights.length; index++) {
    const item = lists.items[index];
    weights[inverse.starts[item] + filled[item]] = lists.weights[index];
    filled[item]++;
  }
  return new WeightedLists(inverse.starts, inverse.items, weights);
}
