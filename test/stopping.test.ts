import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { CLAUSES_ONLY, fewestHomeless, pigeons, RUNAWAY } from './support/programs';
import { answersIn, BIN, costsIn, regatta, regattaUntil, scratchFolder } from './support/regatta';

const scratch = scratchFolder();

test.each(['SIGINT', 'SIGTERM'])('%s ends a race with the best answer so far', async (signal) => {
  const args = `--threads=2 --head-start=0 --opt-strategy=bb --stats ${CLAUSES_ONLY}`;
  const run = await regattaUntil(args, fewestHomeless(20), /Optimization: 1\n/, (child) =>
    child.kill(signal),
  );
  expect(run).toMatchObject({ exit: 2, stderr: '% stopped: the run was interrupted\n' });
  expect(run.stdout).toMatch(/Optimization: 1\nSATISFIABLE\n\nModels {6}: \d+\+/);
});

test('a time limit prints the best model of a formula after its verdict', () => {
  const holes = 16;
  const variable = (pigeon, hole) => pigeon * holes + hole + 1;
  const lines = [];
  for (let pigeon = 0; pigeon <= holes; pigeon++) {
    lines.push(`1 ${Array.from({ length: holes }, (_, hole) => variable(pigeon, hole)).join(' ')} 0`);
    for (let hole = 0; hole < holes; hole++) {
      for (let other = 0; other < pigeon; other++)
        lines.push(`h -${variable(pigeon, hole)} -${variable(other, hole)} 0`);
    }
  }
  const { exit, stdout } = regatta(
    `clasp --time-limit=2 --opt-strategy=bb ${CLAUSES_ONLY}`,
    `${lines.join('\n')}\n`,
  );
  expect(exit).toBe(10);
  expect(stdout).toMatch(/^o \d+\n[^]*s SATISFIABLE\nv [01]+\n$/);
});

test('a time limit without an answer is unknown', () => {
  const { exit, stdout, stderr } = regatta(`clingo --time-limit=0.5 ${CLAUSES_ONLY}`, pigeons(20));
  expect([exit, costsIn(stdout)]).toEqual([0, []]);
  expect(stdout).toMatch(/^UNKNOWN\n/);
  expect(stderr).toContain('the time limit was reached');
});

test.each([
  ['--time-limit=1', 'time limit'],
  ['--memory-limit=150', 'memory limit'],
])('%s names the rule that was growing', (limit, words) => {
  const { exit, stdout, stderr } = regatta(limit, RUNAWAY);
  expect([exit, stdout.split('\n')[0]]).toEqual([2, 'UNKNOWN']);
  expect(stderr).toMatch(new RegExp(`${words}[^]*:2:[^]*n\\(X\\+1\\)`));
});

test('a memory limit ends a search with the answers so far', () => {
  const { exit, stdout, stderr } = regatta(
    '0 -q -j2 --solution-recording --memory-limit=150',
    '{p(1..2000)}.',
  );
  expect([exit, stderr]).toEqual([2, '% stopped: the memory limit was reached\n']);
  expect(stdout).toMatch(/^SATISFIABLE\n\nModels {6}: \d+\+/);
});

test("a time limit stops a script inside one of Lua's own functions", () => {
  const script = '#begin_lua\nstring.find(string.rep("a", 9999), ".-.-.-.-b")\n#end_lua.';
  expect(regatta('--time-limit=1', script)).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining('time limit'),
  });
});

