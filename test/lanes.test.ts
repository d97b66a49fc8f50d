/** The portfolio on real threads. Without a head start, even small programs reach the workers. */
import { CLAUSES_ONLY, fewestHomeless, pigeons, queens } from './support/programs';
import { answersIn, costsIn, example, regatta, scratchFolder } from './support/regatta';

const scratch = scratchFolder();
const race = (threads, args, input) => regatta(`--threads=${threads} --head-start=0 ${args}`, input);
const lanesOf = (args, input) => JSON.parse(regatta(`--stats --outf=2 -q ${args}`, input).stdout).Lanes;

describe.each([
  [2, ''],
  [5, '--deterministic'],
])('%i lanes %s', (threads, mode) => {
  test.each(['', '--solution-recording'])(
    'share an enumeration %s with no answer lost or repeated',
    (how) => {
      const { stdout } = race(threads, `0 --stats ${mode} ${how}`, queens(9));
      expect(new Set(answersIn(stdout)).size).toBe(352);
      expect(stdout).toContain('Models      : 352\n');
    },
  );

  test('share a projected enumeration', () => {
    const program = `${queens(10).replace('#show q/2.', '')} #show. #show q(R,C) : q(R,C), R < 4.`;
    const all = new Set(answersIn(regatta('clingo 0', program).stdout));
    expect(answersIn(race(threads, `0 --project ${mode}`, program).stdout).sort()).toEqual([...all].sort());
  });

  test('print only answers that improve', () => {
    const { stdout } = race(threads, `${mode} --verify ${example('tour.lp')}`);
    const costs = costsIn(stdout).flat();
    expect(costs).toEqual([...new Set(costs)].sort((left, right) => right - left));
    expect(stdout).toContain('Optimization: 82\nOPTIMUM FOUND');
  });

  test('narrow consequences together', () => {
    const program = `${queens(7)} :- not q(1,2).`;
    const expected = answersIn(regatta('clingo --brave', program).stdout).at(-1);
    expect(answersIn(race(threads, `--brave ${mode}`, program).stdout).at(-1)).toBe(expected);
  });

  test('switch to the preprocessed problem after their first answers', () => {
    // Only symmetry breaking proves this optimum in time.
    const program = fewestHomeless(14).replace(/:- in\(P(\+1)?,P\)\./g, '');
    const { stdout } = race(
      threads,
      `${mode} --verify --relaxation=no --cutting-planes=no --opt-strategy=bb --stats`,
      program,
    );
    const costs = costsIn(stdout).flat();
    expect(costs).toEqual([...new Set(costs)].sort((left, right) => right - left));
    expect(stdout).toContain('Optimization: 1\nOPTIMUM FOUND');
    expect(stdout).toMatch(/Symmetries +: [1-9]/);
  });

  test('go on from step to step', () => {
    expect(race(threads, `${mode} --verify ${example('sailing-steps.lp')}`).stdout).toContain(
      'Total Steps : 21\n',
    );
  });
});

test('every lane takes part in an enumeration', () => {
  const { stdout } = regatta('0 -q -j3 --deterministic --stats --outf=2', queens(11));
  const { Models, Lanes } = JSON.parse(stdout);
  expect(Models.Number).toBe(2680);
  for (const { Conflicts } of Lanes) expect(Conflicts).toBeGreaterThan(2000);
});

test('lanes import what the others export, unless sharing is off', () => {
  const args = `-j2 --deterministic ${CLAUSES_ONLY}`;
  const lanes = lanesOf(args, pigeons(8));
  expect(lanes.filter(({ Winner }) => Winner)).toHaveLength(1);
  for (const { Imported, Exported, Useful } of lanes)
    expect(Math.min(Imported, Exported, Useful)).toBeGreaterThan(0);
  expect(lanesOf(`${args} --share=no`, pigeons(8)).map(({ Imported }) => Imported)).toEqual([0, 0]);
});

test('ten deterministic runs are identical but for times', () => {
  const runs = Array.from({ length: 10 }, () =>
    race(3, `--deterministic --stats=2 ${CLAUSES_ONLY}`, fewestHomeless(7)),
  );
  const untimed = runs.map(({ stdout }) => stdout.replace(/\d+\.\d{3}/g, ''));
  expect(untimed[0]).toContain('OPTIMUM FOUND');
  expect(new Set(untimed).size).toBe(1);
});

test('a small problem is solved before any worker starts', () => {
  expect(regatta('-j2 --stats', 'a.').stdout).toContain('not started');
});

test('the printed portfolio, read back, is the default one', () => {
  const file = scratch('ours.txt', regatta('--print-portfolio').stdout);
  const args = '-j8 --deterministic --head-start=0';
  const lanes = lanesOf(`${args} --portfolio=${file}`, pigeons(6));
  expect(new Set(lanes.map(({ Name }) => Name)).size).toBe(8);
  expect(lanes).toEqual(lanesOf(args, pigeons(6)));
});

test('a lane that meets its search limit leaves the race to the others', () => {
  const file = scratch('limited.txt', '[quitter]: --search-limit=3\n[stayer]:\n');
  const lanes = lanesOf(`-j2 ${CLAUSES_ONLY} --portfolio=${file}`, pigeons(7));
  expect(lanes.map(({ Name, Winner }) => [Name, Winner])).toEqual([
    ['quitter', false],
    ['stayer', true],
  ]);
});
