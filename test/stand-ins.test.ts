/** `clingo5`, `gringo5` and `clasp3`. What is expected here is what clingo 5.4 or 5.8 prints; .ci/stand-ins asks them. */
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { answersIn, BIN, ENVIRONMENT, regatta, regattaUntil, scratchFolder } from './support/regatta';

const scratch = scratchFolder();

const COSTS = '{ a }. :- not a. :~ a. [2@1] :~ a. [-3@2]';
const STEPS = '#include <incmode>. #program check(t). #external query(t). :- query(t), t < 2.';
const ENDLESS = '1 { x(I,0..1) } 1 :- I = 1..200.';
const ASPIF = 'asp 1 0 0\n1 1 1 1 0 0\n4 1 a 1 1\n0\n';

const untimed = (text) => text.replace(/\d+\.\d+s/g, 'T');
const jsonOf = (args, input) => JSON.parse(regatta(`${args} --outf=2`, input).stdout);

describe('answers', () => {
  test('the whole text of an optimisation', () => {
    const { exit, stdout, stderr } = regatta('clingo5', COSTS);
    expect([exit, stderr]).toEqual([30, '']);
    expect(untimed(stdout).split('\n')).toEqual([
      ...['clingo version 5.8.2', 'Reading from stdin', 'Solving...'],
      ...['Answer: 1', 'a', 'Optimization: -3 2', 'OPTIMUM FOUND', ''],
      ...['Models       : 1', '  Optimum    : yes', 'Optimization : -3 2', 'Calls        : 1'],
      ...['Time         : T (Solving: T 1st Model: T Unsat: T)', 'CPU Time     : T', ''],
    ]);
  });

  test.each([
    ['clingo5 -V0 --outf=1', COSTS, 30, 'ANSWER\na.\nCOST -3 2\nOPTIMUM\n'],
    ['clingo5 -V0 --outf=1', 'a. :- a.', 20, 'INCONSISTENT\n'],
    ['clingo5 -V0 -n -1 --pro --wa=none', 'a :- not b.', 30, 'a\nSATISFIABLE\n'],
    ['clingo5 --outf=3', '{ a }.', 10, ''],
    [
      'clingo5 -V0 --out-hide-aux --out-atomf=<%s>%% --out-ifs=,',
      '_a. b. c.',
      30,
      '<b>%,<c>%\nSATISFIABLE\n',
    ],
    [
      'clingo5 -V0 -e brave -q1 --fast-exit',
      '{ a }. b.',
      30,
      expect.stringContaining('Consequences: [2;2]\n'),
    ],
    ['clingo5 -V0', STEPS, 30, 'query(2)\nSATISFIABLE\n'],
    ['clingo5 -V0', 'q(1). p :- q(1;2). #show p/0.', 30, 'p\nSATISFIABLE\n'],
    ['clingo5 -V0 0 --project=project', '{ a }. #show.', 30, '\nSATISFIABLE\n'],
    ['clingo5 -V0 0 --project=show', '{ a }. #project a. #show.', 30, '\nSATISFIABLE\n'],
    ['clingo5 -V0 -q 0', ASPIF, 30, 'SATISFIABLE\n'],
    ['clingo5 -V0 --mode=clasp', 'p cnf 2 2\n1 0\n-2 0\n', 30, 'v 1 -2 0\ns SATISFIABLE\n'],
    ['clasp3 -V0 0', '+1 x1 +1 x2 >= 1;\n+1 x1 -1 x2 = 0;\n', 30, 'v x1 x2\ns SATISFIABLE\n'],
    ['clasp3 --pre', ASPIF, 0, ASPIF],
  ])('%s on %j', (args, input, exit, stdout) => {
    expect(regatta(args, input)).toEqual({ exit, stdout, stderr: '' });
  });

  test('an option and its value may be one word, and -t is threads', () => {
    const { exit, stdout } = regatta(['clingo5', '-n 0', '-c n=2', '-t', '2', '-s'], '{ p(1..n) }.');
    expect([exit, answersIn(stdout).length]).toEqual([30, 4]);
    expect(stdout).toMatch(/^Threads {6}: 2 +\(Winner: \d\)$[^]*^Atoms {8}: 2 /m);
  });

  test('a core-guided search tells its progress, under any spelling', async () => {
    const program =
      '20 { p(1..60) }. :~ p(X), p(Y), X*Y \\ 7 = 1. [X*Y \\ 13 + 1, X, Y] :~ p(X). [X*X \\ 17 + 1, X]';
    const run = await regattaUntil('clingo5 --opt-strategy=5', program, /Progression/, (child) =>
      child.kill(),
    );
    expect(run.stdout).toMatch(/^Progression : \[\d+;(inf|\d+)\]/m);
  });

  test('each step is a call', () => {
    const { stdout } = regatta('clingo5 -q2,2,0', STEPS);
    expect(stdout.match(/^(Solving\.\.\.|\w*SATISFIABLE|Calls.*)/gm)).toEqual([
      ...['Solving...', 'UNSATISFIABLE', 'Solving...', 'UNSATISFIABLE', 'Solving...', 'SATISFIABLE'],
      ...['SATISFIABLE', 'Calls        : 3'],
    ]);
  });

  test.each(['clingo5', 'clingo'])("%s has clasp's keys in its JSON", (tool) => {
    const { Call, Models, Time } = jsonOf(`${tool} --cautious`, '1 { a; b } 1. c. :~ c. [1]');
    expect(Call[0].Witnesses[0].Consequences).toEqual({ True: 1, Open: 1 });
    expect(Models).toMatchObject({ Cautious: 'yes', Consequences: { True: 1, Open: 0 }, Optimal: 1 });
    expect(Object.keys(Time)).toEqual(['Total', 'Solve', 'Model', 'Unsat', 'CPU']);
  });
});

