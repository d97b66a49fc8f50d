/** What a conflict costs, by how much its clause is shortened. */
import { Bench } from 'tinybench';
import type { Settings } from '@regatta/base';
import { laneFor, randomClauses, searchFor } from './random-formula';

const CONFLICTS = 2000;
const STAGES: Record<string, Settings> = {
  resolve: { strengthen: 'no' },
  'resolve and minimise': { shrink: 'no' },
  'resolve, minimise and shrink': {},
};

const bench = new Bench({ time: 500, iterations: 5, warmupIterations: 2 });
for (const variables of [400, 5000]) {
  const problem = randomClauses(variables, 4.3 * variables, 3);
  for (const [name, settings] of Object.entries(STAGES)) {
    bench.add(`${name}, ${CONFLICTS} conflicts: ${variables} variables`, () =>
      searchFor(laneFor(problem, { search: 'focused', ...settings }), 'conflicts', CONFLICTS),
    );
  }
}
bench.runSync();
console.table(bench.table());
