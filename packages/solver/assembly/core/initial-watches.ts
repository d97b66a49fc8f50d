/** Which two literals of a problem's clause are watched at first, where that is not to be its first two. */
import { IntVector, Random, swap } from '@regatta/base/assembly';
import { WatchLists } from './watch-lists';

export interface InitialWatches {
  /** Moves them to the front of a clause of three or more literals. */
  choose(clause: IntVector): void;
}

export class RandomWatches implements InitialWatches {
  constructor(private readonly random: Random) {}

  choose(clause: IntVector): void {
    swap(clause.data, 0, this.random.below(clause.length));
    swap(clause.data, 1, 1 + this.random.below(clause.length - 1));
  }
}

/** Evens out the lengths of the watch lists. */
export class LeastWatches implements InitialWatches {
  constructor(private readonly watches: WatchLists) {}

  choose(clause: IntVector): void {
    const literals = clause.data;
    for (let place = 0; place < 2; place++) {
      for (let index = place + 1; index < clause.length; index++) {
        if (
          this.watches.stretchOf(literals[index]).usedWords() <
          this.watches.stretchOf(literals[place]).usedWords()
        )
          swap(literals, place, index);
      }
    }
  }
}
