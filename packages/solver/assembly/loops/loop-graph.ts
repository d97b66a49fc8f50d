/** A problem's loops, with the indexes that lead from atoms and literals to supports. */
import { Grouping, invert, Lists, Loops, transpose, WeightedLists } from '@regatta/ir/assembly';

export class LoopGraph extends Loops {
  /** By atom: the supports that derive it. */
  readonly supportsOf: Lists;
  /** By atom: the supports that need it, and with what weight. */
  readonly dependents: WeightedLists;
  /** By literal: the supports that are weakened when it becomes false. */
  readonly weakenedBy: Lists;

  constructor(loops: Loops, variableCount: i32) {
    super(
      loops.atomLiterals,
      loops.atomComponents,
      loops.supportLiterals,
      loops.supportHeads,
      loops.supportNeeds,
      loops.supportExtras,
      loops.supportBounds,
      loops.supportIsDisjunctive,
    );
    this.supportsOf = invert(loops.supportHeads, loops.atomLiterals.length);
    this.dependents = dependentsOf(loops);
    this.weakenedBy = weakenedBy(loops, variableCount);
  }

  /** Whether a support requires all its needs, rather than some weight of them. */
  isPlain(support: i32): bool {
    return this.supportBounds[support] === 0;
  }
}

function dependentsOf(loops: Loops): WeightedLists {
  const dependents = transpose(loops.supportNeeds, loops.atomLiterals.length);
  for (let index = 0; index < dependents.items.length; index++) {
    if (loops.supportBounds[dependents.items[index]] === 0) dependents.weights[index] = 1;
  }
  return dependents;
}

function weakenedBy(loops: Loops, variableCount: i32): Lists {
  const supportLiterals = loops.supportLiterals;
  const needs = loops.supportNeeds;
  const grouping = new Grouping(2 * variableCount);
  while (grouping.nextPass()) {
    for (let support = 0; support < supportLiterals.length; support++)
      grouping.add(supportLiterals[support], support);
    grouping.addInverse(loops.supportExtras);
    // Unit propagation need not make a body false with its atom, once the clauses are preprocessed.
    for (let support = 0; support < supportLiterals.length; support++) {
      for (let index = needs.starts[support]; index < needs.starts[support + 1]; index++) {
        const literal = loops.atomLiterals[needs.items[index]];
        if (literal !== supportLiterals[support]) grouping.add(literal, support);
      }
    }
  }
  return grouping.lists();
}
