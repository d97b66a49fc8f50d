/**
 * Finds groups of an objective's literals of which at most one can be false (Ignatiev, Morgado and Marques-Silva).
 * Paying for all but one at once saves a core for each of them, and the counters over those cores.
 */
import { Bytes, Ints, IntVector, zeros } from '@regatta/base/assembly';
import { Grouping, Lists, negate } from '@regatta/ir/assembly';
import { Engine } from '../../core/engine';

/** The search for them is not interrupted, so it must be short. */
const MOST_TICKS: f64 = 1_000_000;
/** A pair is just a core. */
const LEAST_SIZE = 3;

/** Disjoint groups among `literals`. Backtracks to the top level, where it may leave a conflict pending. */
export function findExclusions(engine: Engine, literals: IntVector): IntVector[] {
  const pairs = probe(engine, literals);
  const grouping = new Grouping(literals.length);
  while (grouping.nextPass()) {
    for (let index = 0; index < pairs.length; index++) grouping.add(pairs.data[index], pairs.data[index ^ 1]);
  }
  engine.counters.spend(2 * pairs.length);
  return cliquesOf(grouping.lists(), literals);
}

/** Pairs of places in `literals`, such that making the one false makes the other true. */
function probe(engine: Engine, literals: IntVector): IntVector {
  const trail = engine.trail;
  const pairs = new IntVector();
  const placesFromOne = zeros<i32>(2 * trail.variableCount);
  for (let place = 0; place < literals.length; place++) placesFromOne[literals.data[place]] = place + 1;
  const deadline = engine.counters.ticks + MOST_TICKS;
  engine.backtrack(0);
  for (let place = 0; place < literals.length && engine.counters.ticks < deadline; place++) {
    if (engine.isInconsistent || !engine.propagate()) break;
    if (trail.values[literals.data[place]] !== 0) continue;
    engine.decide(negate(literals.data[place]));
    const isConsistent = engine.propagate();
    for (let position = trail.endOfLevel(0); isConsistent && position < trail.size; position++) {
      const other = placesFromOne[trail.literals[position]];
      if (other === 0) continue;
      pairs.push(place);
      pairs.push(other - 1);
    }
    engine.retract(0);
  }
  return pairs;
}

/** Greedily. A neighbour may be listed twice. */
function cliquesOf(neighbours: Lists, literals: IntVector): IntVector[] {
  const cliques: IntVector[] = [];
  const isTaken = zeros<u8>(literals.length);
  const links = zeros<i32>(literals.length);
  for (let first = 0; first < literals.length; first++) {
    if (isTaken[first] || neighbours.sizeOf(first) < LEAST_SIZE - 1) continue;
    const clique = grow(first, neighbours, isTaken, links);
    if (clique.length < LEAST_SIZE) continue;
    for (let index = 0; index < clique.length; index++) {
      isTaken[clique.data[index]] = 1;
      clique.data[index] = literals.data[clique.data[index]];
    }
    cliques.push(clique);
  }
  return cliques;
}

/** `links` counts, for each place, how many of the first members it is a neighbour of. It is left all zero. */
function grow(first: i32, neighbours: Lists, isTaken: Bytes, links: Ints): IntVector {
  const start = neighbours.starts[first];
  const end = neighbours.starts[first + 1];
  const clique = IntVector.of(first);
  for (let index = start; index < end; index++) links[neighbours.items[index]] = 1;
  for (let index = start; index < end; index++) {
    const member = neighbours.items[index];
    if (isTaken[member] || links[member] < clique.length) continue;
    for (let next = neighbours.starts[member]; next < neighbours.starts[member + 1]; next++) {
      if (links[neighbours.items[next]] === clique.length) links[neighbours.items[next]]++;
    }
    clique.push(member);
  }
  for (let index = start; index < end; index++) links[neighbours.items[index]] = 0;
  return clique;
}
