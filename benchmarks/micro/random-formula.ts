import { Random } from '@regatta/base';
import { ProblemBuilder, Role } from '@regatta/ir';
import { configure } from '../../packages/solver/src/options/configuration';
import { Solver } from '../../packages/solver/src/solver';

/** A solver that holds random clauses of one size, always the same ones. */
export function solverWithRandomClauses(variables: number, clauses: number, size: number): Solver {
  const random = new Random(1);
  const builder = new ProblemBuilder();
  for (let count = 0; count < variables; count++) builder.newVariable(Role.Atom);
  for (let count = 0; count < clauses; count++) {
    builder.addClause(Int32Array.from({ length: size }, () => 2 + random.below(2 * variables)));
  }
  const solver = new Solver(configure({}));
  solver.load(builder.build());
  return solver;
}
