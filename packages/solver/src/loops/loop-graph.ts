/** A problem's loops, with the indexes that lead from atoms and literals to supports. */
import type { Lists, Loops, WeightedLists } from '@regatta/ir';
import { groupPairs } from '../containers/arrays';

export interface LoopGraph extends Loops {
  /** By atom: the supports that derive it. */
  readonly supportsOf: Lists;
  /** By atom: the supports that need it, and with what weight. */
  readonly dependents: WeightedLists;
  /** By literal: the supports that are weakened when it becomes false. */
  readonly weakenedBy: Lists;
}

export function buildLoopGraph(loops: Loops, variableCount: number): LoopGraph {
  const { atomLiterals, supportLiterals, supportHeads, supportNeeds, supportExtras, supportBounds } = loops;
  const atomCount = atomLiterals.length;
  const dependents = groupPairs(atomCount, (add) => eachItem(supportNeeds, add));
  const weights = new Float64Array(dependents.items.length);
  const next = dependents.starts.slice();
  eachItem(supportNeeds, (atom, support, index) => {
    weights[next[atom]++] = supportBounds[support] === 0 ? 1 : supportNeeds.weights[index];
  });
  const weakenedBy = groupPairs(2 * variableCount, (add) => {
    for (let support = 0; support < supportLiterals.length; support++) add(supportLiterals[support], support);
    eachItem(supportExtras, add);
    // Unit propagation need not make a body false with its atom, once the clauses are preprocessed.
    eachItem(supportNeeds, (atom, support) => {
      if (atomLiterals[atom] !== supportLiterals[support]) add(atomLiterals[atom], support);
    });
  });
  const supportsOf = groupPairs(atomCount, (add) => eachItem(supportHeads, add));
  return { ...loops, supportsOf, dependents: { ...dependents, weights }, weakenedBy };
}

/** The loops of two steps as one, those of the second numbered after those of the first. */
export function joinLoops(first: Loops, second: Loops): Loops {
  const atomCount = first.atomLiterals.length;
  const componentCount = first.atomComponents.reduce((count, component) => Math.max(count, component + 1), 0);
  return {
    atomLiterals: join(first.atomLiterals, second.atomLiterals),
    atomComponents: join(first.atomComponents, second.atomComponents, componentCount),
    supportLiterals: join(first.supportLiterals, second.supportLiterals),
    supportHeads: joinLists(first.supportHeads, second.supportHeads, atomCount),
    supportNeeds: joinWeighted(first.supportNeeds, second.supportNeeds, atomCount),
    supportExtras: joinWeighted(first.supportExtras, second.supportExtras, 0),
    supportBounds: join(first.supportBounds, second.supportBounds),
    supportIsDisjunctive: join(first.supportIsDisjunctive, second.supportIsDisjunctive),
  };
}

function eachItem(
  { starts, items }: Lists,
  visit: (item: number, list: number, index: number) => void,
): void {
  for (let list = 0; list + 1 < starts.length; list++) {
    for (let index = starts[list]; index < starts[list + 1]; index++) visit(items[index], list, index);
  }
}

function join<T extends Uint8Array | Int32Array | Float64Array>(first: T, second: T, shift = 0): T {
  const joined = new (first.constructor as new (length: number) => T)(first.length + second.length);
  joined.set(first);
  for (let index = 0; index < second.length; index++) joined[first.length + index] = second[index] + shift;
  return joined;
}

function joinLists(first: Lists, second: Lists, itemShift: number): Lists {
  return {
    starts: join(first.starts, second.starts.subarray(1), first.items.length),
    items: join(first.items, second.items, itemShift),
  };
}

function joinWeighted(first: WeightedLists, second: WeightedLists, itemShift: number): WeightedLists {
  return { ...joinLists(first, second, itemShift), weights: join(first.weights, second.weights) };
}
