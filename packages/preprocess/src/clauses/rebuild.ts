import {
  FALSE_LITERAL,
  ProblemBuilder,
  Role,
  TRUE_LITERAL,
  listCount,
  negate,
  positive,
  type Problem,
} from '@regatta/ir';
import { HEADER, type ClauseSet } from './clause-set';
import { Hold } from './variables';

/** The problem with the clauses of `set`, and with replaced variables gone from all its other parts. */
export function rebuild(problem: Problem, set: ClauseSet): Problem {
  if (set.isContradictory) return { ...problem, clauses: Int32Array.of(0) };
  const { variables } = set;
  const builder = new ProblemBuilder();
  const literalOf = (literal: number) => {
    const current = variables.find(literal);
    const value = variables.values[current];
    return value === 0 ? current : value > 0 ? TRUE_LITERAL : FALSE_LITERAL;
  };

  const isPinned = (variable: number) => variables.holds[variable] === Hold.Pinned;
  for (let variable = 1; variable < variables.count; variable++) {
    builder.newVariable(variables.roles[variable] & (isPinned(variable) ? ~Role.Eliminated : ~0));
  }
  addClauses(builder, set);
  for (let variable = 1; variable < variables.count; variable++) {
    const literal = positive(variable);
    if (!isPinned(variable) || variables.find(literal) === literal) continue;
    builder.addShortClause(literal, negate(literalOf(literal)));
    builder.addShortClause(negate(literal), literalOf(literal));
  }

  const { heads, bounds, starts, items, weights } = problem.weightConstraints;
  const literals = items.map(literalOf);
  for (let index = 0; index < listCount(problem.weightConstraints); index++) {
    const [start, end] = [starts[index], starts[index + 1]];
    builder.addWeightConstraint(
      literalOf(heads[index]),
      literals.subarray(start, end),
      weights.subarray(start, end),
      bounds[index],
    );
  }

  const { loops } = problem;
  const { variableCount, roles, clauses, weightConstraints } = builder.build();
  return {
    ...problem,
    variableCount,
    roles,
    clauses,
    weightConstraints,
    loops: {
      ...loops,
      atomLiterals: loops.atomLiterals.map(literalOf),
      supportLiterals: loops.supportLiterals.map(literalOf),
      supportExtras: { ...loops.supportExtras, items: loops.supportExtras.items.map(literalOf) },
    },
  };
}

function addClauses(builder: ProblemBuilder, set: ClauseSet): void {
  const arena = set.arena.data;
  const clauses = set.remaining();
  builder.reserveClauses(
    clauses.reduce((words, clause) => words + 1 + arena[clause], 2 * set.units.length + 4),
  );
  for (let index = 0; index < set.units.length; index++) builder.addShortClause(set.units.data[index]);
  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses[index];
    builder.addClause(arena, clause + HEADER, clause + HEADER + arena[clause]);
  }
}
