/** What it costs to derive a clause from a conflict, and to shorten it. */
import { Bench } from 'tinybench';
import { Random } from '@regatta/base';
import { Analysis } from '../../packages/solver/src/learning/analysis';
import { GlueMeter } from '../../packages/solver/src/learning/glue';
import { Minimiser } from '../../packages/solver/src/learning/minimiser';
import { Shrinker } from '../../packages/solver/src/learning/shrinker';
import { solverWithRandomClauses } from './random-formula';

const REPEATS = 1000;
const STAGES = ['resolve', 'resolve and minimise', 'resolve, minimise and shrink'];

const bench = new Bench({ time: 500 });
for (const variables of [300, 30_000]) {
  const { engine, parts, options } = solverWithRandomClauses(variables, 4.2 * variables, 3);
  const random = new Random(2);
  while (engine.propagate()) {
    const literal = 2 + random.below(2 * variables);
    if (engine.trail.values[literal] === 0) engine.decide(literal);
  }
  const conflict = engine.conflictClause();
  const analysis = new Analysis(engine, parts.marks, new GlueMeter(engine.trail));
  const minimiser = new Minimiser(engine, parts.marks, options);
  const shrinker = new Shrinker(engine, parts.marks, minimiser);

  STAGES.forEach((name, stage) => {
    bench.add(`${name} ${REPEATS} times: ${variables} variables`, () => {
      for (let count = 0; count < REPEATS; count++) {
        analysis.resolve(conflict);
        if (stage > 0) minimiser.minimise(analysis.learnt);
        if (stage > 1) shrinker.shrink(analysis.learnt);
        if (stage > 0) minimiser.finish(analysis.learnt);
        parts.marks.clear();
      }
    });
  });
}
bench.runSync();
console.table(bench.table());
