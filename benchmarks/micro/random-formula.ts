import { Random, type Settings } from '@regatta/base';
import { ProblemBuilder, Role, type Problem } from '@regatta/ir';
import { createLane, type Lane } from '@regatta/solver';

export function randomClauses(variables: number, clauses: number, size: number): Problem {
  const random = new Random(1);
  const builder = new ProblemBuilder();
  builder.newVariables(variables, Role.Atom);
  for (let count = 0; count < clauses; count++) {
    builder.addClause(Int32Array.from({ length: size }, () => 2 + random.below(2 * variables)));
  }
  return builder.build();
}

/** A lane that enumerates the models of `problem`. Needs the build. */
export function laneFor(problem: Problem, settings: Settings): Lane {
  const lane = createLane(settings);
  lane.load(problem);
  lane.begin({ goal: 'enumerate', project: false, hasSequel: false });
  return lane;
}

/** Searches on until `counter` has risen by `amount`. */
export function searchFor(lane: Lane, counter: 'conflicts' | 'propagations', amount: number): void {
  const end = lane.counters()[counter] + amount;
  while (lane.counters()[counter] < end) {
    if (lane.run(50_000) === 'exhausted') throw new Error('The formula is too easy');
  }
}
