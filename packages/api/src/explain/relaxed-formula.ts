/** Each hard clause and constraint gets a variable of its own, which satisfies it: its breach. */
import { exactSum, IntVector, writtenText, type Integer, type RunContext } from '@regatta/base';
import {
  FormulaBuilder,
  HARD,
  isNegative,
  Relation,
  variableOf,
  writeVariableName,
  type Formula,
  type Terms,
} from '@regatta/ir';
import type { Reason, Relaxation } from './explanation';
import { ModelRotation } from './model-rotation';

const RELATION_SIGNS = ['>=', '<=', '=', '!='];

function signed(literals: Int32Array): IntVector {
  return IntVector.from(literals.map((literal) => (isNegative(literal) ? -1 : 1) * variableOf(literal)));
}

function clausesIn(words: Int32Array): Int32Array[] {
  const clauses = [];
  for (let at = 0; at < words.length; at += words[at] + 1)
    clauses.push(words.subarray(at + 1, at + 1 + words[at]));
  return clauses;
}

function termsIn({ coefficients, factors }: Terms, start = 0, end = coefficients.length) {
  return Array.from({ length: end - start }, (_, offset) => ({
    coefficient: coefficients.get(start + offset),
    factors: factors.items.subarray(factors.starts[start + offset], factors.starts[start + offset + 1]),
  }));
}

function constraintAt({ constraints }: Formula, index: number) {
  return {
    terms: termsIn(constraints, constraints.starts[index], constraints.starts[index + 1]),
    relation: constraints.relations[index] as Relation,
    bound: constraints.bounds.get(index),
    weight: constraints.weights.get(index),
  };
}

type Constraint = ReturnType<typeof constraintAt>;

function addConstraint(builder: FormulaBuilder, { terms, relation, bound, weight }: Constraint): void {
  for (const { coefficient, factors } of terms) builder.addTerm(coefficient, signed(factors));
  builder.endConstraint(relation, bound, weight);
}

/** The breach weighs just enough to satisfy the constraint whatever the sum is. */
function addBreakable(builder: FormulaBuilder, constraint: Constraint, breach: number): void {
  const { terms, relation, bound } = constraint;
  let [lowest, highest]: Integer[] = [0, 0];
  for (const { coefficient } of terms) {
    if (coefficient < 0) lowest = exactSum(lowest, coefficient);
    else highest = exactSum(highest, coefficient);
  }
  const addSide = (side: Relation, weight: Integer): void => {
    builder.addTerm(weight, IntVector.from([breach]));
    addConstraint(builder, { ...constraint, relation: side });
  };
  const shortfall = lowest < bound ? exactSum(bound, -lowest) : 0;
  if (relation === Relation.NotEqual) return addSide(relation, exactSum(shortfall, 1));
  if (relation !== Relation.AtMost) addSide(Relation.AtLeast, shortfall);
  if (relation !== Relation.AtLeast)
    addSide(Relation.AtMost, highest > bound ? exactSum(bound, -highest) : 0);
}

function addCosts(builder: FormulaBuilder, formula: Formula): void {
  const { softClauses, softClauseWeights, constraints, objective } = formula;
  for (const [index, clause] of clausesIn(softClauses).entries())
    builder.addSoftClause(softClauseWeights.get(index), signed(clause));
  for (const index of constraints.relations.keys())
    if (constraints.weights.get(index) !== HARD) addConstraint(builder, constraintAt(formula, index));
  if (!objective) return;
  builder.requireObjective();
  for (const { coefficient, factors } of termsIn(objective))
    builder.addObjectiveTerm(coefficient, signed(factors));
}

function wordsOf(formula: Formula, literals: Int32Array, negation: string): string[] {
  const nameOf = (literal: number) =>
    writtenText((out) => writeVariableName(formula, variableOf(literal), out));
  return Array.from(literals, (literal) => (isNegative(literal) ? negation : '') + nameOf(literal));
}

function constraintText(formula: Formula, index: number): string {
  const { terms, relation, bound } = constraintAt(formula, index);
  const sum = terms.flatMap(({ coefficient, factors }) => [
    `${coefficient < 0 ? '' : '+'}${coefficient}`,
    ...wordsOf({ ...formula, format: 'opb' }, factors, '~'),
  ]);
  return `${[...sum, RELATION_SIGNS[relation], bound].join(' ')};`;
}

/** Costs are kept only where a limit on them may be part of the clash. */
export function relaxFormula(formula: Formula, hasCostBound: boolean, context: RunContext): Relaxation {
  const { variableCount, constraints, top, lines } = formula;
  const clauses = clausesIn(formula.clauses);
  const builder = new FormulaBuilder();
  const assumptions: number[] = [];
  const placeOf = (assumption: number): number => -assumption - variableCount - 1;
  const newBreach = (place: number): number => {
    context.checkLimits();
    assumptions.push(-(variableCount + 1 + place));
    return variableCount + 1 + place;
  };
  for (const [index, clause] of clauses.entries()) {
    const literals = signed(clause);
    literals.push(newBreach(index));
    builder.addClause(literals);
  }
  for (const index of constraints.relations.keys()) {
    const constraint = constraintAt(formula, index);
    if (constraint.weight === HARD) addBreakable(builder, constraint, newBreach(clauses.length + index));
  }
  const keepsCosts = hasCostBound || top !== undefined;
  if (keepsCosts) addCosts(builder, formula);

  const reasonOf = (assumption: number): Reason => {
    const place = placeOf(assumption);
    const isClause = place < clauses.length;
    const index = isClause ? place : place - clauses.length;
    return {
      kind: isClause ? 'clause' : 'constraint',
      text: isClause
        ? [...wordsOf(formula, clauses[index], '-'), 0].join(' ')
        : constraintText(formula, index),
      location: lines && { file: lines.file, line: lines.numbers[place] },
      index,
      variables: [],
    };
  };
  const neededWith: Relaxation['neededWith'] = (assumption, members, isTrue) => {
    const model = new Uint8Array(variableCount + 1).map((_, variable) =>
      Number(variable > 0 && isTrue(variable)),
    );
    const needed = new ModelRotation(clauses, members.map(placeOf)).neededWith(placeOf(assumption), model);
    return Array.from(needed, (place) => assumptions[place]);
  };
  return {
    assumptions,
    reasonOf,
    loadInto: (control) => control.addFormula(builder.build('opb', 0, top)),
    neededWith: keepsCosts || constraints.relations.length > 0 ? undefined : neededWith,
  };
}
