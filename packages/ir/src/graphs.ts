import { IntVector, type RunContext } from '@regatta/base';
import { listCount, type Lists } from './problem';

/** For each key below `keyCount`, the items that come with it, in their order. */
export function groupByKey(keyCount: number, keys: Int32Array, items: Int32Array): Lists {
  const starts = new Int32Array(keyCount + 1);
  for (let index = 0; index < keys.length; index++) starts[keys[index]]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const grouped = new Int32Array(keys.length);
  for (let index = keys.length - 1; index >= 0; index--) grouped[--starts[keys[index]]] = items[index];
  return { starts, items: grouped };
}

/** The component of a node that forms one by itself. */
export const NO_COMPONENT = -1;

export interface Components {
  readonly count: number;
  /** By node. A component's number is higher than those of the others that it reaches. */
  readonly componentOf: Int32Array;
}

const FINISHED = 0x7fffffff;

/**
 * The strongly connected components with two nodes or more, of the graph in which list `i` holds the
 * successors of node `i`. This is Tarjan's algorithm with a stack of its own.
 */
export function stronglyConnectedComponents(graph: Lists, context: RunContext): Components {
  const { starts, items } = graph;
  const nodeCount = listCount(graph);
  const componentOf = new Int32Array(nodeCount).fill(NO_COMPONENT);
  /** The earliest visit that a node is known to reach; 0 before its own. */
  const earliest = new Int32Array(nodeCount);
  const unfinished = new IntVector();
  /** For each node that waits for a successor: itself, its visit, and the arc to that successor. */
  const path = new IntVector();
  let count = 0;
  let visits = 0;

  for (let root = 0; root < nodeCount; root++) {
    if (earliest[root] !== 0 || starts[root] === starts[root + 1]) continue;
    let node = root;
    let visit = (earliest[root] = ++visits);
    let arc = starts[root];
    unfinished.push(root);
    for (;;) {
      if (arc < starts[node + 1]) {
        const successor = items[arc];
        if (earliest[successor] !== 0) {
          if (earliest[successor] < earliest[node]) earliest[node] = earliest[successor];
          arc++;
          continue;
        }
        path.push(node);
        path.push(visit);
        path.push(arc);
        node = successor;
        visit = earliest[node] = ++visits;
        arc = starts[node];
        unfinished.push(node);
        if ((visits & 0xffff) === 0) context.checkLimits();
        continue;
      }
      if (earliest[node] === visit) {
        const component = unfinished.data[unfinished.length - 1] === node ? NO_COMPONENT : count++;
        for (let member = -1; member !== node;) {
          member = unfinished.pop();
          componentOf[member] = component;
          earliest[member] = FINISHED;
        }
      }
      if (path.length === 0) break;
      arc = path.pop();
      visit = path.pop();
      node = path.pop();
    }
  }
  return { count, componentOf };
}
