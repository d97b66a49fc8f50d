import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { OPTION_PAGES } from '../tools/option-pages/pages';
import { CLAUSES_ONLY, pigeons } from './support/programs';
import { answersIn, BIN, costsIn, example, regatta, ROOT, scratchFolder } from './support/regatta';

const scratch = scratchFolder();
const TWO_OPTIMA = '1 {a;b;c} 1. #minimize {1,a : a; 1,b : b; 2,c : c}.';

test.each([
  ['clingo', 'a.', 10],
  ['clingo', ':- not a.', 20],
  ['clingo', TWO_OPTIMA, 30],
  [`clingo --search-limit=5 ${CLAUSES_ONLY}`, pigeons(8), 0],
  ['', ':- not a.', 0],
  [`--search-limit=5 ${CLAUSES_ONLY}`, pigeons(8), 2],
  ['gringo', 'a.', 0],
  ['clasp', 'p cnf 1 2\n1 0\n-1 0\n', 20],
  ['clingo --clasp', 'p cnf 1 1\n1 0\n', 10],
  ['clingo', 'a', 1],
])('regatta %s has its exit code for %j', (args, input, exit) => {
  expect(regatta(args, input).exit).toBe(exit);
});

test('prints answers as the guide does, with a plus while there may be more', () => {
  expect(regatta('clingo', '1 {a,b} 1.').stdout).toMatch(
    /^Answer: 1\n[ab]\nSATISFIABLE\n\nModels {6}: 1\+\nTime/,
  );
  expect(regatta('clingo 0', '1 {a,b} 1.').stdout).toContain('Models      : 2\n');
  expect(regatta('clingo', 'a.').stdout).toContain('Models      : 1\n');
});

test('a link named after a tool is that tool', () => {
  symlinkSync(BIN, scratch('gringo'));
  expect(spawnSync(scratch('gringo'), ['-t'], { input: 'p(1..2).', encoding: 'utf8' }).stdout).toBe(
    'p(1).\np(2).\n',
  );
});

test.each(['--lparse', '--output=intermediate'])('gringo %s pipes into clasp', (format) => {
  const ground = regatta(['gringo', format, example('queens.lp'), '-c', 'n=6']).stdout;
  expect(answersIn(regatta('clasp 0', ground).stdout)).toHaveLength(4);
});

test('--pre prints a smaller program with the same answers', () => {
  const ground = regatta('gringo', '{a}. b :- a. c :- b. d :- c. :- d, not a. #hide. #show a/0.').stdout;
  const simplified = regatta('clasp --pre', ground).stdout;
  expect(simplified.length).toBeLessThan(ground.length);
  expect(answersIn(regatta('clasp 0', simplified).stdout).sort()).toEqual(['', 'a']);
});

test("takes the guide's default command line", () => {
  const defaults =
    '--verbose=1 --seed=1 --trans-ext=no --eq=5 --sat-prepro=no --lookahead=no --heuristic=Berkmin ' +
    '--deletion=3.0,1.1,3.0 --rand-freq=0.0 --rand-watches=yes --rand-prob=no --restarts=100,1.5 ' +
    '--shuffle=0,0 --strengthen=all --loops=common --contraction=250';
  const { exit, stderr } = regatta(`clingo 1 ${defaults}`, pigeons(4));
  expect(exit).toBe(20);
  expect(stderr).toContain('% solving');
});

test('--opt-mode=optN lists every optimum, and enum every answer within the bound', () => {
  const { stdout } = regatta('clingo --opt-mode=optN', TWO_OPTIMA);
  expect(answersIn(stdout).slice(-2).sort()).toEqual(['a', 'b']);
  expect(stdout).toContain('OPTIMUM FOUND');
  expect(answersIn(regatta('clingo 0 --opt-mode=enum,1', TWO_OPTIMA).stdout).sort()).toEqual(['a', 'b']);
  expect(answersIn(regatta('clingo 0 --opt-mode=ignore', TWO_OPTIMA).stdout)).toHaveLength(3);
});

test('--opt-mode=optN --quiet=1 prints the optimal answers and no other', () => {
  const { stdout } = regatta('clingo --opt-mode=optN --quiet=1', TWO_OPTIMA);
  expect(answersIn(stdout).sort()).toEqual(['a', 'b']);
  expect(stdout).toContain('  Optimal   : 2\n');
  const { Call, Models } = JSON.parse(
    regatta('clingo --opt-mode=optN --quiet=1 --outf=2', TWO_OPTIMA).stdout,
  );
  expect([Call[0].Witnesses.length, Models.Optimal]).toEqual([2, 2]);
});

test('the consequences of a formula are not printed as if they were a model', () => {
  const formula = 'p cnf 3 2\n1 2 0\n3 0\n';
  expect(regatta('--cautious', formula).stdout).toMatch(/\nc Cautious consequences:\nv 3 0\n$/);
  expect(JSON.parse(regatta('--cautious --outf=2', formula).stdout).Call[0].Witnesses.at(-1).Value).toEqual([
    3,
  ]);
});

test.each([
  [
    'clingo -t 2',
    'a.',
    '--number has no effect when the ground program is only printed; -t is --text, and -j sets the threads',
  ],
  ['-c n=1 --supp-models', 'p cnf 1 1\n1 0\n', '--const, --supp-models have no effect on a formula'],
  ['iclingo --imin=3', 'a.', '--imin has no effect on a program that has no steps'],
  [
    '--ifixed=2 --imax=1',
    '#cumulative t. p(t).',
    '--imax has no effect on a program that is solved in one pass',
  ],
  ['clingo --pre --eq=1 --brave', 'a.', '--brave has no effect with --pre'],
])('regatta %s warns of the options that it has no use for', (args, input, warning) => {
  expect(regatta(args, input).stderr).toBe(`% warning: ${warning}\n`);
});

