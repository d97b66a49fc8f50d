/** A formula given as data. It may come from plain JavaScript, so every part is checked. */
import { IntVector } from '@regatta/base';
import { FormulaBuilder, HARD, Relation, type Formula } from '@regatta/ir';
import type { Job } from '../../run/job';
import { badValue, checkKeys, listAt } from '../checks';
import type { GivenFormula, Integer } from '../types';
import { LARGEST_VARIABLE } from '../values';

const RELATIONS = new Map([
  ['>=', Relation.AtLeast],
  ['<=', Relation.AtMost],
  ['=', Relation.Equal],
]);

function integerAt(place: string, value: Integer): Integer {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (!Number.isSafeInteger(value)) throw badValue(place, 'a safe integer or a bigint', value);
  return value;
}

function weightAt(place: string, value: Integer): Integer {
  if (integerAt(place, value) < 0) throw badValue(place, 'a weight that is not negative', value);
  return integerAt(place, value);
}

function literalsAt(place: string, literals: readonly number[]): IntVector {
  for (const literal of listAt(place, literals)) {
    const isLiteral = Number.isInteger(literal) && literal !== 0 && Math.abs(literal) <= LARGEST_VARIABLE;
    if (!isLiteral)
      throw badValue(place, `a variable from 1 to ${LARGEST_VARIABLE} or its negative`, literal);
  }
  return IntVector.from(literals);
}

function addTerms(
  place: string,
  terms: readonly (readonly Integer[])[],
  add: FormulaBuilder['addTerm'],
): void {
  for (const [index, term] of listAt(place, terms).entries()) {
    const termPlace = `${place}[${index}]`;
    if (listAt(termPlace, term).length < 2) throw badValue(termPlace, 'a coefficient and a literal', term);
    const [coefficient, ...literals] = term;
    add(integerAt(termPlace, coefficient), literalsAt(termPlace, literals as number[]));
  }
}

export function inputsOf(input: string | GivenFormula): Pick<Job, 'inputs' | 'formula'> {
  if (typeof input === 'string') return { inputs: [{ name: '<input>', content: input }] };
  return { inputs: [], formula: formulaOf(input) };
}

function formulaOf(data: GivenFormula): Formula {
  checkKeys('the formula', data, ['clauses', 'softClauses', 'constraints', 'minimize']);
  const { clauses = [], softClauses, constraints = [], minimize } = data;
  const builder = new FormulaBuilder();
  for (const [index, clause] of listAt('clauses', clauses).entries()) {
    builder.addClause(literalsAt(`clauses[${index}]`, clause));
  }
  for (const [index, soft] of listAt('softClauses', softClauses ?? []).entries()) {
    const place = `softClauses[${index}]`;
    checkKeys(place, soft, ['weight', 'clause']);
    builder.addSoftClause(
      weightAt(`${place}.weight`, soft.weight),
      literalsAt(`${place}.clause`, soft.clause),
    );
  }
  for (const [index, constraint] of listAt('constraints', constraints).entries()) {
    const place = `constraints[${index}]`;
    checkKeys(place, constraint, ['terms', 'relation', 'bound', 'weight']);
    const { terms, bound, weight } = constraint;
    const relation = RELATIONS.get(constraint.relation);
    if (relation === undefined) throw badValue(`${place}.relation`, "'>=', '<=' or '='", constraint.relation);
    addTerms(`${place}.terms`, terms, (coefficient, factors) => builder.addTerm(coefficient, factors));
    const cost = weight === undefined ? HARD : weightAt(`${place}.weight`, weight);
    builder.endConstraint(relation, integerAt(`${place}.bound`, bound), cost);
  }
  addTerms('minimize', minimize ?? [], (coefficient, factors) =>
    builder.addObjectiveTerm(coefficient, factors),
  );
  if (minimize || softClauses || constraints.some(({ weight }) => weight !== undefined))
    builder.requireObjective();
  // Called CNF so that variables keep their bare numbers as names.
  return builder.build('cnf');
}
