/** Lexicographic order: negative if `left` is cheaper, 0 if both cost the same. */
export function compareCosts(left: readonly number[], right: readonly number[]): number {
  const level = left.findIndex((cost, index) => cost !== right[index]);
  return level < 0 ? 0 : Math.sign(left[level] - right[level]);
}
