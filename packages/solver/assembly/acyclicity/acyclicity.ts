/**
 * Keeps the arcs whose literals are true free of cycles (Gebser, Janhunen and Rintanen). Every cycle is a conflict
 * at once. Arcs that would close one are ruled out beforehand only near a new arc: to find them all would take a
 * walk through the whole graph each time.
 */
import { Bytes, IntVector, zeros } from '@regatta/base/assembly';
import { Arcs, Lists, negate, variableOf } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { lazyReason, Propagator, Slot } from '../core/propagator';
import { ArcWalker, groupArcs } from './arc-walker';
import { OrderedGraph } from './ordered-graph';

/** How many arcs are looked at around each end of a new one: at most, at least, and for all that come together. */
const MOST_EFFORT = 4096;
const LEAST_EFFORT = 16;
const SHARED_EFFORT = 4 * MOST_EFFORT;

export class Acyclicity implements Propagator {
  private readonly graph: OrderedGraph = new OrderedGraph(this.arcs, this.engine.counters);
  /** By literal. */
  private readonly arcsOf: Lists = groupArcs(this.arcs.literals, 2 * this.engine.trail.variableCount);
  private readonly isInReason: Bytes = zeros<u8>(this.engine.trail.variableCount);
  private head: i32 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly arcs: Arcs,
  ) {}

  propagate(): bool {
    const trail = this.engine.trail;
    const present = this.graph.present;
    const firstNew = present.length;
    while (this.head < trail.size) if (!this.addArcsOf(trail.literals[this.head++])) return false;
    if (present.length === firstNew) return true;
    const effort = min(max(SHARED_EFFORT / (present.length - firstNew), LEAST_EFFORT), MOST_EFFORT);
    for (let index = firstNew; index < present.length; index++)
      this.forbidCyclesThrough(present.data[index], effort);
    return true;
  }

  undo(size: i32): void {
    const present = this.graph.present;
    while (present.length > 0 && this.engine.trail.positionOf(this.arcs.literals[present.last()]) >= size)
      this.graph.removeLatest();
    this.head = min(this.head, size);
  }

  /** The reason against an arc is a shortest way back, over the arcs that were present then. */
  explain(arc: i32, presentCount: i32, out: IntVector): void {
    const arcs = this.arcs;
    const forward = this.graph.forward;
    const isInReason = this.isInReason;
    const first = out.length;
    const isFound = forward.findPath(arcs.targets[arc], arcs.sources[arc], presentCount);
    assert(isFound, 'An arc that was ruled out closes no cycle');
    // Arcs may share a literal.
    isInReason[variableOf(arcs.literals[arc])] = 1;
    for (
      let node = arcs.sources[arc];
      node !== arcs.targets[arc];
      node = arcs.sources[forward.entryOf(node)]
    ) {
      const literal = arcs.literals[forward.entryOf(node)];
      if (isInReason[variableOf(literal)] || this.engine.trail.levelOf(literal) === 0) continue;
      isInReason[variableOf(literal)] = 1;
      out.push(negate(literal));
    }
    isInReason[variableOf(arcs.literals[arc])] = 0;
    for (let index = first; index < out.length; index++) isInReason[variableOf(out.data[index])] = 0;
  }

  private addArcsOf(literal: i32): bool {
    const arcsOf = this.arcsOf;
    if (literal >= arcsOf.count) return true;
    for (let place = arcsOf.starts[literal]; place < arcsOf.starts[literal + 1]; place++) {
      if (this.graph.add(arcsOf.items[place])) continue;
      this.engine.counters.tally('Cycles');
      return this.forbid(arcsOf.items[place]);
    }
    return true;
  }

  private forbidCyclesThrough(arc: i32, effort: i32): void {
    const forward = this.graph.forward;
    const backward = this.graph.backward;
    const arcsAfter = forward.explore(this.arcs.targets[arc], effort);
    const arcsBefore = backward.explore(this.arcs.sources[arc], effort);
    if (arcsAfter <= arcsBefore) this.forbidArcsBetween(forward, backward, effort);
    else this.forbidArcsBetween(backward, forward, effort);
  }

  private forbidArcsBetween(near: ArcWalker, far: ArcWalker, effort: i32): void {
    const values = this.engine.trail.values;
    const leaving = near.leaving;
    let seen = 0;
    for (let index = 0; index < near.reached.length && seen < effort; index++) {
      const node = near.reached.data[index];
      for (let place = leaving.starts[node], end = leaving.starts[node + 1]; place < end; place++) {
        const arc = leaving.items[place];
        if (far.hasReached(near.ends[arc]) && values[this.arcs.literals[arc]] === 0) this.forbid(arc);
      }
      seen += leaving.sizeOf(node);
    }
    this.engine.counters.spend(seen >> 2);
  }

  private forbid(arc: i32): bool {
    const reason = lazyReason(Slot.Acyclicity, arc);
    return this.engine.imply(negate(this.arcs.literals[arc]), reason, this.graph.present.length);
  }
}
