import { Bytes, IntVector, zeros } from '@regatta/base/assembly';
import { negate, negative, positive, variableOf } from '@regatta/ir/assembly';
import { ClauseSet, HEADER } from '../clauses/clause-set';
import { Reconstruction } from '../clauses/reconstruction';

/** Replaces literals by equivalent ones. */
export class Substitution {
  count: i32 = 0;
  private readonly rewritten: IntVector = new IntVector();
  private readonly isInClause: Bytes = zeros<u8>(this.set.counts.length);

  constructor(
    private readonly set: ClauseSet,
    private readonly reconstruction: Reconstruction,
  ) {}

  /** Notes that two literals imply each other by unit propagation. The clauses wait for `rewriteClauses`. */
  equate(first: i32, second: i32): void {
    const set = this.set;
    const variables = set.variables;
    if (variables.find(first) === variables.find(second)) return;
    set.prove(negate(first), second);
    set.prove(first, negate(second));
    first = variables.find(first);
    second = variables.find(second);
    if (first === negate(second)) {
      set.deriveUnit(first);
      set.deriveUnit(second);
    } else if (variables.values[first] !== 0) {
      set.deriveUnit(variables.values[first] > 0 ? second : negate(second));
    } else if (variables.values[second] !== 0) {
      set.deriveUnit(variables.values[second] > 0 ? first : negate(first));
    } else if (this.ratherStays(first, second)) {
      this.replace(second, first);
    } else {
      this.replace(first, second);
    }
  }

  rewriteClauses(): void {
    const replaced = this.set.variables.replaced;
    while (replaced.length > 0) {
      const variable = replaced.pop();
      this.rewriteAll(positive(variable));
      this.rewriteAll(negative(variable));
    }
    this.set.propagate();
  }

  private ratherStays(literal: i32, other: i32): bool {
    const counts = this.set.counts;
    const hold = this.set.variables.holds[variableOf(literal)];
    const otherHold = this.set.variables.holds[variableOf(other)];
    if (hold !== otherHold) return hold > otherHold;
    return counts[literal] + counts[negate(literal)] >= counts[other] + counts[negate(other)];
  }

  private replace(literal: i32, substitute: i32): void {
    const implication = this.rewritten;
    implication.clear();
    implication.push(literal);
    implication.push(negate(substitute));
    this.reconstruction.addClause(literal, implication.data, 0, 2);
    this.reconstruction.addDefault(negate(literal));
    this.set.variables.replace(literal, substitute);
    this.count++;
  }

  private rewriteAll(literal: i32): void {
    const set = this.set;
    for (let index = set.occurrences.starts[literal], end = set.tidy(literal); index < end; index++) {
      const clause = set.occurrences.pool.data[index];
      if (set.arena.data[clause] > 0) this.rewrite(clause);
    }
  }

  private rewrite(clause: i32): void {
    const set = this.set;
    const rewritten = this.rewritten;
    const isInClause = this.isInClause;
    const arena = set.arena.data;
    let isTautology = false;
    rewritten.clear();
    for (let index = clause + HEADER, end = index + arena[clause]; index < end; index++) {
      const literal = set.variables.find(arena[index]);
      if (isInClause[negate(literal)]) isTautology = true;
      if (!isInClause[literal]) rewritten.push(literal);
      isInClause[literal] = 1;
    }
    for (let index = 0; index < rewritten.length; index++) isInClause[rewritten.data[index]] = 0;
    set.budget.spend(arena[clause]);
    if (!isTautology) set.derive(rewritten.data, 0, rewritten.length);
    set.remove(clause);
  }
}
