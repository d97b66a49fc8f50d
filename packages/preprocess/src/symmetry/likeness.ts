/**
 * A quick way to tell that a problem has no symmetry to speak of, as most do not. Literals are given hashes of
 * their constraints, again and again; symmetric literals keep equal hashes, and most others soon differ.
 */
import { listCount, negate, type Problem, type WeightedLists } from '@regatta/ir';

/** Symmetries that leave most variables alone shorten a search too little to be worth finding. */
export const LEAST_SYMMETRIC_SHARE = 0.4;
const MOST_ROUNDS = 12;

export function maybeSymmetric(problem: Problem): boolean {
  const hashes = new Int32Array(2 * problem.variableCount).fill(1);
  const gathered = new Int32Array(hashes.length);
  for (let round = 1, share = Infinity; round <= MOST_ROUNDS; round++) {
    gathered.fill(0);
    gatherClauses(problem.clauses, hashes, gathered);
    gatherSums(problem.weightConstraints, hashes, gathered);
    gatherSums(problem.objective, hashes, gathered);
    rehash(hashes, gathered);
    if (round % 2 === 1) continue;
    const before = share;
    share = shareAlike(hashes);
    if (share < LEAST_SYMMETRIC_SHARE) return false;
    if (share === before) break;
  }
  return true;
}

/** Leaves 0 as it is. */
function scramble(value: number): number {
  const bits = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  return Math.imul(bits ^ (bits >>> 12), 0x297a2d39);
}

function gatherClauses(clauses: Int32Array, hashes: Int32Array, gathered: Int32Array): void {
  for (let start = 0; start < clauses.length; start += clauses[start] + 1) {
    const last = start + clauses[start];
    let sum = 0;
    for (let index = start + 1; index <= last; index++) sum = (sum + hashes[clauses[index]]) | 0;
    const hash = scramble(sum);
    for (let index = start + 1; index <= last; index++) gathered[clauses[index]] += hash;
  }
}

function gatherSums(sums: WeightedLists, hashes: Int32Array, gathered: Int32Array): void {
  const { starts, items, weights } = sums;
  for (let list = 0; list < listCount(sums); list++) {
    let sum = 0;
    for (let index = starts[list]; index < starts[list + 1]; index++) sum = (sum + hashes[items[index]]) | 0;
    for (let index = starts[list]; index < starts[list + 1]; index++)
      gathered[items[index]] += scramble(scramble(sum) + (weights[index] | 0));
  }
}

/** A literal whose variable occurs nowhere gets the hash 0. */
function rehash(hashes: Int32Array, gathered: Int32Array): void {
  for (let literal = 0; literal < hashes.length; literal++) {
    hashes[literal] = scramble((gathered[literal] + scramble(gathered[negate(literal)])) | 0);
  }
}

/** The share of the occurring literals that have the same hash as another. */
function shareAlike(hashes: Int32Array): number {
  const sorted = hashes.toSorted();
  let occurring = 0;
  let alike = 0;
  for (let index = 1; index < sorted.length - 1; index++) {
    if (sorted[index] === 0) continue;
    occurring++;
    if (sorted[index] === sorted[index - 1] || sorted[index] === sorted[index + 1]) alike++;
  }
  return alike / Math.max(occurring, 1);
}
