/**
 * Recursive model rotation (Belov and Marques-Silva). A model that breaks just one clause of the set shows that this
 * clause is needed. Flipping one of its variables mends it, and often breaks just one other, which is then needed
 * too, at the price of no search.
 */
import { holds, negate, variableOf, type Model } from '@regatta/ir';

export class ModelRotation {
  /** By literal: the clauses that have it. */
  private readonly occurrences = new Map<number, number[]>();

  constructor(
    private readonly clauses: readonly Int32Array[],
    members: Iterable<number>,
  ) {
    for (const clause of members) {
      for (const literal of new Set(clauses[clause]))
        if (!this.occurrences.get(literal)?.push(clause)) this.occurrences.set(literal, [clause]);
    }
  }

  /** `model` breaks `first`, and no other member. Returns all that are shown to be needed. */
  neededWith(first: number, model: Model): Set<number> {
    const needed = new Set([first]);
    const flip = (literal: number) => (model[variableOf(literal)] ^= 1);
    const path = [{ clause: first, place: 0 }];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const literals = this.clauses[top.clause];
      if (top.place > 0) flip(literals[top.place - 1]);
      if (top.place === literals.length) {
        path.pop();
        continue;
      }
      const literal = literals[top.place++];
      flip(literal);
      const broken = this.brokenAmong(negate(literal), model);
      if (broken.length !== 1 || needed.has(broken[0])) continue;
      needed.add(broken[0]);
      path.push({ clause: broken[0], place: 0 });
    }
    return needed;
  }

  private brokenAmong(literal: number, model: Model): number[] {
    const candidates = this.occurrences.get(literal) ?? [];
    return candidates.filter((clause) => !this.clauses[clause].some((each) => holds(model, each)));
  }
}
