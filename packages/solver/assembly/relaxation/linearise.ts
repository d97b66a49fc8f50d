/** The clauses and weight constraints of a problem as linear inequalities, without what the facts settle. */
import { Bytes, FloatVector, IntVector } from '@regatta/base/assembly';
import {
  ClauseReader,
  isNegative,
  negate,
  Problem,
  Role,
  TRUE_LITERAL,
  variableOf,
  WeightConstraints,
} from '@regatta/ir/assembly';
import { Trail } from '../core/trail';
import { CliqueCover } from './cliques';
import { Columns } from './columns';
import { greatestCommonDivisor, Inequality, Rows } from './rows';

export function linearise(problem: Problem, columns: Columns, trail: Trail): Rows {
  const rows = new RowBuilder(columns, trail);
  addSums(problem.weightConstraints(), rows);
  const roles = problem.roles();
  const pairs = new IntVector();
  const open = new IntVector();
  for (const clauses = problem.clauses(); clauses.next();) {
    if (!takeOpenLiterals(clauses, roles, trail, open)) continue;
    if (open.length === 2) pairs.appendAll(open);
    else rows.addCardinality(open, 1);
  }
  for (const cover = new CliqueCover(pairs.toArray(), 2 * problem.variableCount); cover.next();) {
    rows.addCardinality(cover.clique, cover.clique.length - 1);
  }
  return rows.rows;
}

function addSums(constraints: WeightConstraints, rows: RowBuilder): void {
  const sums = constraints.sums;
  for (let index = 0; index < sums.count; index++) {
    const bound = constraints.bounds[index];
    for (let flip = 0; flip < 2; flip++) {
      for (let term = sums.starts[index]; term < sums.starts[index + 1]; term++)
        rows.add(sums.items[term] ^ flip, sums.weights[term]);
      rows.end(flip === 0 ? bound : sums.totalOf(index) - bound + 1, constraints.heads[index] ^ flip);
    }
  }
}

/** Returns false for a clause that a fact satisfies, or that only restates a sum. */
function takeOpenLiterals(clause: ClauseReader, roles: Bytes, trail: Trail, open: IntVector): bool {
  open.clear();
  for (let index = clause.start; index < clause.end; index++) {
    const literal = clause.literals[index];
    if (trail.fixedValue(literal) > 0 || roles[variableOf(literal)] & Role.Counter) return false;
    if (trail.fixedValue(literal) === 0) open.push(literal);
  }
  return true;
}

class RowBuilder {
  readonly rows: Rows = new Rows();
  private readonly inequality: Inequality = new Inequality();
  private readonly literals: IntVector = new IntVector();
  private readonly weights: FloatVector = new FloatVector();
  private settled: f64 = 0;

  constructor(
    private readonly columns: Columns,
    private readonly trail: Trail,
  ) {}

  add(literal: i32, weight: f64): void {
    const value = this.trail.fixedValue(literal);
    if (value > 0) this.settled += weight;
    if (value !== 0) return;
    this.literals.push(literal);
    this.weights.push(weight);
  }

  addCardinality(literals: IntVector, bound: i32): void {
    for (let index = 0; index < literals.length; index++) this.add(literals.data[index], 1);
    this.end(bound, TRUE_LITERAL);
  }

  /** If `condition` holds, what was added must weigh `bound`. */
  end(bound: f64, condition: i32): void {
    const rest = bound - this.settled;
    if (rest > 0 && this.trail.fixedValue(condition) >= 0) {
      this.add(negate(condition), rest);
      if (this.literals.length > 0) this.append(rest);
    }
    this.literals.clear();
    this.weights.clear();
    this.settled = 0;
  }

  /** No weight counts for more than the bound, and a common divisor rounds the bound up. */
  private append(bound: f64): void {
    const weights = this.weights.data;
    const inequality = this.inequality;
    let common: i64 = 0;
    for (let index = 0; index < this.weights.length; index++) {
      weights[index] = min(weights[index], bound);
      common = greatestCommonDivisor(i64(weights[index]), common);
    }
    inequality.clear();
    inequality.bound = f64((i64(bound) + common - 1) / common);
    for (let index = 0; index < this.literals.length; index++) {
      const literal = this.literals.data[index];
      inequality.pushLiteral(this.columns.of(literal), isNegative(literal), weights[index] / f64(common));
    }
    this.rows.add(inequality, true);
  }
}