describe('stopping', () => {
  test('a time limit adds 1 to the exit code', () => {
    const { exit, stdout } = regatta('clingo5 --time-limit=0.5 --outf=2', 'n(0). n(X+1) :- n(X).');
    expect([exit, JSON.parse(stdout)]).toMatchObject([1, { Result: 'UNKNOWN', 'TIME LIMIT': 1, Calls: 1 }]);
  });

  test('so does a signal', async () => {
    const run = await regattaUntil('clingo5 0', `${ENDLESS} #show.`, /Answer/, (child) =>
      child.kill('SIGINT'),
    );
    expect([run.exit, run.stderr]).toEqual([11, '*** Info : (clingo): INTERRUPTED by signal!\n']);
    expect(run.stdout.slice(-400)).toMatch(/^SATISFIABLE\n\nINTERRUPTED {2}: 1\nModels {7}: \d+\+$/m);
  });
});

describe('messages start with the native line', () => {
  test.each([
    ['clingo5', 'a :- b c.', 65, '-:1:8-9: error: syntax error, unexpected <IDENTIFIER>'],
    ['clingo5', 'a :- b', 65, '-:2:1-2: error: syntax error, unexpected EOF'],
    ['gringo5', 'p(X) :-\n not q.', 1, '-:1:1-2:8: error: unsafe variables in:'],
    ['clingo5', 'a :- c("é"), not b. c("é").', 30, '-:1:19-20: info: atom does not occur in any rule head:'],
    ['clingo5', 'p(1/0).', 30, '-:1:3-6: info: operation undefined:'],
    ['clingo5 missing.lp', '', 65, '<cmd>: error: file could not be opened:'],
    ['clasp3 missing', '', 128, "*** ERROR: (clasp): Can not read from 'missing'!"],
    ['clasp3', 'p cnf 1 1\n1 x', 65, expect.stringContaining('*** ERROR: (clasp): parse error in line 2: ')],
    ['clingo5 -n x', '', 1, "*** ERROR: (clingo): In context '<clingo>': 'x' invalid value for: 'models'"],
    ['clingo5 --dialect=3', '', 1, "*** ERROR: (clingo): In context '<clingo>': unknown option: 'dialect'"],
    ['clingo5 --single-shot', STEPS, 65, '*** ERROR: (clingo): Program updates not supported!'],
    ['clingo5 1', COSTS, 30, '*** Warn : (clingo): #models not 0: optimality of last model not guaranteed.'],
  ])('%s on %j', (args, input, exit, line) => {
    const run = regatta(args, input);
    expect([run.exit, run.stderr.split('\n')[0]]).toEqual([exit, line]);
  });

  test('an error in a later step leaves whole JSON', () => {
    const { Call, Result } = jsonOf('clingo5', `${STEPS} #program step(t). { a }. p(2**(60*(t-1))).`);
    expect([Call.length, Result]).toEqual([2, 'UNKNOWN']);
  });
});

