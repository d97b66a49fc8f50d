import { IntVector } from '@regatta/base';

/** Strongly connected components, numbered so that edges never lead to a later one. */
export interface Components {
  /** By node. */
  readonly of: Int32Array;
  /** Component `c` is the members from `starts[c]` up to `starts[c + 1]`. */
  readonly members: Int32Array;
  readonly starts: Int32Array;
  /** By component: 1 if it has an edge within it. */
  readonly isCyclic: Int32Array;
}

const NONE = -1;

/** A directed graph over nodes numbered from 0. */
export class Graph {
  /** By node: its first and its last edge. */
  private readonly firstEdges = new IntVector();
  private readonly lastEdges = new IntVector();
  // By edge.
  private readonly targets = new IntVector();
  private readonly nextEdges = new IntVector();

  /** Makes sure that the nodes below `count` exist. */
  reserveNodes(count: number): void {
    if (count <= this.firstEdges.length) return;
    this.firstEdges.resize(count, NONE);
    this.lastEdges.resize(count, NONE);
  }

  addEdge(from: number, to: number): void {
    this.reserveNodes(Math.max(from, to) + 1);
    const edge = this.targets.length;
    this.targets.push(to);
    this.nextEdges.push(NONE);
    const last = this.lastEdges.data[from];
    if (last === NONE) this.firstEdges.data[from] = edge;
    else this.nextEdges.data[last] = edge;
    this.lastEdges.data[from] = edge;
  }

  /** Tarjan's algorithm, with its own stack. Independent nodes keep their order. */
  components(): Components {
    const count = this.firstEdges.length;
    const [targets, nextEdges] = [this.targets.data, this.nextEdges.data];
    const edges = this.firstEdges.view().slice();
    const of = new Int32Array(count).fill(NONE);
    /** A node's place on `open` plus one, and the lowest such place that it reaches. */
    const places = new Int32Array(count);
    const lowest = new Int32Array(count);
    const hasLoop = new Uint8Array(count);
    const [path, open, members, isCyclic] = [
      new IntVector(),
      new IntVector(),
      new IntVector(count),
      new IntVector(),
    ];
    const starts = IntVector.from([0]);
    for (let root = 0; root < count; root++) {
      if (places[root] === 0) path.push(root);
      while (path.length > 0) {
        const node = path.data[path.length - 1];
        if (places[node] === 0) {
          open.push(node);
          places[node] = lowest[node] = open.length;
        }
        if (edges[node] !== NONE) {
          const target = targets[edges[node]];
          if (places[target] === 0) {
            path.push(target);
            continue;
          }
          if (of[target] === NONE) lowest[node] = Math.min(lowest[node], lowest[target]);
          if (target === node) hasLoop[node] = 1;
          edges[node] = nextEdges[edges[node]];
          continue;
        }
        path.pop();
        if (lowest[node] < places[node]) continue;
        for (let place = places[node] - 1; place < open.length; place++)
          of[open.data[place]] = isCyclic.length;
        members.append(open.data, places[node] - 1, open.length);
        isCyclic.push(open.length > places[node] ? 1 : hasLoop[node]);
        starts.push(members.length);
        open.length = places[node] - 1;
      }
    }
    return { of, members: members.view(), starts: starts.view(), isCyclic: isCyclic.view() };
  }
}
