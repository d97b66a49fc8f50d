import { ProblemBuilder, type Problem } from '@regatta/ir';

/** A builder that has the variables of a problem, and nothing else. */
export function builderFor({ roles }: Pick<Problem, 'roles'>): ProblemBuilder {
  const builder = new ProblemBuilder();
  for (let variable = 1; variable < roles.length; variable++) builder.newVariable(roles[variable]);
  return builder;
}

/** `problem` with the further variables and the clauses that such a builder has made. */
export function extended(problem: Problem, { variableCount, roles, clauses }: Problem): Problem {
  return { ...problem, variableCount, roles, clauses: joined(problem.clauses, clauses) };
}

export function joined(...parts: Int32Array[]): Int32Array {
  const whole = new Int32Array(parts.reduce((length, part) => length + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    whole.set(part, filled);
    filled += part.length;
  }
  return whole;
}
