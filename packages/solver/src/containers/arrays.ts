import type { Lists } from '@regatta/ir';

type NumberArray = Int8Array | Uint8Array | Int32Array | Float64Array;

/** `array` if it has `length` places, or else a longer copy whose new places are zero. */
export function withRoom<T extends NumberArray>(array: T, length: number): T {
  if (length <= array.length) return array;
  const construct = array.constructor as new (length: number) => T;
  const grown = new construct(Math.max(length + 8, Math.ceil(1.5 * array.length)));
  grown.set(array);
  return grown;
}

/** `groupByKey` for pairs that are in no array. `visit` is called twice, and must give the same pairs each time. */
export function groupPairs(
  keyCount: number,
  visit: (add: (key: number, item: number) => void) => void,
): Lists {
  const starts = new Int32Array(keyCount + 2);
  visit((key) => void starts[key + 2]++);
  for (let key = 2; key < starts.length; key++) starts[key] += starts[key - 1];
  const items = new Int32Array(starts[keyCount + 1]);
  visit((key, item) => void (items[starts[key + 1]++] = item));
  return { starts: starts.subarray(0, keyCount + 1), items };
}

/** The indices from `start` up to `end`, the heaviest first and otherwise in order. */
export function byFallingWeight(weights: ArrayLike<number>, start: number, end: number): number[] {
  const order: number[] = [];
  let isSorted = true;
  for (let index = start; index < end; index++) {
    order.push(index);
    if (index > start && weights[index] > weights[index - 1]) isSorted = false;
  }
  return isSorted ? order : order.sort((first, second) => weights[second] - weights[first]);
}
