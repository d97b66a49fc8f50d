/** The clauses and weight constraints of a problem as linear inequalities, without what the facts settle. */
import { FloatVector, IntVector } from '@regatta/base';
import {
  type Problem,
  Role,
  TRUE_LITERAL,
  WeightedListsBuilder,
  isNegative,
  listCount,
  negate,
  variableOf,
} from '@regatta/ir';
import type { Trail } from '../core/trail';
import { coverByCliques } from './cliques';
import { Matrix } from './matrix';

export type LinearParts = Pick<Problem, 'variableCount' | 'roles' | 'clauses' | 'weightConstraints'>;

export function linearise(
  { variableCount, roles, clauses, weightConstraints }: LinearParts,
  trail: Trail,
): Matrix {
  const rows = new RowBuilder(trail);
  const { starts, items, weights, heads, bounds } = weightConstraints;
  for (let index = 0; index < listCount(weightConstraints); index++) {
    let total = 0;
    for (let term = starts[index]; term < starts[index + 1]; term++) total += weights[term];
    for (const sign of [0, 1]) {
      for (let term = starts[index]; term < starts[index + 1]; term++)
        rows.add(items[term] ^ sign, weights[term]);
      rows.end(sign === 0 ? bounds[index] : total - bounds[index] + 1, heads[index] ^ sign);
    }
  }

  const pairs = new IntVector();
  for (let at = 0; at < clauses.length; at += clauses[at] + 1) {
    const clause = clauses.subarray(at + 1, at + 1 + clauses[at]);
    if (clause.some((literal) => trail.fixedValue(literal) > 0 || roles[variableOf(literal)] & Role.Counter))
      continue;
    const open = clause.filter((literal) => trail.fixedValue(literal) === 0);
    if (open.length === 2) pairs.append(open, 0, 2);
    else rows.addCardinality(open, 1);
  }
  coverByCliques(pairs.view(), 2 * variableCount, (clique) => rows.addCardinality(clique, clique.length - 1));
  return new Matrix(variableCount, rows.rows.build(), rows.bounds.view());
}

class RowBuilder {
  readonly rows = new WeightedListsBuilder();
  readonly bounds = new FloatVector();
  private literals: number[] = [];
  private weights: number[] = [];
  private settled = 0;

  constructor(private readonly trail: Trail) {}

  add(literal: number, weight: number): void {
    const value = this.trail.fixedValue(literal);
    if (value > 0) this.settled += weight;
    if (value !== 0) return;
    this.literals.push(literal);
    this.weights.push(weight);
  }

  addCardinality(literals: Int32Array, bound: number): void {
    for (const literal of literals) this.add(literal, 1);
    this.end(bound, TRUE_LITERAL);
  }

  /** If `condition` holds, what was added must weigh `bound`. */
  end(bound: number, condition: number): void {
    const rest = bound - this.settled;
    if (rest > 0 && this.trail.fixedValue(condition) >= 0) {
      this.add(negate(condition), rest);
      if (this.literals.length > 0)
        this.append(
          this.weights.map((weight) => Math.min(weight, rest)),
          rest,
        );
    }
    this.literals = [];
    this.weights = [];
    this.settled = 0;
  }

  private append(weights: readonly number[], bound: number): void {
    const length = Math.sqrt(weights.reduce((sum, weight) => sum + weight * weight, 0));
    this.literals.forEach((literal, index) => {
      if (isNegative(literal)) bound -= weights[index];
      this.rows.push(variableOf(literal), (isNegative(literal) ? -weights[index] : weights[index]) / length);
    });
    this.rows.endList();
    this.bounds.push(bound / length);
  }
}
