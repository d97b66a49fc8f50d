/**
 * An acyclic graph that gains and loses arcs, with its nodes ranked so that all arcs lead upwards (Pearce and
 * Kelly). An arc that does so already costs nothing; any other only moves nodes ranked between its ends. Losing
 * arcs never spoils the ranking.
 */
import { Floats, FloatSorter, FloatVector, Ints, IntVector, uncleared } from '@regatta/base/assembly';
import { Arcs } from '@regatta/ir/assembly';
import { Counters } from '../core/counters';
import { ArcWalker } from './arc-walker';

export class OrderedGraph {
  /** The oldest first. */
  readonly present: IntVector = new IntVector();
  /** By node, all different. */
  private readonly ranks: Floats = uncleared<f64>(this.arcs.nodeCount);
  /** No rank is further from 0. */
  private extreme: f64 = this.arcs.nodeCount;
  /** By arc: its place in `present`. */
  private readonly ages: Ints = uncleared<i32>(this.arcs.literals.length);
  readonly forward: ArcWalker = new ArcWalker(
    this.arcs.sources,
    this.arcs.targets,
    1,
    this.ranks,
    this.ages,
    this.counters,
  );
  readonly backward: ArcWalker = new ArcWalker(
    this.arcs.targets,
    this.arcs.sources,
    -1,
    this.ranks,
    this.ages,
    this.counters,
  );
  private readonly sorter: FloatSorter = new FloatSorter();
  private readonly moved: IntVector = new IntVector();
  private readonly freeRanks: FloatVector = new FloatVector();

  constructor(
    private readonly arcs: Arcs,
    private readonly counters: Counters,
  ) {
    for (let node = 0; node < arcs.nodeCount; node++) this.ranks[node] = node;
  }

  /** Refuses an arc that would close a cycle. */
  add(arc: i32): bool {
    const source = this.arcs.sources[arc];
    const target = this.arcs.targets[arc];
    if (this.ranks[source] > this.ranks[target] && !this.rankBelow(source, target)) return false;
    this.ages[arc] = this.present.length;
    this.present.push(arc);
    this.forward.push(arc);
    this.backward.push(arc);
    return true;
  }

  removeLatest(): void {
    const arc = this.present.pop();
    this.forward.pop(arc);
    this.backward.pop(arc);
  }

  private rankBelow(source: i32, target: i32): bool {
    // These two let a path grow at either end without a walk along it.
    if (this.backward.isDeadEnd(source)) this.ranks[source] = -++this.extreme;
    else if (this.forward.isDeadEnd(target)) this.ranks[target] = ++this.extreme;
    else if (this.forward.findPath(target, source, this.present.length)) return false;
    else {
      this.backward.findPath(source, target, this.present.length);
      this.swapRanks(this.backward.reached, this.forward.reached);
    }
    return true;
  }

  /** Deals the ranks of both groups out again, the low ones to `lower`. Each group keeps its own order. */
  private swapRanks(lower: IntVector, upper: IntVector): void {
    const moved = this.moved;
    moved.clear();
    moved.appendAll(this.sorted(lower));
    moved.appendAll(this.sorted(upper));
    const all = this.sorted(moved);
    this.freeRanks.clear();
    for (let index = 0; index < all.length; index++) this.freeRanks.push(this.ranks[all.data[index]]);
    for (let index = 0; index < all.length; index++)
      this.ranks[moved.data[index]] = this.freeRanks.data[index];
    this.counters.spend(4 * all.length);
  }

  private sorted(nodes: IntVector): IntVector {
    const indices = this.sorter.indices;
    indices.clear();
    indices.appendAll(nodes);
    this.sorter.sortRising(this.ranks);
    return indices;
  }
}
