const LONGEST_WORD = 100;

/** The candidate that `word` most likely misspells, if any is close enough. */
export function nearestSpelling(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  let nearest: string | undefined;
  let limit = Math.min(Math.floor(word.length / 3), 2);
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > limit) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase(), limit);
    if (distance > limit) continue;
    nearest = candidate;
    limit = distance - 1;
  }
  return nearest;
}

/**
 * The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other, or more
 * than `limit` if they are more. Its time grows fourfold with the limit.
 */
function editDistance(from: string, to: string, limit: number): number {
  if (from === to) return 0;
  if (limit <= 0 || Math.abs(from.length - to.length) > limit) return Infinity;
  let same = 0;
  while (from[same] === to[same]) same++;
  const past = (inFrom: number, inTo: number): number =>
    editDistance(from.slice(same + inFrom), to.slice(same + inTo), limit - 1);
  const isSwap = from[same] === to[same + 1] && from[same + 1] === to[same];
  return 1 + Math.min(past(1, 1), past(1, 0), past(0, 1), isSwap ? past(2, 2) : Infinity);
}
