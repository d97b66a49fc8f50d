import { copyInto, Ints, uncleared } from '@regatta/base/assembly';
import { Lists, Loops, WeightedLists } from '@regatta/ir/assembly';

/** The loops of two steps as one, those of the second numbered after those of the first. */
export function joinLoops(first: Loops, second: Loops): Loops {
  const atomCount = first.atomLiterals.length;
  return new Loops(
    join(first.atomLiterals, second.atomLiterals, 0),
    joinShifted(first.atomComponents, second.atomComponents, 0, componentCountOf(first)),
    join(first.supportLiterals, second.supportLiterals, 0),
    joinLists(first.supportHeads, second.supportHeads, atomCount),
    joinWeighted(first.supportNeeds, second.supportNeeds, atomCount),
    joinWeighted(first.supportExtras, second.supportExtras, 0),
    join(first.supportBounds, second.supportBounds, 0),
    join(first.supportIsDisjunctive, second.supportIsDisjunctive, 0),
  );
}

export function componentCountOf(loops: Loops): i32 {
  let count = 0;
  for (let atom = 0; atom < loops.atomComponents.length; atom++)
    count = max(count, loops.atomComponents[atom] + 1);
  return count;
}

function join<T>(first: StaticArray<T>, second: StaticArray<T>, skipped: i32): StaticArray<T> {
  const joined = uncleared<T>(first.length + second.length - skipped);
  copyInto(joined, 0, first, 0, first.length);
  copyInto(joined, first.length, second, skipped, second.length);
  return joined;
}

function joinShifted(first: Ints, second: Ints, skipped: i32, shift: i32): Ints {
  const joined = join(first, second, skipped);
  for (let index = first.length; index < joined.length; index++) joined[index] += shift;
  return joined;
}

function joinLists(first: Lists, second: Lists, itemShift: i32): Lists {
  return new Lists(
    joinShifted(first.starts, second.starts, 1, first.items.length),
    joinShifted(first.items, second.items, 0, itemShift),
  );
}

function joinWeighted(first: WeightedLists, second: WeightedLists, itemShift: i32): WeightedLists {
  const lists = joinLists(first, second, itemShift);
  return new WeightedLists(lists.starts, lists.items, join(first.weights, second.weights, 0));
}
