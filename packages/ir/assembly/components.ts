import { Ints, IntVector, zeros } from '@regatta/base/assembly';
import { Lists } from './lists';

/** The component of a node that forms one by itself. */
export const NO_COMPONENT = -1;
const FINISHED = i32.MAX_VALUE;

/** The strongly connected components with two nodes or more, by Tarjan's algorithm with a stack of its own. */
export class Components {
  count: i32 = 0;
  readonly componentOf: Ints = zeros<i32>(this.graph.count).fill(NO_COMPONENT);
  /** The earliest visit that a node is known to reach; 0 before its own. */
  private readonly earliest: Ints = zeros<i32>(this.graph.count);
  private readonly unfinished: IntVector = new IntVector();
  /** For each node that is being visited: itself, its visit, and its next arc. */
  private readonly path: IntVector = new IntVector();
  private visits: i32 = 0;

  /** List `i` of `graph` holds the successors of node `i`. */
  constructor(private readonly graph: Lists) {
    for (let root = 0; root < graph.count; root++) {
      if (this.earliest[root] === 0) this.enter(root);
      while (this.path.length > 0) this.resume();
    }
  }

  private enter(node: i32): void {
    this.earliest[node] = ++this.visits;
    this.unfinished.push(node);
    this.path.push(node);
    this.path.push(this.visits);
    this.path.push(this.graph.starts[node]);
  }

  /** Goes on with the last node of the path, up to a successor that is new. */
  private resume(): void {
    const earliest = this.earliest;
    const frame = this.path.length - 3;
    const node = this.path.data[frame];
    for (let arc = this.path.last(), end = this.graph.starts[node + 1]; arc < end; arc++) {
      const successor = this.graph.items[arc];
      if (earliest[successor] === 0) {
        this.path.data[frame + 2] = arc;
        return this.enter(successor);
      }
      earliest[node] = min(earliest[node], earliest[successor]);
    }
    if (earliest[node] === this.path.data[frame + 1]) this.finish(node);
    this.path.length = frame;
  }

  private finish(root: i32): void {
    const component = this.unfinished.last() === root ? NO_COMPONENT : this.count++;
    for (let node = -1; node !== root;) {
      node = this.unfinished.pop();
      this.earliest[node] = FINISHED;
      this.componentOf[node] = component;
    }
  }
}
