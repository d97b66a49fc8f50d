import { type Integer, type RunContext, exactSum } from '@regatta/base';
import { addSumConstraint } from '../arithmetic/exact-constraints';
import { addSumObjective } from '../arithmetic/exact-objective';
import { WeightedSum } from '../arithmetic/weighted-sum';
import type { CostScale } from '../cost-scale';
import { TRUE_LITERAL, negate, positive } from '../literals';
import { listCount, type Problem } from '../problem';
import { Role } from '../role';
import { AUXILIARY, ProblemBuilder } from '../problem-builder';
import { type Formula, HARD, Relation, type Terms } from './formula';
import { Inequalities } from './inequalities';
import { Products } from './products';

/** Limits are checked once in so many clauses or constraints. */
const CHECK_INTERVAL = 1 << 10;

export interface EncodedFormula {
  /** Its first variables are the formula's, which are shown in order and determine all others. */
  readonly problem: Problem;
  /** Has one priority if the formula has an objective, and else none. */
  readonly costScale: CostScale;
  /** By the name that `--stats` prints. */
  readonly sizes: Readonly<Record<string, number>>;
}

export function encodeFormula(formula: Formula, context: RunContext): EncodedFormula {
  const encoder = new FormulaEncoder(context);
  encoder.newVariables(formula.variableCount);
  for (let variable = 1; variable <= formula.variableCount; variable++) encoder.show(variable);
  encoder.add(formula);
  return encoder.build();
}

export class FormulaEncoder {
  private readonly builder = new ProblemBuilder();
  private readonly products = new Products(this.builder);
  private readonly inequalities = new Inequalities(this.builder);
  private readonly sum = new WeightedSum();
  private readonly cost = new WeightedSum();
  private sumCount = 0;
  private hasObjective = false;
  private projection: number[] | undefined;
  /** For the step at hand. */
  private top: bigint | undefined;

  constructor(private readonly context: RunContext) {}

  /** Returns the first. */
  newVariables(count: number): number {
    return this.builder.newVariables(count, Role.Atom);
  }

  /** For this step. */
  show(variable: number): void {
    this.builder.show(positive(variable));
  }

  /** Its variables are ones that `newVariables` has made. */
  add(formula: Formula): void {
    const { builder } = this;
    const { clauses, softClauses, constraints, objective, projection, top } = formula;
    // The constant keeps a projection on no variable apart from none at all.
    if (projection) this.projection = [...(this.projection ?? [TRUE_LITERAL]), ...projection];
    this.forEachClause(clauses, (start, end) => builder.addClause(clauses, start, end));
    this.forEachClause(softClauses, (start, end, index) => this.addSoftClause(formula, start, end, index));
    for (let index = 0; index < constraints.relations.length; index++) {
      if (index % CHECK_INTERVAL === 0) this.context.checkLimits();
      this.addConstraint(formula, index);
    }
    if (objective) this.addTerms(this.cost, objective, 0, objective.coefficients.length);
    this.hasObjective ||= objective !== undefined;
    if (top !== undefined && top < (this.top ?? Infinity)) this.top = top;
  }

  /** Ends a step. */
  build(): EncodedFormula {
    const { builder } = this;
    for (const literal of this.projection ?? []) builder.project(literal);
    const costScale = this.hasObjective ? this.addObjective() : [];
    const Clauses = builder.clauseCount;
    const problem = builder.build();
    const sizes = {
      Variables: problem.variableCount - 1,
      Clauses,
      'Weight constraints': (this.sumCount += listCount(problem.weightConstraints)),
    };
    return { problem, costScale, sizes };
  }

  private forEachClause(
    clauses: Int32Array,
    visit: (start: number, end: number, index: number) => void,
  ): void {
    for (let at = 0, index = 0; at < clauses.length; at += clauses[at] + 1, index++) {
      if (index % CHECK_INTERVAL === 0) this.context.checkLimits();
      visit(at + 1, at + 1 + clauses[at], index);
    }
  }

  private addSoftClause(formula: Formula, start: number, end: number, index: number): void {
    const { softClauses, softClauseWeights } = formula;
    const weight = softClauseWeights.get(index);
    if (weight === 0) return;
    if (end - start <= 1)
      return this.cost.add(end === start ? TRUE_LITERAL : negate(softClauses[start]), weight);
    this.builder.addDisjunction(this.newSoftLiteral(weight), softClauses, start, end);
  }

  private addConstraint({ constraints }: Formula, index: number): void {
    const { builder, sum } = this;
    const weight = constraints.weights.get(index);
    if (weight === 0) return;
    const relation: Relation = constraints.relations[index];
    const bound = constraints.bounds.get(index);
    sum.clear();
    this.addTerms(sum, constraints, constraints.starts[index], constraints.starts[index + 1]);
    if (relation === Relation.NotEqual) return this.addDisequality(bound, weight);
    if (weight === HARD) {
      if (relation !== Relation.AtMost) this.inequalities.add(sum, bound);
      if (relation === Relation.AtLeast) return;
      sum.negate();
      return this.inequalities.add(sum, -bound);
    }
    // An equation can fail on only one side at a time, so each side may charge the whole weight.
    if (relation !== Relation.AtMost) addSumConstraint(builder, this.newSoftLiteral(weight), sum, bound);
    if (relation !== Relation.AtLeast) {
      addSumConstraint(builder, negate(this.newSoftLiteral(weight)), sum, exactSum(bound, 1));
    }
  }

  /** The sum differs from `bound` if it falls short of it or exceeds it. */
  private addDisequality(bound: Integer, weight: Integer): void {
    const { builder } = this;
    const [reaches, exceeds] = [bound, exactSum(bound, 1)].map((least) => {
      const literal = positive(builder.newVariable(AUXILIARY));
      addSumConstraint(builder, literal, this.sum, least);
      return literal;
    });
    if (weight === HARD) builder.addShortClause(negate(reaches), exceeds);
    else builder.addDisjunction(this.newSoftLiteral(weight), Int32Array.of(negate(reaches), exceeds));
  }

  private addObjective(): CostScale {
    const { cost, top } = this;
    const scale = addSumObjective(this.builder, cost);
    if (top !== undefined) {
      cost.negate();
      this.inequalities.add(cost, 1n - top);
      cost.negate();
      this.top = undefined;
    }
    return [scale];
  }

  private addTerms(sum: WeightedSum, { coefficients, factors }: Terms, start: number, end: number): void {
    for (let term = start; term < end; term++)
      sum.add(this.products.literalOf(factors, term), coefficients.get(term));
  }

  /** A new literal that costs `weight` when it is false. */
  private newSoftLiteral(weight: Integer): number {
    const isBroken = positive(this.builder.newVariable(AUXILIARY));
    this.cost.add(isBroken, weight);
    return negate(isBroken);
  }
}
