/** From text to answers, against trying every assignment. FUZZ_ROUNDS makes the run longer. */
import { FORMATS, bruteForce, randomFormula } from './random-formula';
import { solveText } from './solve-text';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 80);
const STRATEGIES = [
  {},
  { optStrategy: 'bb' },
  { optStrategy: 'usc' },
  { optStrategy: 'bb', relaxation: 'always' },
  { optStrategy: 'bb', cuttingPlanes: 'always' },
  { optTurn: '1', cuttingPlanes: 'always', watchSums: 'always' },
  { optTurn: '1' },
  { optTurn: '1', optStrategy: 'lns' },
  { optTurn: '1', optExtras: 'walk' },
  { optTurn: '1', optExtras: 'tree' },
];

const least = (costs) => costs.reduce((best, cost) => (cost < best ? cost : best));

describe.each(FORMATS)('%s', (format) => {
  const samples = function* () {
    for (let seed = 0; seed < ROUNDS; seed++) {
      const sample = randomFormula(format, seed, 8);
      yield { ...sample, expected: bruteForce(sample), strategy: STRATEGIES[seed % STRATEGIES.length] };
    }
  };

  test('the verdict, each model and the optimum are right', async () => {
    for (const { text, optimises, expected, strategy } of samples()) {
      const { status, models } = await solveText(text, { ...strategy, verify: 'yes' });
      const verdict = expected.size === 0 ? 'UNSATISFIABLE' : optimises ? 'OPTIMUM FOUND' : 'SATISFIABLE';
      const optimum = expected.size === 0 ? undefined : least([...expected.values()]);
      expect([text, status, models.at(-1)?.[1]]).toEqual([text, verdict, optimum]);
      expect([text, models]).toEqual([text, models.map(([bits]) => [bits, expected.get(bits)])]);
    }
  });

  test('enumeration gives each model once', async () => {
    for (const { text, expected } of samples()) {
      const { models } = await solveText(text, { number: '0', optIgnore: 'yes' });
      expect([text, models.map(([bits]) => bits).sort()]).toEqual([text, [...expected.keys()].sort()]);
    }
  });

  if (format === 'cnf') return;
  test('enumeration within a bound gives each model that costs no more', async () => {
    for (const { text, optimises, expected } of samples()) {
      if (!optimises || expected.size === 0) continue;
      const [bound] = expected.values();
      const { models } = await solveText(text, { number: '0', optMode: `enum,${bound}` });
      expect([text, models.sort()]).toEqual([text, [...expected].filter(([, cost]) => cost <= bound).sort()]);
    }
  });
});
