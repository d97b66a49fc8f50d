import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSuite } from '../src';
import { scratch } from './scratch';

const FILES = { 'sat/a9.cnf': '', 'sat/a10.cnf': '', 'tsp.lp': '', 'tsp/x.lp': '', 'odd/[a]*.cnf': '' };
const planOf = (text, files = {}) =>
  readSuite(join(scratch({ ...FILES, ...files, 's.yaml': text }), 's.yaml')).plan;
const withSolvers = (solvers) => `instances: [tsp.lp]\ntimeLimit: 1\nsolvers:\n  ${solvers}\n`;
const withInstances = (instances) => `solvers: { a: {} }\ntimeLimit: 1\ninstances:\n  - ${instances}\n`;

test('a suite of version 1 keeps its meaning', () => {
  const { plan } = readSuite(join(__dirname, 'fixtures/v1/suite.yaml'));
  expect(plan).toMatchObject({
    name: 'fixture',
    timeLimit: 120,
    memoryLimit: 1024,
    seeds: [1, 2],
    repeats: 1,
  });
  expect(plan.instances.map(({ name, family, expected }) => [name, family, expected])).toEqual([
    ['watches.cnf', 'examples', { verdict: 'SAT' }],
    ['cargo.opb', 'examples', { verdict: 'OPTIMUM', cost: ['-21'] }],
    ['queens.lp n=3', 'puzzles', { verdict: 'UNSAT' }],
  ]);
  expect(plan.solvers.map(({ name, options }) => [name, options])).toEqual([
    ['plain', []],
    ['grid heuristic=Berkmin', ['--restarts=256', '--heuristic=Berkmin']],
    ['grid heuristic=Vmtf', ['--restarts=256', '--heuristic=Vmtf']],
    ['outside', undefined],
  ]);
});

test.each([
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['no-break spaces', (text) => text.replaceAll(' ', '\u00a0')],
])('a suite that was saved with %s means the same', (_, saved) => {
  const text = withSolvers('a: { options: --seed=2 --walk }');
  expect(planOf(saved(text)).solvers).toEqual(planOf(text).solvers);
});

test('globs and encodings expand to instances, in the order of their numbers', () => {
  const { instances } = planOf(`
    instances: ["sat/*.cnf", "odd/[a]*.cnf", { encoding: tsp.lp, instances: "**/*.lp", constants: { n: [1, 2] } }]
    expected: { "sat/*": unsat, tsp/x.lp: [0, 9007199254740993] }
    solvers: { a: }
    timeLimit: 1`);
  const optimum = { verdict: 'OPTIMUM', cost: ['0', '9007199254740993'] };
  expect(instances.map(({ name, family, expected }) => [name, family, expected])).toEqual([
    ['sat/a9.cnf', 'sat', { verdict: 'UNSAT' }],
    ['sat/a10.cnf', 'sat', { verdict: 'UNSAT' }],
    ['odd/[a]*.cnf', 'odd', undefined],
    ['tsp.lp tsp/x.lp n=1', 'tsp', optimum],
    ['tsp.lp tsp/x.lp n=2', 'tsp', optimum],
  ]);
});

test('a matrix gives every combination, with values as they were written', () => {
  const { solvers } = planOf(
    withSolvers('m: { matrix: { rand-freq: [0.10, ~], local-restarts: [true, false] } }'),
  );
  expect(solvers.map(({ options }) => options.join(' '))).toEqual([
    '--rand-freq=0.10 --local-restarts=yes',
    '--rand-freq=0.10 --local-restarts=no',
    '--local-restarts=yes',
    '--local-restarts=no',
  ]);
});

test.each([
  ['{}', 1, true],
  ['{ options: -j 3 }', 3, false],
  ['{ options: --deterministic, threads: 2 }', 2, true],
  ['{ options: --portfolio=lanes }', 2, false],
  ['{ command: "sh {files}", threads: 4 }', 4, false],
])('the solver %s has %d threads', (solver, threads, deterministic) => {
  const [only] = planOf(withSolvers(`a: ${solver}`), { lanes: '[a]:\n[b]: --heuristic=Vmtf\n' }).solvers;
  expect(only).toMatchObject({ threads, deterministic });
});

