import { variableOf } from '@regatta/ir';
import { HEADER, type ClauseSet } from '../clauses/clause-set';

/** A parity of `n` variables takes `2^(n-1)` clauses; those of two are equivalences, and found elsewhere. */
const SHORTEST = 3;
const LONGEST = 6;

/** Says that an odd or an even number of its variables are true. */
export interface Parity {
  readonly variables: readonly number[];
  readonly isOdd: boolean;
}

/** The parities whose clauses are all there. */
export function findParities(set: ClauseSet): Parity[] {
  const clauses = set.remaining();
  const arena = set.arena.data;
  // Counting clauses by a hash of their variables leaves few that have to be looked at closely.
  const counts = new Uint8ClampedArray(2 ** Math.ceil(Math.log2(2 * clauses.length + 1)));
  const bucketOf = (clause: number) => hashOfVariables(arena, clause) & (counts.length - 1);
  const fitting = clauses.filter((clause) => arena[clause] >= SHORTEST && arena[clause] <= LONGEST);
  fitting.forEach((clause) => counts[bucketOf(clause)]++);
  set.budget.ticks += 2 * fitting.length;

  const parities: Parity[] = [];
  const signsSeen = new Map<string, Set<number>>();
  for (let index = 0; index < fitting.length && set.budget.lasts(); index++) {
    const clause = fitting[index];
    const needed = 1 << (arena[clause] - 1);
    if (counts[bucketOf(clause)] < needed) continue;
    set.budget.ticks += 50;
    const literals = arena.slice(clause + HEADER, clause + HEADER + arena[clause]).sort();
    const variables = Array.from(literals, variableOf);
    // A clause rules out the assignment in which just its negated variables are true.
    const isOdd = literals.reduce((negations, literal) => negations ^ (literal & 1), 0) === 0;
    const key = `${variables} ${isOdd}`;
    const seen = signsSeen.get(key) ?? new Set();
    const before = seen.size;
    signsSeen.set(key, seen.add(literals.reduce((signs, literal) => 2 * signs + (literal & 1), 0)));
    if (seen.size === needed && before < needed) parities.push({ variables, isOdd });
  }
  return parities;
}

function hashOfVariables(arena: Int32Array, clause: number): number {
  let hash = 0;
  for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
    const spread = Math.imul(variableOf(arena[place]), 0x9e3779b1);
    hash = (hash + Math.imul(spread, spread >>> 13)) | 0;
  }
  return hash ^ (hash >>> 15);
}