describe('ground output', () => {
  /** The stable models of reified rules without disjunction or costs. */
  const INTERPRETER = `
    true(normal(B)) :- literal_tuple(B), in(L) : literal_tuple(B,L), L > 0; not in(-L) : literal_tuple(B,L), L < 0.
    true(sum(B,K)) :- rule(_,sum(B,K)), K <= #sum {
      W,L : weighted_literal_tuple(B,L,W), in(L); W,L : weighted_literal_tuple(B,L,W), L < 0, not in(-L) }.
    in(A) : atom_tuple(H,A) :- rule(disjunction(H),B), true(B).
    { in(A) : atom_tuple(H,A) } :- rule(choice(H),B), true(B).
    #show. #show T : output(T,B), true(normal(B)).`;

  test('reified facts mean what the program means', () => {
    const program =
      'f("x"). { a; b }. c :- d. d :- c. d :- 3 #sum { 1,x : a; 1,y : a; 1 : not b }. -e :- not c.';
    const facts = regatta('gringo5 --output=reify', program).stdout;
    expect(answersIn(regatta('clingo5 0', facts + INTERPRETER).stdout).sort()).toEqual([
      ...['-e a b f("x")', '-e b f("x")', '-e f("x")', 'a c d f("x")'],
    ]);
  });

  test('an incremental program is written step by step, and aspif can be reified', () => {
    const { stdout: aspif } = regatta('clingo5 --mode=gringo -c imax=3', STEPS);
    expect(jsonOf('clasp3', aspif).Call).toEqual([{}, {}, { Witnesses: [{ Value: ['query(2)'] }] }]);
    const facts = regatta('gringo5 --output=reify --reify-steps', aspif).stdout;
    expect(facts).toMatch(/^tag\(incremental\)\.\n[^]*^output\(query\(2\),\d,2\)\.$/m);
  });

  test.each([
    ['gringo --text', '{ a }. #minimize [ a = 5000000000 ].'],
    ['gringo --reify', '{ a, b }. c :- 2 [ a = 5000000000, b ].'],
    ['gringo5 --text -Wno-operation-undefined', '{ a; b }. c :- 2 #sum { 5000000000 : a; 1 : b }.'],
    ['gringo5 --output=reify', '{ a }. :~ a. [5000000000]'],
  ])('%s warns of a weight beyond 32 bits', (args, program) => {
    const { stdout, stderr } = regatta(args, program);
    expect(stdout).toContain('5000000000');
    expect(stderr.match(/the weight 5000000000 does not fit the 32 bits/g)).toHaveLength(1);
  });
});

test('a link named clingo to one named clingo5 is the stand-in, and says that it is Regatta', () => {
  symlinkSync(BIN, scratch('clingo5'));
  symlinkSync('clingo5', scratch('clingo'));
  const options = { env: ENVIRONMENT, encoding: 'utf8' };
  const { stdout } = spawnSync(process.execPath, [scratch('clingo'), '--version'], options);
  expect(stdout).toMatch(/^clingo version 5\.8\.\d\nThis is Regatta/);
});
