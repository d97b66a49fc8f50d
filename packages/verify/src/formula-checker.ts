import { HARD, Relation, type Formula, type Model, type Terms } from '@regatta/ir';
import { compareCosts } from './costs';

export interface Evaluation {
  /** Why the model is no solution. */
  readonly fault?: string;
  /** Only for a solution of an optimisation problem. */
  readonly cost?: bigint;
}

/** What is wrong with `model` as a solution of `formula`, or of all its parts, at the given cost, or nothing. */
export function checkFormulaModel(
  formula: Formula | readonly Formula[],
  model: Model,
  costs?: readonly bigint[],
): string | undefined {
  let total: bigint | undefined;
  for (const part of [formula].flat()) {
    const { fault, cost } = evaluateFormula(part, model);
    if (fault !== undefined) return fault;
    if (cost !== undefined) total = (total ?? 0n) + cost;
  }
  return compareCosts(costs, total === undefined ? [] : [total]);
}

export function evaluateFormula(formula: Formula, model: Model): Evaluation {
  if (model.length <= formula.variableCount) return { fault: 'the model leaves variables without a value' };

  for (const index of brokenClauses(model, formula.clauses))
    return { fault: `hard clause ${index + 1} is false` };
  let cost = 0n;
  for (const index of brokenClauses(model, formula.softClauses))
    cost += BigInt(formula.softClauseWeights.get(index));

  const { constraints, objective, top } = formula;
  for (let index = 0; index < constraints.relations.length; index++) {
    const sum = sumOf(model, constraints, constraints.starts[index], constraints.starts[index + 1]);
    if (relates(sum, constraints.relations[index], BigInt(constraints.bounds.get(index)))) continue;
    const weight = constraints.weights.get(index);
    if (weight === HARD) return { fault: `constraint ${index + 1} is false` };
    cost += BigInt(weight);
  }

  if (objective) cost += sumOf(model, objective, 0, objective.coefficients.length);
  if (top !== undefined && cost >= top)
    return { fault: `the cost ${cost} is not below the top weight ${top}` };
  return objective ? { cost } : {};
}

function relates(sum: bigint, relation: Relation, bound: bigint): boolean {
  if (relation === Relation.AtLeast) return sum >= bound;
  if (relation === Relation.NotEqual) return sum !== bound;
  return relation === Relation.AtMost ? sum <= bound : sum === bound;
}

function isTrue(model: Model, literal: number): boolean {
  return (model[literal >> 1] === 1) === (literal % 2 === 0);
}

function* brokenClauses(model: Model, clauses: Int32Array): Generator<number> {
  for (let start = 0, index = 0; start < clauses.length; start += clauses[start] + 1, index++) {
    let place = start + clauses[start];
    while (place > start && !isTrue(model, clauses[place])) place--;
    if (place === start) yield index;
  }
}

function sumOf(model: Model, { coefficients, factors }: Terms, start: number, end: number): bigint {
  let sum = 0n;
  for (let term = start; term < end; term++) {
    const product = factors.items.subarray(factors.starts[term], factors.starts[term + 1]);
    if (product.every((literal) => isTrue(model, literal))) sum += BigInt(coefficients.get(term));
  }
  return sum;
}
