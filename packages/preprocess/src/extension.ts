import { ProblemBuilder, type Problem } from '@regatta/ir';

/** A builder that has the variables of `problem`, and nothing else. */
export function builderFor({ roles }: Problem): ProblemBuilder {
  const builder = new ProblemBuilder();
  for (let variable = 1; variable < roles.length; variable++) builder.newVariable(roles[variable]);
  return builder;
}

/** `problem` with the further variables and the clauses that such a builder has made. */
export function extended(problem: Problem, { variableCount, roles, clauses: added }: Problem): Problem {
  const clauses = new Int32Array(problem.clauses.length + added.length);
  clauses.set(problem.clauses);
  clauses.set(added, problem.clauses.length);
  return { ...problem, variableCount, roles, clauses };
}
