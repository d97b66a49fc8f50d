import { UNLIMITED } from '@regatta/base';
import { ProblemBuilder, Role, TRUE_LITERAL } from '@regatta/ir';
import { breakSymmetries } from '../src/symmetry/break-symmetries';
import { Budget } from '../src/symmetry/budget';

/** Of the clause of the literals 2 and 4, which alone is symmetric, with arcs as `[source, target, literal]`. */
function symmetriesWith(...arcs: number[][]): number {
  const builder = new ProblemBuilder();
  builder.newVariables(2, Role.Atom);
  builder.addShortClause(2, 4);
  const [sources, targets, literals] = [0, 1, 2].map((place) => Int32Array.from(arcs, (arc) => arc[place]));
  const problem = { ...builder.build(), arcs: { nodeCount: 2, sources, targets, literals } };
  return breakSymmetries(problem, new Budget(1e6, UNLIMITED)).symmetries;
}

test('a symmetry may permute the nodes of #edge, but must keep each arc and its direction', () => {
  expect(symmetriesWith([0, 1, 2], [1, 0, 4])).toBeGreaterThan(0);
  expect(symmetriesWith([0, 1, 2], [1, 0, 4], [0, 1, TRUE_LITERAL])).toBe(0);
});
