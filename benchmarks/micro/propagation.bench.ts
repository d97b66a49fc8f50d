/** What unit propagation costs, in formulas that fit the processor's caches and in ones that do not. */
import { Bench } from 'tinybench';
import { Random } from '@regatta/base';
import { solverWithRandomClauses } from './random-formula';

const LITERALS = 100_000;

const bench = new Bench({ time: 500, iterations: 5, warmupIterations: 3 });
for (const variables of [1000, 200_000]) {
  for (const [size, density] of [
    [2, 0.8],
    [3, 4],
    [5, 10],
  ]) {
    const { engine } = solverWithRandomClauses(variables, density * variables, size);
    const random = new Random(2);
    bench.add(`propagate ${LITERALS} literals: ${variables} variables, clauses of ${size}`, () => {
      for (const end = engine.counters.propagations + LITERALS; engine.counters.propagations < end;) {
        const literal = 2 + random.below(2 * variables);
        if (engine.trail.values[literal] === 0) engine.decide(literal);
        if (!engine.propagate() || engine.trail.size > 0.9 * variables) engine.retract(0);
      }
    });
  }
}
bench.runSync();
console.table(bench.table());
