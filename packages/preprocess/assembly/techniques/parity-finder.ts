import { Ints, IntVector, KeySorter, sliceOf, Vector, zeros } from '@regatta/base/assembly';
import { variableOf } from '@regatta/ir/assembly';
import { ClauseSet, HEADER } from '../clauses/clause-set';
import { KeyTable, NOT_FOUND, scatter } from '../key-table';

/** A parity of `n` variables takes `2^(n-1)` clauses; those of two are equivalences, and found elsewhere. */
const SHORTEST = 3;
/** The signs of so many literals choose one bit of 64. */
const LONGEST = 6;

/** Says that an odd or an even number of its variables are true. */
export class Parity {
  isPeeled: bool = false;

  constructor(
    readonly variables: Ints,
    readonly isOdd: bool,
  ) {}
}

/** The parities whose clauses are all there. */
export function findParities(set: ClauseSet): Parity[] {
  const clauses = set.remaining();
  const arena = set.arena.data;
  // Counting clauses by a hash of their variables leaves few that have to be looked at closely.
  const counts = zeros<u8>(1 << (32 - clz(2 * clauses.length)));
  const fitting = new IntVector();
  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses.data[index];
    if (arena[clause] < SHORTEST || arena[clause] > LONGEST) continue;
    fitting.push(clause);
    const bucket = hashOfVariables(arena, clause) & (counts.length - 1);
    if (counts[bucket] < u8.MAX_VALUE) counts[bucket]++;
  }
  set.budget.spend(2 * fitting.length);

  const collector = new ParityCollector();
  for (let index = 0; index < fitting.length && set.budget.lasts(); index++) {
    const clause = fitting.data[index];
    if (i32(counts[hashOfVariables(arena, clause) & (counts.length - 1)]) < 1 << (arena[clause] - 1))
      continue;
    set.budget.spend(50);
    collector.add(arena, clause + HEADER, clause + HEADER + arena[clause]);
  }
  return collector.parities;
}

class ParityCollector {
  readonly parities: Parity[] = [];
  /** By variables and oddness: a place in `signsSeen`. */
  private readonly candidates: KeyTable = new KeyTable();
  private readonly signsSeen: Vector<u64> = new Vector<u64>();
  private readonly key: IntVector = new IntVector();
  private readonly sorter: KeySorter = new KeySorter();

  add(literals: Ints, start: i32, end: i32): void {
    const key = this.key;
    const size = end - start;
    key.clear();
    key.append(literals, start, end);
    this.sorter.sortValues(key);
    let signs = 0;
    for (let index = 0; index < size; index++) {
      signs = 2 * signs + (key.data[index] & 1);
      key.data[index] = variableOf(key.data[index]);
    }
    // A clause rules out the assignment in which just its negated variables are true.
    const isOdd = (popcnt(signs) & 1) === 0;
    key.push(i32(isOdd));

    let place = this.candidates.findOrAdd(key, this.signsSeen.length);
    if (place === NOT_FOUND) {
      place = this.signsSeen.length;
      this.signsSeen.push(0);
    }
    const before = this.signsSeen.data[place];
    const seen = (this.signsSeen.data[place] = before | (u64(1) << signs));
    if (seen !== before && i32(popcnt(seen)) === 1 << (size - 1))
      this.parities.push(new Parity(sliceOf(key.data, 0, size), isOdd));
  }
}

function hashOfVariables(arena: Ints, clause: i32): i32 {
  let hash = 0;
  for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
    const spread = scatter(variableOf(arena[place]));
    hash += spread * (spread >>> 13);
  }
  return hash ^ (hash >>> 15);
}
