import { IntVector, type RunContext } from '@regatta/base';
import { forEachComponent, groupByKey, type Lists, ListsBuilder } from '@regatta/ir';

/** Strongly connected components, numbered so that edges never lead to a later one. */
export interface Components {
  /** By node. */
  readonly of: Int32Array;
  /** The nodes of each component. */
  readonly members: Lists;
  /** By component: 1 if it has an edge within it. */
  readonly isCyclic: Int32Array;
}

/** A directed graph over nodes numbered from 0. */
export class Graph {
  // By edge.
  private readonly sources = new IntVector();
  private readonly targets = new IntVector();

  /** Edges add the nodes that they need. */
  constructor(private nodeCount = 0) {}

  addEdge(from: number, to: number): void {
    this.nodeCount = Math.max(this.nodeCount, from + 1, to + 1);
    this.sources.push(from);
    this.targets.push(to);
  }

  components(context: RunContext): Components {
    const successors = groupByKey(this.nodeCount, this.sources.view(), this.targets.view());
    const of = new Int32Array(this.nodeCount);
    const members = new ListsBuilder();
    const isCyclic = new IntVector();
    forEachComponent(successors, context, (nodes, start, end) => {
      for (let place = start; place < end; place++) of[nodes[place]] = members.count;
      members.items.append(nodes, start, end);
      members.endList();
      isCyclic.push(end - start > 1 || hasLoop(successors, nodes[start]) ? 1 : 0);
    });
    return { of, members: members.build(), isCyclic: isCyclic.view() };
  }
}

function hasLoop({ starts, items }: Lists, node: number): boolean {
  for (let edge = starts[node]; edge < starts[node + 1]; edge++) if (items[edge] === node) return true;
  return false;
}