describe.each(['SIGINT', 'SIGTERM'])('%s', (signal) => {
  const sendAfter = (milliseconds) => (child) => setTimeout(() => child.kill(signal), milliseconds);

  test.concurrent.each([
    ['the first grounding', RUNAWAY],
    ['a later step', '#cumulative t. n(0,t) :- t > 1. n(X+1,t) :- n(X,t). #volatile t. :- t == 1.'],
  ])('breaks into %s, with a summary', async (_, program) => {
    const run = await regattaUntil('solve --verbose=1', program, /grounding/, sendAfter(1000));
    expect(run).toMatchObject({
      exit: 2,
      stderr: expect.stringMatching(/interrupted while grounding the rule[^]*n\(X\+1/),
    });
    expect(run.stdout).toMatch(/^UNKNOWN$/m);
  });

  test.concurrent('breaks into an aggregate, which cannot pause, and says everything once', async () => {
    const program = 'd(1..99999). :- #count { Y,Z : d(Y), d(Z), Y\\Z < 0 } > 0.';
    const run = await regattaUntil('solve --verbose=1', program, /grounding/, sendAfter(0));
    const stderr = expect.stringMatching(/^% reading...\n% grounding...\n% stopped: the run was interrupted/);
    expect(run).toMatchObject({ exit: 2, stdout: expect.stringMatching(/^UNKNOWN/), stderr });
  });

  test.concurrent('ends a wait for input', async () => {
    const run = await regattaUntil('solve --verbose=1', undefined, /reading/, sendAfter(0));
    expect(run).toMatchObject({ exit: 2, stdout: expect.stringMatching(/^UNKNOWN/) });
  });

  test.concurrent("ends a script inside one of Lua's own functions", async () => {
    const script =
      '#begin_lua\nio.stderr:write("stuck\\n") string.find(string.rep("a", 9999), ".-.-.-.-b")\n#end_lua.';
    const run = await regattaUntil('solve', script, /stuck/, sendAfter(100));
    expect(run).toMatchObject({ exit: 2, stdout: expect.stringMatching(/^UNKNOWN/) });
  });

  test.concurrent('ends a grounder whose output nobody reads', async () => {
    const run = await regattaUntil('gringo', '{ n(0) }. n(X+1) :- n(X).', /^1 /m, (child) => {
      child.stdout.pause();
      child.on('exit', () => child.stdout.resume());
      sendAfter(500)(child);
    });
    expect([null, 1]).toContain(run.exit);
  });
});

describe('a run that moves to a worker', () => {
  const SLOW = 'd(1..7000). n(N) :- N = #count { X,Y : d(X), d(Y), X*Y \\ 7 = 3 }. :- missing. #show n/1.';

  test('keeps its standard input, and says everything once', () => {
    const { exit, stdout, stderr } = regatta('--dialect=5 --verbose=1', SLOW);
    expect([exit, answersIn(stdout)]).toEqual([0, ['n(6000000)']]);
    expect([stderr.match(/reading/g).length, stderr.match(/is never defined/g).length]).toEqual([1, 1]);
  });

  test('goes on with a ground program where the main thread left it', () => {
    const program = `{ q(X,Y) } :- X = 1..4000, Y = 1..2000, X * Y \\ 1001 = 1. ${SLOW}`;
    const [input, output] = [scratch('late.lp', program), scratch('late.txt', '')];
    const toFile = ['-c', '"$@" > "$0"', output, process.execPath, BIN, 'gringo', '--dialect=5', '-t', input];
    const { stderr } = spawnSync('sh', toFile, { encoding: 'utf8' });
    expect({ stdout: readFileSync(output, 'utf8'), stderr }).toEqual({
      stdout: regatta('gringo --dialect=5 -t', program).stdout,
      stderr: expect.stringMatching(/^% warning: missing\/0 is never defined(?![^]*warning)/),
    });
  });

  test('reads a pipe and runs a script once', () => {
    const program = scratch('main.lp', `#include "/dev/stdin". #script (lua) print("ran") #end. ${SLOW}`);
    const { stdout } = spawnSync(
      'sh',
      ['-c', 'echo "a. #show a/0." | "$@"', 'sh', process.execPath, BIN, program],
      { encoding: 'utf8' },
    );
    expect([stdout.match(/ran/g).length, answersIn(stdout)]).toEqual([1, ['a n(6000000)']]);
  });
});

test('a limit on the address space leaves room for two lanes', () => {
  const command = [
    '-c',
    'ulimit -v 8000000; exec "$@"',
    'sh',
    process.execPath,
    BIN,
    '-j2',
    '--head-start=0',
    '0',
  ];
  const { status, stdout } = spawnSync('sh', command, { input: '{ a }.', encoding: 'utf8' });
  expect([status, answersIn(stdout).length]).toEqual([0, 2]);
});

test('a closed pipe ends an endless enumeration quietly', async () => {
  const run = await regattaUntil('0 -j2', '{p(1..100)}.', /Answer: 5000\n/, (child) =>
    child.stdout.destroy(),
  );
  expect(run).toMatchObject({ exit: 0, stderr: '' });
});
