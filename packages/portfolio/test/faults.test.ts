import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ProblemBuilder } from '@regatta/ir';
import { buildSync } from 'esbuild';
import { Portfolio } from '../src';
import { faultyLane } from './fixtures/faulty-lane';

const folder = mkdtempSync(join(tmpdir(), 'regatta-'));
const workerFile = join(folder, 'faulty-lane.cjs');
const FREE_VARIABLES = 17;

beforeAll(() => {
  const entryPoints = [join(__dirname, 'fixtures/faulty-lane.ts')];
  buildSync({ entryPoints, bundle: true, platform: 'node', outfile: workerFile });
});
afterAll(() => rmSync(folder, { recursive: true }));

async function enumerate(...settings) {
  const builder = new ProblemBuilder();
  for (let count = 0; count < FREE_VARIABLES; count++) builder.newVariable(1);
  const warnings = [];
  const portfolio = new Portfolio(
    {
      lanes: settings.map((lane, index) => ({ name: `lane${index}`, settings: lane })),
      isDeterministic: true,
      headStart: 0,
      workerFile,
      makeLocalLane: (hooks) => faultyLane(settings[0], hooks),
    },
    { checkLimits() {}, warn: (message) => warnings.push(message) },
  );
  try {
    await portfolio.load(builder.build());
    const task = { goal: 'enumerate', project: false, hasSequel: false };
    return {
      ...(await portfolio.race({ task, mostAnswers: Infinity, wantsModels: false, onAnswer() {} })),
      warnings,
    };
  } finally {
    await portfolio.close();
  }
}

test.each(['throw', 'allocate', 'trap', 'die'])(
  'the others finish the race when a worker fails by %s',
  async (fault) => {
    expect(await enumerate({}, { fault })).toMatchObject({
      answers: 2 ** FREE_VARIABLES,
      isComplete: true,
      warnings: [expect.stringContaining('lane lane1 failed')],
    });
  },
);

test('the workers finish the race when the first lane fails', async () => {
  expect(await enumerate({ fault: 'throw' }, {})).toMatchObject({
    answers: 2 ** FREE_VARIABLES,
    isComplete: true,
  });
});

test('an enumeration that lost a part never claims to be complete', async () => {
  const result = await enumerate({}, { fault: 'throw', models: 5 });
  expect(result).toMatchObject({ isComplete: false, gaveUp: 'lostLane' });
  expect(result.answers).toBeLessThan(2 ** FREE_VARIABLES);
});

test('losing every lane is an error', async () => {
  await expect(enumerate({ fault: 'throw' }, { fault: 'throw' })).rejects.toThrow('the search failed: boom');
});
