import { IntVector } from '@regatta/base';
import { negate, negative, positive, variableOf } from '@regatta/ir';
import { HEADER, type ClauseSet } from '../clauses/clause-set';
import type { Reconstruction } from '../clauses/reconstruction';

/** Replaces literals by equivalent ones. */
export class Substitution {
  count = 0;
  private readonly rewritten = new IntVector();
  private readonly isInClause: Uint8Array;

  constructor(
    private readonly set: ClauseSet,
    private readonly reconstruction: Reconstruction,
  ) {
    this.isInClause = new Uint8Array(set.counts.length);
  }

  /** Notes that two literals imply each other by unit propagation. The clauses wait for `rewriteClauses`. */
  equate(first: number, second: number): void {
    const { set } = this;
    const { variables } = set;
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
    const { replaced } = this.set.variables;
    while (replaced.length > 0) {
      const variable = replaced.pop();
      this.rewriteAll(positive(variable));
      this.rewriteAll(negative(variable));
    }
    this.set.propagate();
  }

  private ratherStays(literal: number, other: number): boolean {
    const { counts, variables } = this.set;
    const hold = variables.holds[variableOf(literal)] - variables.holds[variableOf(other)];
    if (hold !== 0) return hold > 0;
    return counts[literal] + counts[negate(literal)] >= counts[other] + counts[negate(other)];
  }

  private replace(literal: number, substitute: number): void {
    const implication = this.rewritten;
    implication.clear();
    implication.push(literal);
    implication.push(negate(substitute));
    this.reconstruction.addClause(literal, implication.data, 0, 2);
    this.reconstruction.addDefault(negate(literal));
    this.set.variables.replace(literal, substitute);
    this.count++;
  }

  private rewriteAll(literal: number): void {
    const { arena, occurrences } = this.set;
    for (let index = occurrences.starts[literal], end = this.set.tidy(literal); index < end; index++) {
      const clause = occurrences.pool.data[index];
      if (arena.data[clause] > 0) this.rewrite(clause);
    }
  }

  private rewrite(clause: number): void {
    const { set, rewritten, isInClause } = this;
    const arena = set.arena.data;
    let isTautology = false;
    rewritten.clear();
    for (let index = clause + HEADER, end = index + arena[clause]; index < end; index++) {
      const literal = set.variables.find(arena[index]);
      if (isInClause[negate(literal)] === 1) isTautology = true;
      if (isInClause[literal] === 0) rewritten.push(literal);
      isInClause[literal] = 1;
    }
    for (let index = 0; index < rewritten.length; index++) isInClause[rewritten.data[index]] = 0;
    set.budget.ticks += arena[clause];
    if (!isTautology) set.derive(rewritten.data, 0, rewritten.length);
    set.remove(clause);
  }
}