test.each([
  ['--proof', 'p cnf 1 1\n1 0\n'],
  ['--dep-graph', 'a.'],
])('%s does not write over an input', (option, text) => {
  const path = scratch('precious', text);
  expect(regatta([option, path, path])).toMatchObject({
    exit: 1,
    stderr: expect.stringContaining('is an input'),
  });
  expect(readFileSync(path, 'utf8')).toBe(text);
});

test('consequences are those of the optimal answers', () => {
  expect(answersIn(regatta('clingo --enum-mode=brave', TWO_OPTIMA).stdout).at(-1)).toBe('a b');
});

test('a constant cost is an optimum too, and a bound below it leaves nothing', () => {
  expect(costsIn(regatta('clingo', '{a}. :~ . [-3]').stdout)).toEqual([[-3]]);
  expect(regatta('clingo', '{a}. :~ . [-3]').exit).toBe(30);
  expect(regatta('clingo --opt-value=-4', '{a}. :~ . [-3]').exit).toBe(20);
});

test('--quiet=1 prints the last answer, and --quiet only its cost', () => {
  const last = regatta(['clingo', '--quiet=1', example('tour.lp')]).stdout;
  expect([answersIn(last).length, costsIn(last)]).toEqual([1, [[82]]]);
  const none = regatta(['clingo', '-q', example('tour.lp')]).stdout;
  expect([answersIn(none).length, costsIn(none)]).toEqual([0, [[82]]]);
});

test('core-guided search reports lower bounds', () => {
  const { stdout } = regatta(['clingo', '--opt-strategy=usc', example('tour.lp')]);
  const bounds = Array.from(stdout.matchAll(/^Lower bound : (\d+)/gm), ([, bound]) => Number(bound));
  expect(bounds.length).toBeGreaterThan(0);
  expect(Math.max(...bounds)).toBeLessThanOrEqual(82);
});

test('--outf=2 prints JSON, in which atoms stay text', () => {
  const program = String.raw`p("a\"b\\"). {q}. :~ not q. [7]`;
  const { Result, Call, Models, Lanes } = JSON.parse(regatta('clingo --outf=2 --stats', program).stdout);
  expect(Result).toBe('OPTIMUM FOUND');
  expect(Call[0].Witnesses.at(-1)).toEqual({
    Value: expect.arrayContaining(['q', String.raw`p("a\"b\\")`]),
    Costs: [0],
  });
  expect(Models).toMatchObject({ More: 'no', Optimum: 'yes', Costs: [0] });
  expect(Lanes).toEqual([expect.objectContaining({ Name: 'default', Winner: true, Imported: 0 })]);
});

test('--outf=2 has a call for each step', () => {
  const program = '#cumulative t. p(t). #volatile t. :- not p(3).';
  const { Call } = JSON.parse(regatta('iclingo --outf=2', program).stdout);
  expect(Call.map(({ Witnesses }) => Witnesses?.length)).toEqual([undefined, undefined, 1]);
  const detailed = JSON.parse(regatta('iclingo --outf=2 --istats', program).stdout);
  expect(detailed.Call.map(({ Stats }) => Stats.Models)).toEqual([0, 0, 1]);
});

test('a formula is answered as the competitions ask', () => {
  const { stdout } = regatta('', 'min: +2 x1 +1 x2;\n+1 x1 +1 x2 >= 1;\n');
  const lines = stdout.split('\n').filter((line) => /^[^c]/.test(line));
  expect(lines.slice(-3)).toEqual(['o 1', 's OPTIMUM FOUND', 'v -x1 x2']);
});

test('--gstats and --dep-graph describe the grounding', () => {
  const { stderr } = regatta(
    ['gringo', '--gstats', `--dep-graph=${scratch('g.dot')}`],
    'p(1..9).\nq(X,Y) :- p(X), p(Y).',
  );
  expect(stderr.split('\n')[1]).toMatch(/ 81 .*:2: q\(X,Y\)/);
  expect(readFileSync(scratch('g.dot'), 'utf8')).toMatch(/^digraph[^]*q\/2/);
});

test.each([
  ['clingo', 'This looks like cnf format', 'p cnf 1 1\n1 0\n'],
  ['clingo --brave --cautious', "'brave' and 'cautious' contradict"],
  ['clingo -e bt --solution-recording', "'enum-mode' and 'solution-recording' contradict"],
  [`clingo --proof=${scratch('proof')}`, '--proof needs a formula'],
  ['clingo --no-scripts', 'scripts are not allowed', '#begin_lua\nx = 1\n#end_lua.'],
  ['iclingo --iquery=3 --imax=2', 'beyond the last step', '#cumulative t. p(t).'],
  [`${example('tour.lp')} ${example('watches.cnf')}`, 'cannot be combined'],
])('regatta %s is refused', (args, message, input = 'a.') => {
  expect(regatta(args, input)).toEqual({ exit: 1, stdout: '', stderr: expect.stringContaining(message) });
});

test("help lists a command's own options", () => {
  expect(regatta('clasp --help').stdout).toContain('--heuristic');
  expect(regatta('gringo -h').stdout).not.toContain('--heuristic');
});

test.each(Object.keys(OPTION_PAGES))('%s is what `npm run options` writes', (path) => {
  expect(readFileSync(`${ROOT}/${path}`, 'utf8')).toBe(OPTION_PAGES[path]());
});

test('the sizes of steps add up to those of the run', () => {
  const { stdout } = regatta('iclingo --imin=3 --stats --istats', '#cumulative t. { a(t) }.');
  expect(Array.from(stdout.matchAll(/Rules +: (\d+)/g), ([, count]) => Number(count))).toEqual([1, 1, 1, 3]);
});
