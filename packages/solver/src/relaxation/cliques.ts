/**
 * Binary clauses alone say little about fractions: all their literals may be one half. But of literals that
 * share a clause pair by pair, at most one is false, and that inequality is strong.
 */
import { groupByKey } from '@regatta/ir';

/** Once so many neighbours have been visited, the clauses that are left stay pairs. */
const EFFORT = 5_000_000;

/** Gives `visit` cliques of literals that together hold every one of `pairs`, grown greedily. */
export function coverByCliques(
  pairs: Int32Array,
  literalCount: number,
  visit: (clique: Int32Array) => void,
): void {
  // An end is a place in `pairs`; the other end of its clause is beside it.
  const { starts, items: ends } = groupByKey(
    literalCount,
    pairs,
    pairs.map((_, end) => end),
  );
  const isCovered = new Uint8Array(pairs.length >> 1);
  const stamps = new Int32Array(literalCount);
  let stamp = 0;
  let effort = 0;

  function mark(literals: readonly number[]): void {
    stamp++;
    for (const literal of literals) stamps[literal] = stamp;
  }

  /** The ends of the clauses that join `literal` to a marked one. */
  function linksOf(literal: number): number[] {
    const links: number[] = [];
    for (let index = starts[literal]; index < starts[literal + 1]; index++) {
      if (stamps[pairs[ends[index] ^ 1]] === stamp) links.push(ends[index] ^ 1);
    }
    effort += starts[literal + 1] - starts[literal];
    return links;
  }

  function neighboursAmong(candidates: readonly number[], literal: number): number[] {
    mark([]);
    for (let index = starts[literal]; index < starts[literal + 1]; index++)
      stamps[pairs[ends[index] ^ 1]] = stamp;
    effort += starts[literal + 1] - starts[literal];
    return candidates.filter((candidate) => stamps[candidate] === stamp);
  }

  function grow(clique: number[]): void {
    const [first, second] = clique;
    const neighbours = Array.from(ends.subarray(starts[first], starts[first + 1]), (end) => pairs[end ^ 1]);
    const common = neighboursAmong(neighbours, second);
    effort += neighbours.length;
    mark(common);
    // Those with most links among the candidates lead to the largest clique.
    const ranked = common
      .map((literal) => [literal, linksOf(literal).length])
      .sort((left, right) => right[1] - left[1]);
    for (
      let rest = ranked.map(([literal]) => literal);
      rest.length > 0;
      rest = neighboursAmong(rest, rest[0])
    ) {
      clique.push(rest[0]);
    }
    mark(clique);
    for (const literal of clique) for (const end of linksOf(literal)) isCovered[end >> 1] = 1;
  }

  for (let pair = 0; pair < isCovered.length; pair++) {
    if (isCovered[pair] === 1) continue;
    const clique = [pairs[2 * pair], pairs[2 * pair + 1]];
    if (effort < EFFORT) grow(clique);
    visit(Int32Array.from(clique));
  }
}
