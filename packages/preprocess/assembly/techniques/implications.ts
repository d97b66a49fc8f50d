import { zeros } from '@regatta/base/assembly';
import { Grouping, Lists, negate, Components, NO_COMPONENT } from '@regatta/ir/assembly';
import { ClauseSet, HEADER } from '../clauses/clause-set';
import { Substitution } from './substitution';

/** By literal: those that binary clauses make it imply, the newest first. */
export function implicationGraph(set: ClauseSet): Lists {
  const clauses = set.remaining();
  const arena = set.arena.data;
  const grouping = new Grouping(set.counts.length);
  while (grouping.nextPass()) {
    for (let index = clauses.length - 1; index >= 0; index--) {
      const clause = clauses.data[index];
      if (arena[clause] !== 2) continue;
      grouping.add(negate(arena[clause + HEADER]), arena[clause + HEADER + 1]);
      grouping.add(negate(arena[clause + HEADER + 1]), arena[clause + HEADER]);
    }
  }
  const graph = grouping.lists();
  set.budget.spend(graph.items.length + (graph.starts.length >> 2));
  return graph;
}

/** The literals on a cycle of implications are equivalent (Aspvall, Plass and Tarjan). */
export function substituteCycles(set: ClauseSet, substitution: Substitution): void {
  const graph = implicationGraph(set);
  const components = new Components(graph);
  set.budget.spend(graph.items.length);
  const firstMembers = zeros<i32>(components.count);
  for (let literal = 2; literal < graph.count && !set.isContradictory; literal++) {
    const component = components.componentOf[literal];
    if (component === NO_COMPONENT) continue;
    if (firstMembers[component] === 0) firstMembers[component] = literal;
    else substitution.equate(firstMembers[component], literal);
  }
  substitution.rewriteClauses();
}
