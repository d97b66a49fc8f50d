/**
 * Binary clauses alone say little about fractions: all their literals may be one half. But of literals that
 * share a clause pair by pair, at most one is false, and that inequality is strong.
 */
import { Bytes, Ints, IntVector, KeySorter, zeros } from '@regatta/base/assembly';
import { Grouping, Lists } from '@regatta/ir/assembly';

/** Once so many neighbours have been visited, the clauses that are left stay pairs. */
const EFFORT: f64 = 5_000_000;

/** Gives cliques of literals that together hold every one of `pairs`, grown greedily. */
export class CliqueCover {
  readonly clique: IntVector = new IntVector();
  /** How many neighbours have been visited. */
  effort: f64 = 0;
  /** By literal: its ends. An end is a place in `pairs`; the other end of its clause is beside it. */
  private readonly ends: Lists;
  private readonly isCovered: Bytes = zeros<u8>(this.pairs.length >> 1);
  private readonly stamps: Ints;
  private readonly candidates: IntVector = new IntVector();
  private readonly sorter: KeySorter = new KeySorter();
  private stamp: i32 = 0;
  private nextPair: i32 = 0;

  constructor(
    private readonly pairs: Ints,
    literalCount: i32,
  ) {
    const grouping = new Grouping(literalCount);
    while (grouping.nextPass()) for (let end = 0; end < pairs.length; end++) grouping.add(pairs[end], end);
    this.ends = grouping.lists();
    this.stamps = zeros<i32>(literalCount);
  }

  /** Makes `clique` the next one. Returns false after the last. */
  next(): bool {
    while (this.nextPair < this.isCovered.length && this.isCovered[this.nextPair]) this.nextPair++;
    if (this.nextPair === this.isCovered.length) return false;
    const first = 2 * this.nextPair++;
    this.clique.clear();
    this.clique.append(this.pairs, first, first + 2);
    if (this.effort < EFFORT) this.grow(this.pairs[first], this.pairs[first + 1]);
    return true;
  }

  private grow(first: i32, second: i32): void {
    const candidates = this.candidates;
    candidates.clear();
    for (let index = this.ends.starts[first]; index < this.ends.starts[first + 1]; index++)
      candidates.push(this.neighbourAt(index));
    this.effort += candidates.length;
    this.keepNeighboursOf(second);

    // Those with most links among the candidates lead to the largest clique.
    this.mark(candidates);
    this.sorter.start(candidates.length);
    for (let index = 0; index < candidates.length; index++)
      this.sorter.add(i32.MAX_VALUE - this.visitLinks(candidates.data[index], false), candidates.data[index]);
    this.sorter.sortInto(candidates.data, 0);
    while (candidates.length > 0) {
      this.clique.push(candidates.data[0]);
      this.keepNeighboursOf(candidates.data[0]);
    }

    this.mark(this.clique);
    for (let index = 0; index < this.clique.length; index++) this.visitLinks(this.clique.data[index], true);
  }

  private neighbourAt(index: i32): i32 {
    return this.pairs[this.ends.items[index] ^ 1];
  }

  private mark(literals: IntVector): void {
    this.stamp++;
    for (let index = 0; index < literals.length; index++) this.stamps[literals.data[index]] = this.stamp;
  }

  /** Counts the clauses that join `literal` to a marked one, and may note them as covered. */
  private visitLinks(literal: i32, covers: bool): i32 {
    let links = 0;
    for (let index = this.ends.starts[literal]; index < this.ends.starts[literal + 1]; index++) {
      if (this.stamps[this.neighbourAt(index)] !== this.stamp) continue;
      links++;
      if (covers) this.isCovered[this.ends.items[index] >> 1] = 1;
    }
    this.effort += this.ends.sizeOf(literal);
    return links;
  }

  private keepNeighboursOf(literal: i32): void {
    this.stamp++;
    for (let index = this.ends.starts[literal]; index < this.ends.starts[literal + 1]; index++)
      this.stamps[this.neighbourAt(index)] = this.stamp;
    this.effort += this.ends.sizeOf(literal);
    const candidates = this.candidates.data;
    let kept = 0;
    for (let index = 0; index < this.candidates.length; index++) {
      if (this.stamps[candidates[index]] === this.stamp) candidates[kept++] = candidates[index];
    }
    this.candidates.length = kept;
  }
}
