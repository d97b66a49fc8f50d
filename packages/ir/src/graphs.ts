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

/** The strongly connected components with two nodes or more. List `i` holds the successors of node `i`. */
export function stronglyConnectedComponents(graph: Lists, context: RunContext): Components {
  const componentOf = new Int32Array(listCount(graph)).fill(NO_COMPONENT);
  let count = 0;
  forEachComponent(graph, context, (nodes, start, end) => {
    if (end - start === 1) return;
    for (let place = start; place < end; place++) componentOf[nodes[place]] = count;
    count++;
  });
  return { count, componentOf };
}

const FINISHED = 0x7fffffff;

/**
 * Visits each strongly connected component, as `nodes[start]` up to, but without, `nodes[end]`, after all
 * that it reaches. Independent nodes keep their order. This is Tarjan's algorithm with a stack of its own.
 */
export function forEachComponent(
  graph: Lists,
  context: RunContext,
  report: (nodes: Int32Array, start: number, end: number) => void,
): void {
  const { starts, items } = graph;
  const nodeCount = listCount(graph);
  /** The earliest visit that a node is known to reach; 0 before its own. */
  const earliest = new Int32Array(nodeCount);
  const unfinished = new IntVector();
  /** For each node that waits for a successor: itself, its visit, and the arc to that successor. */
  const path = new IntVector();
  let visits = 0;

  for (let root = 0; root < nodeCount; root++) {
    if (earliest[root] !== 0) continue;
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
        const { data, length } = unfinished;
        do earliest[unfinished.pop()] = FINISHED;
        while (data[unfinished.length] !== node);
        report(data, unfinished.length, length);
      }
      if (path.length === 0) break;
      arc = path.pop();
      visit = path.pop();
      node = path.pop();
    }
  }
}
