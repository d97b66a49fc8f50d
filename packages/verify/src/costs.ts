/** The fault, if costs were claimed and are not the actual ones. */
export function compareCosts(
  claimed: readonly bigint[] | undefined,
  actual: readonly bigint[],
): string | undefined {
  if (claimed === undefined || claimed.join() === actual.join()) return undefined;
  return `the cost is [${actual.join(' ')}], not [${claimed.join(' ')}]`;
}
