/** The arcs of a graph as seen in one direction, and breadth-first walks along those that are present. */
import { Floats, Ints, IntVector, uncleared, zeros } from '@regatta/base/assembly';
import { Grouping, Lists } from '@regatta/ir/assembly';
import { Counters } from '../core/counters';

const UNREACHED = -2;
const START = -1;

export class ArcWalker {
  /** By node: the arcs that leave it, present or not. */
  readonly leaving: Lists = groupArcs(this.origins, this.ranks.length);
  /** The nodes of the last walk. */
  readonly reached: IntVector = new IntVector();
  /** By node, in the places of `leaving`: its present arcs, the oldest first. */
  private readonly present: Ints = uncleared<i32>(this.origins.length);
  private readonly presentCounts: Ints = zeros<i32>(this.ranks.length);
  /** By node: the arc by which the last walk came to it. */
  private readonly entries: Ints = uncleared<i32>(this.ranks.length).fill(UNREACHED);

  /** Arcs lead from `origins` to `ends`, and present ones make `sign * rank` rise. `ages` count them as they come. */
  constructor(
    private readonly origins: Ints,
    readonly ends: Ints,
    private readonly sign: f64,
    private readonly ranks: Floats,
    private readonly ages: Ints,
    private readonly counters: Counters,
  ) {}

  push(arc: i32): void {
    const node = this.origins[arc];
    this.present[this.leaving.starts[node] + this.presentCounts[node]] = arc;
    this.presentCounts[node]++;
  }

  pop(arc: i32): void {
    this.presentCounts[this.origins[arc]]--;
  }

  isDeadEnd(node: i32): bool {
    return this.presentCounts[node] === 0;
  }

  hasReached(node: i32): bool {
    return this.entries[node] !== UNREACHED;
  }

  entryOf(node: i32): i32 {
    return this.entries[node];
  }

  /** Looks for a shortest path among the first `arcCount` present arcs. Nodes ranked beyond `goal` cannot be on it. */
  findPath(start: i32, goal: i32, arcCount: i32): bool {
    const reached = this.begin(start);
    const farthest = this.sign * this.ranks[goal];
    for (let next = 0; next < reached.length && !this.hasReached(goal); next++)
      this.expand(reached.data[next], farthest, arcCount);
    return this.hasReached(goal);
  }

  /** Reaches the nearest nodes, until about `effort` arcs leave them. Returns how many do. */
  explore(start: i32, effort: i32): i32 {
    const reached = this.begin(start);
    let arcCount = this.leaving.sizeOf(start);
    for (let next = 0; next < reached.length && arcCount < effort; next++) {
      const known = reached.length;
      this.expand(reached.data[next], Infinity, i32.MAX_VALUE);
      for (let index = known; index < reached.length; index++)
        arcCount += this.leaving.sizeOf(reached.data[index]);
    }
    return arcCount;
  }

  private begin(start: i32): IntVector {
    const reached = this.reached;
    while (reached.length > 0) this.entries[reached.pop()] = UNREACHED;
    this.entries[start] = START;
    reached.push(start);
    return reached;
  }

  @inline private expand(node: i32, farthest: f64, arcCount: i32): void {
    const entries = this.entries;
    const first = this.leaving.starts[node];
    const count = this.presentCounts[node];
    for (let place = first; place < first + count; place++) {
      const arc = this.present[place];
      const end = this.ends[arc];
      if (entries[end] !== UNREACHED || this.sign * this.ranks[end] > farthest) continue;
      if (this.ages[arc] >= arcCount) break;
      entries[end] = arc;
      this.reached.push(end);
    }
    this.counters.spend(1 + (count >> 2));
  }
}

/** For each key: the arcs that have it. */
export function groupArcs(keys: Ints, keyCount: i32): Lists {
  const grouping = new Grouping(keyCount);
  while (grouping.nextPass()) for (let arc = 0; arc < keys.length; arc++) grouping.add(keys[arc], arc);
  return grouping.lists();
}
