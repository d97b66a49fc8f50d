/** What a conflict costs, by how much its clause is shortened. Loading the formula is not timed. */
import type { Settings } from '@regatta/base';
import type { Lane } from '@regatta/solver';
import { benchmark } from './harness';
import { laneFor, randomClauses, searchFor } from './random-formula';

const CONFLICTS = 2000;
const STAGES: Record<string, Settings> = {
  resolve: { strengthen: 'no' },
  'resolve and minimise': { shrink: 'no' },
  'resolve, minimise and shrink': {},
};

benchmark((bench) => {
  for (const variables of [400, 5000]) {
    const problem = randomClauses(variables, 4.3 * variables, 3);
    for (const [name, settings] of Object.entries(STAGES)) {
      let lane: Lane;
      bench.add(
        `${name}, ${CONFLICTS} conflicts: ${variables} variables`,
        () => searchFor(lane, 'conflicts', CONFLICTS),
        {
          beforeEach: () => void (lane = laneFor(problem, { search: 'focused', ...settings })),
        },
      );
    }
  }
});