test.each([
  ['', 1, 'must be a mapping'],
  ['instances: [a\nsolvers: 1', 2, 'Flow sequence'],
  ['version: 2\nnovelty: 1', 1, 'version 1, not 2'],
  ['timeLimit: 1\ntimelimit: 1', 2, "unknown key 'timelimit'"],
  ['timeLimit: 1\ntimeLimit: 2', 2, 'unique'],
  ['instances: [tsp.lp]\nsolvers: { a: }', 1, "lacks 'timeLimit'"],
  ['name: a\ntimeLimit: -1', 2, 'positive number of seconds'],
  ['timeLimit: 1\nmemoryLimit: lots', 2, 'positive number of megabytes'],
  ['timeLimit: 1\nseeds: [1,\n  1]', 3, 'listed twice'],
  ['timeLimit: 1\nmeasures: { a: "(" }', 2, 'Invalid regular expression'],
  ['timeLimit: 1\nmeasures: { a: Lemmas }', 2, 'brackets round the number'],
  ['timeLimit: 1\nmeasures: { cost: (1) }', 2, 'is taken'],
  ['timeLimit: 1\ninstances: []', 2, 'empty list'],
  ['timeLimit: 1\ninstances: *.cnf', 2, 'put a glob in quotes'],
  [withInstances('none/*.cnf'), 4, "no file matches 'none/*.cnf'"],
  [withInstances('tsp.lp\n  - "*.lp"'), 5, 'listed twice'],
  [withInstances('{ encoding: missing.lp, instances: tsp/x.lp }'), 4, 'no file matches'],
  [withInstances('{ family: a }'), 4, "needs 'instances'"],
  [withInstances('{ instances: tsp.lp, expected: maybe }'), 4, 'SAT, UNSAT or the optimal cost'],
  [withInstances('tsp.lp\nexpected:\n  sat/a9.cnf: SAT'), 6, 'matches no instance'],
  [withInstances('{ instances: tsp.lp, expected: 3 }\nexpected: { tsp.lp: 4 }'), 5, 'already expected'],
  [withSolvers('{}'), 4, 'no solvers'],
  [withSolvers('a: { options: --heuristic=Best }'), 4, 'invalid value'],
  [withSolvers('a: { options: more.lp }'), 4, 'is no option'],
  [withSolvers('a: { options: --portfolio=missing }'), 4, 'missing'],
  [withSolvers('a:\n    matrix:\n      heuristic:\n        - Vmtf\n        - Best'), 8, 'invalid value'],
  [withSolvers('a: { matrix: { heuristic: [Vmtf, Vmtf] } }'), 4, 'two solvers are named'],
  [withSolvers('a: { command: "no-such-solver {files}" }'), 4, "no executable program 'no-such-solver'"],
  [withSolvers('a: { command: sh }'), 4, '{files}'],
  [withSolvers('a: { command: "sh {files} | sh" }'), 4, 'without a shell'],
  [withSolvers('a: { command: "sh --seed={sead} {files}" }'), 4, 'unknown placeholder {sead}'],
])('the suite %j is refused on line %d', (text, line, cause) => {
  expect(() => planOf(text)).toThrow(new RegExp(`s\\.yaml:${line}:\\d+: `));
  expect(() => planOf(text)).toThrow(cause);
});

test.each([
  ['asp', 48],
  ['sat', 13],
  ['pb', 25],
  ['maxsat', 8],
])('the contest %s names its %d instances by address, and credits each source', (name, count) => {
  const contest = join(__dirname, '../../../benchmarks/contest');
  const withoutPeers = readFileSync(join(contest, `${name}.yaml`), 'utf8').replace(/^ .*command:.*\n/gm, '');
  const { plan, downloads } = readSuite(join(scratch({ 's.yaml': withoutPeers }), 's.yaml'));
  expect(plan.instances).toHaveLength(count);
  const credits = readFileSync(join(contest, 'README.md'), 'utf8');
  for (const { url } of downloads) expect(credits).toContain(url.split('/').slice(3, 5).join('/'));
});

test('our own suites are sound, but for programs that may not be installed', () => {
  const folder = join(__dirname, '../../../benchmarks');
  const needsClasp = ['clasp.yaml', 'tune-clasp.yaml'];
  const suites = readdirSync(folder).filter((name) => name.endsWith('.yaml') && !needsClasp.includes(name));
  expect(suites).toContain('gate.yaml');
  for (const name of suites) expect(readSuite(join(folder, name)).plan.instances.length).toBeGreaterThan(8);
});
