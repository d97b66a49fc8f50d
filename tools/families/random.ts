import type { Random } from '@regatta/base';

export type Edge = readonly [number, number];

/** 1, 2, …, `count`. */
export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = random.below(last + 1);
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}

/** `count` different numbers from 1 to `most`. */
export function distinct(count: number, most: number, random: Random): number[] {
  const chosen = new Set<number>();
  while (chosen.size < Math.min(count, most)) chosen.add(1 + random.below(most));
  return [...chosen];
}

/** Different undirected edges between the nodes from 1 to `nodes`, in order. */
export function randomEdges(nodes: number, count: number, random: Random): Edge[] {
  const edges = new Map<string, Edge>();
  while (edges.size < Math.min(count, (nodes * (nodes - 1)) / 2)) {
    const [from, to] = distinct(2, nodes, random).sort((a, b) => a - b);
    edges.set(`${from} ${to}`, [from, to]);
  }
  return [...edges.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
