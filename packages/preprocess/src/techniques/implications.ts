import { NO_COMPONENT, negate, stronglyConnectedComponents, type Lists } from '@regatta/ir';
import { HEADER, type ClauseSet } from '../clauses/clause-set';
import type { Substitution } from './substitution';

/** By literal: those that binary clauses make it imply. */
export function implicationGraph(set: ClauseSet): Lists {
  const clauses = set.remaining();
  const arena = set.arena.data;
  const starts = new Int32Array(set.counts.length + 1);
  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses[index];
    if (arena[clause] !== 2) continue;
    starts[negate(arena[clause + HEADER])]++;
    starts[negate(arena[clause + HEADER + 1])]++;
  }
  for (let literal = 1; literal < starts.length; literal++) starts[literal] += starts[literal - 1];
  const items = new Int32Array(starts[starts.length - 1]);
  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses[index];
    if (arena[clause] !== 2) continue;
    items[--starts[negate(arena[clause + HEADER])]] = arena[clause + HEADER + 1];
    items[--starts[negate(arena[clause + HEADER + 1])]] = arena[clause + HEADER];
  }
  set.budget.ticks += items.length + (starts.length >> 2);
  return { starts, items };
}

/** The literals on a cycle of implications are equivalent (Aspvall, Plass and Tarjan). */
export function substituteCycles(set: ClauseSet, substitution: Substitution): void {
  const graph = implicationGraph(set);
  const { count, componentOf } = stronglyConnectedComponents(graph, set.budget.context);
  set.budget.ticks += graph.items.length;
  const firstMembers = new Int32Array(count);
  for (let literal = 2; literal < componentOf.length && !set.isContradictory; literal++) {
    const component = componentOf[literal];
    if (component === NO_COMPONENT) continue;
    if (firstMembers[component] === 0) firstMembers[component] = literal;
    else substitution.equate(firstMembers[component], literal);
  }
  substitution.rewriteClauses();
}
