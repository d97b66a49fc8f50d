/** What unit propagation costs, in formulas that fit the processor's caches and in ones that do not. */
import { benchmark } from './harness';
import { laneFor, randomClauses, searchFor } from './random-formula';

const LITERALS = 100_000;
/** Leaves little but propagation: nothing is learnt, and no variable is scored. */
const PLAIN_SEARCH = { noLookback: 'yes', heuristic: 'None' };

benchmark((bench) => {
  for (const variables of [1000, 200_000]) {
    for (const [size, density] of [
      [3, 4],
      [5, 15],
    ]) {
      const lane = laneFor(randomClauses(variables, density * variables, size), PLAIN_SEARCH);
      bench.add(`propagate ${LITERALS} literals: ${variables} variables, clauses of ${size}`, () =>
        searchFor(lane, 'propagations', LITERALS),
      );
    }
  }
});
