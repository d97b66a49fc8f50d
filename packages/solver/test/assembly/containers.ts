import {
  FloatSorter,
  giveArray,
  giveNumber,
  Ints,
  KeySorter,
  sliceOf,
  withRoom,
  zeros,
} from '@regatta/base/assembly';
import { ClauseReader, Grouping } from '@regatta/ir/assembly';
import { Trail } from '../../assembly/core/trail';
import { WatchLists } from '../../assembly/core/watch-lists';
import { MaxHeap } from '../../assembly/decisions/max-heap';
import { given } from './arguments';

export function growArray(length: i32): void {
  const array = given.ints('array');
  const grown = withRoom(array, length);
  giveNumber('isSame', i32(grown === array));
  giveArray('grown', grown, length);
}

export function groupByKey(keyCount: i32): void {
  const keys = given.ints('keys');
  const grouping = new Grouping(keyCount);
  while (grouping.nextPass()) for (let item = 0; item < keys.length; item++) grouping.add(keys[item], item);
  giveArray('starts', grouping.lists().starts, keyCount + 1);
  giveArray('items', grouping.lists().items, keys.length);
}

export function sortByFallingKey(start: i32, end: i32): void {
  const order = new FloatSorter().byFallingKey(given.floats('keys'), start, end);
  giveArray('order', order.data, order.length);
}

export function sortByKey(): void {
  const keys = given.ints('keys');
  const sorter = new KeySorter();
  sorter.start(keys.length);
  for (let item = 0; item < keys.length; item++) sorter.add(keys[item], item);
  sorter.sortInto(keys, 0);
  giveArray('order', keys, keys.length);
}

/** Gives the sum of each clause, from the second reading. */
export function sumClauses(count: i32): void {
  const reader = ClauseReader.from(given);
  const sums = zeros<f64>(count);
  while (reader.next());
  for (let clause = 0; reader.next(); clause++) {
    for (let index = reader.start; index < reader.end; index++) sums[clause] += reader.literals[index];
  }
  giveArray('sums', sums, count);
}

const kept = zeros<Ints | null>(64);

/** Replaces a kept array by one full of `filler`. Returns whether the old one was intact, and the new one zero. */
export function replaceArray(place: i32, length: i32, filler: i32): bool {
  __collectIfDue();
  const old = kept[place];
  const array = zeros<i32>(length);
  let isSound = true;
  for (let index = 0; index < length; index++) if (array[index] !== 0) isSound = false;
  if (old)
    for (let index = 0; index < old.length; index++)
      if (old[index] !== old[0] || old[0] === 0) isSound = false;
  kept[place] = array.fill(filler);
  return isSound;
}

export function lengthOfZeros(length: i32): i32 {
  return zeros<i32>(length).length;
}

export function readOutside(): i32 {
  return zeros<i32>(2)[2];
}

export function trap(): void {
  unreachable();
}

const heap = new MaxHeap();

export function heapReserve(count: i32): void {
  heap.reserve(count);
}

export function heapHas(item: i32): bool {
  return heap.has(item);
}

export function heapSet(item: i32, key: f64): void {
  if (heap.has(item)) heap.raise(item, key);
  else heap.insert(item, key);
}

export function heapRemove(item: i32): void {
  heap.remove(item);
}

export function heapTop(): i32 {
  return heap.top();
}

export function heapPop(): void {
  heap.pop();
}

const watches = new WatchLists();

export function watchesResize(literalCount: i32): void {
  watches.resize(literalCount);
}

export function watchLong(literal: i32, clause: i32): void {
  watches.addLong(literal, clause, clause);
}

export function watchBinary(literal: i32, other: i32): void {
  watches.addBinary(literal, other);
}

export function watchesRepack(): void {
  watches.repack(null, 0);
}

export function dropLongFrom(literal: i32, firstClause: i32): void {
  watches.dropLongFrom(literal, firstClause);
}

export function dropBinary(literal: i32, other: i32): void {
  watches.dropBinary(literal, other);
}

export function giveWatches(literal: i32): void {
  const long = sliceOf(watches.pool, watches.longStart(literal), watches.longEnd(literal));
  const binary = sliceOf(watches.pool, watches.binaryStart(literal), watches.binaryEnd(literal));
  giveArray('long', long, long.length);
  giveArray('binary', binary.reverse(), binary.length);
}

const trail = new Trail();

export function trailResize(variableCount: i32): i32 {
  trail.resize(variableCount);
  return trail.size;
}

export function trailAssign(literal: i32, reason: i32, opensLevel: bool): void {
  if (opensLevel) trail.openLevel();
  trail.assign(literal, reason, 0);
}

export function trailShrinkTo(level: i32): void {
  trail.shrinkTo(level);
}

export function trailDecisionAt(level: i32): i32 {
  return trail.decisionAt(level);
}

export function giveAssignment(literal: i32): void {
  giveNumber('value', trail.values[literal]);
  giveNumber('level', trail.levelOf(literal));
  giveNumber('fixed', trail.fixedValue(literal));
}
