import { IntVector, UNLIMITED } from '@regatta/base';
import {
  FALSE_LITERAL,
  GroundProgram,
  NO_COMPONENT,
  ProblemBuilder,
  Role,
  TRUE_LITERAL,
  groupByKey,
  stronglyConnectedComponents,
} from '@regatta/ir';
import { groundProgram, rulesOf } from '../../../test/support/ground-text';

const [A, B, C, D] = [2, 4, 6, 8];

function built(add: (builder: ProblemBuilder) => void) {
  const builder = new ProblemBuilder();
  builder.newVariables(4, Role.Atom);
  add(builder);
  const { clauses, weightConstraints: sums, variableCount } = builder.build();
  return {
    variableCount,
    clauses: [...clauses],
    sum: [sums.heads, sums.items, sums.weights, sums.bounds].map((part) => [...part]),
  };
}

describe('ProblemBuilder', () => {
  test('clauses lose constants and repeats', () => {
    const clauses = [[A, FALSE_LITERAL, A, B], [A, B, A ^ 1], [C, TRUE_LITERAL], [FALSE_LITERAL]];
    expect(
      built((builder) => clauses.forEach((clause) => builder.addClause(Int32Array.from(clause)))).clauses,
    ).toEqual([2, A, B, 0]);
  });

  test('weights become positive, merged and small', () => {
    const { sum } = built((builder) =>
      builder.addWeightConstraint(D, [A, B, A ^ 1, C, TRUE_LITERAL], [5, -2, 3, 40, 1], 6),
    );
    expect(sum).toEqual([[D], [A, B ^ 1, C], [1, 1, 2], [2]]);
  });

  test.each([
    ['a disjunction', TRUE_LITERAL, 2, [3, A, B, C]],
    ['a conjunction', TRUE_LITERAL, 8, [1, A, 1, B, 1, C]],
    ['a forbidden conjunction', FALSE_LITERAL, 9, [3, A ^ 1, B ^ 1, C ^ 1]],
    ['a true sum', D, 0, [1, D]],
    ['a false sum', D, 10, [1, D ^ 1]],
  ])('%s becomes clauses', (_, head, bound, clauses) => {
    expect(built((builder) => builder.addWeightConstraint(head, [A, B, C], [2, 3, 4], bound))).toMatchObject({
      clauses,
      sum: [[], [], [], []],
    });
  });

  test('a head that is in its own sum gets a copy', () => {
    expect(built((builder) => builder.addWeightConstraint(A, [A, B, C], [1, 1, 1], 2))).toMatchObject({
      variableCount: 6,
      sum: [[10], [A, B, C], [1, 1, 1], [2]],
    });
  });

  test('an objective gives up its constant, and the next step keeps only the variables', () => {
    const builder = new ProblemBuilder();
    builder.newVariables(2, Role.Atom);
    expect(builder.addObjectiveLevel([A, B, TRUE_LITERAL], [-3, 1, 10])).toBe(7);
    expect([...builder.build().objective.items]).toEqual([A ^ 1, B]);
    expect(builder.build()).toMatchObject({ variableCount: 3, objective: { items: { length: 0 } } });
  });
});

test('a GroundProgram replays all that it was given', () => {
  const text = 'a|b :- c, -d. {a b}. :- a. e :- 3 [b=2 -c d].';
  const program = groundProgram(text, (program) => {
    program.minimize(2, IntVector.from([1, -2]), [3, -4]);
    program.show(5, -1);
    program.external(6, 1);
    program.assume(-2);
    program.project(IntVector.from([]));
    program.heuristic(1, 2, 3, 4, IntVector.from([-7]));
    program.edge(0, 1, IntVector.from([1, 2]));
  });
  const copy = new GroundProgram();
  program.replay(copy);
  expect(copy).toEqual(program);
  expect([rulesOf(copy), copy.atomCount]).toEqual([text, 7]);
});

test('components are numbered from the sinks up', () => {
  const graph = groupByKey(6, Int32Array.of(0, 1, 1, 2, 3, 4, 5), Int32Array.of(1, 0, 2, 3, 4, 3, 5));
  const { count, componentOf } = stronglyConnectedComponents(graph, UNLIMITED);
  expect([count, ...componentOf]).toEqual([2, 1, 1, NO_COMPONENT, 0, 0, NO_COMPONENT]);
});
