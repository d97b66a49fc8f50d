/** clasp's configurations, from the command line and the library. */
import { solve } from '../packages/api/src/library';
import { pigeons, queens } from './support/programs';
import { answersIn, example, regatta, scratchFolder } from './support/regatta';

const scratch = scratchFolder();
const statsOf = (args, input) => JSON.parse(regatta(`${args} --stats=2 --outf=2 -q`, input).stdout);
const searchOf = (args) => statsOf(`clingo ${args}`, pigeons(6)).Stats.Core;

const JUMPY = `--sat-p=2,iter=20,occ=25,time=240 --trans-ext=dynamic --heuristic=Vsids --restarts=L,100
  --deletion=basic,75,mixed --del-init=3.0,1000,20000 --del-grow=1.1,25,x,100,1.5 --del-cfl=x,10000,1.1 --del-glue=2
  --update-lbd=glucose --strengthen=recursive --otfs=2 --save-p=70`.replace(/\s+/g, ' ');

test('each preset is a search of its own, without the techniques that clasp lacks', () => {
  const searches = ['frumpy', 'jumpy', 'tweety', 'handy', 'crafty', 'trendy'].map(
    (name) => statsOf(`clasp --configuration=${name} --search-limit=1000 instances/random3/220.cnf`).Stats,
  );
  expect(new Set(searches.map(({ Core }) => Core.Ticks)).size).toBe(6);
  expect(JSON.stringify(searches)).not.toMatch(/Vivified|Mode switches|Rephasings|Symmetries|Walks/);
});

test('a preset is its options spelt out, its name as a base, and its line in a file', () => {
  const expected = searchOf('--configuration=Jumpy');
  expect(searchOf(JUMPY)).toEqual(expected);
  expect(searchOf(`--configuration=${scratch('base.txt', '[mine](jumpy):')}`)).toEqual(expected);
  expect(searchOf(`--configuration=${scratch('line.txt', `mine: ${JUMPY}`)}`)).toEqual(expected);
  expect(searchOf(`--portfolio=${scratch('base.txt')}`)).toEqual(expected);
});

test('auto is the default, and other options take precedence over a preset', () => {
  expect(searchOf('--configuration=auto')).toEqual(searchOf(''));
  expect(searchOf('--configuration=jumpy').Restarts).toBeGreaterThan(0);
  expect(searchOf('--restarts=no --configuration=jumpy').Restarts).toBe(0);
});

test("many has clasp's lanes", () => {
  const { Lanes, Models } = statsOf(`--configuration=many -j4 --head-start=0 --verify ${example('tour.lp')}`);
  expect([Models.Costs, Lanes.map(({ Name }) => Name)]).toEqual([
    [82],
    [0, 1, 2, 3].map((index) => `solver.${index}`),
  ]);
});

test('what has no effect gets a note, and a preset does not', () => {
  const file = scratch('two.txt', '[a]: --eq=1\n[b]: --eq=2');
  const { stderr } = regatta(`clingo -j2 --configuration=${file} --learn-explicit --share=all`, 'a.');
  expect(stderr).toMatch(/only the first lane can set --eq, not 'b'\n.*--learn-explicit.*\n.*--share=all/);
  expect(regatta('clasp --configuration=handy', 'p cnf 1 1\n1 0\n').stderr).toBe('');
});

test('--enum-mode=domRec finds the subset-minimal answers, on any number of lanes', () => {
  const program = '{a;b;c;d}. :- not a, not b. :- not b, not c. x :- not d. #show a/0. #show b/0. #show c/0.';
  const minimal = (args, more = '') =>
    answersIn(regatta(`0 --enum-mode=domRec ${args}`, program + more).stdout).sort();
  expect(minimal('-j1 --dom-mod=false,show --configuration=trendy')).toEqual(['a c', 'b']);
  expect(minimal('-j3,split --head-start=0 --dom-mod=5,16')).toEqual(['a c', 'b']);
  expect(minimal('-j1', '#heuristic a. [1,true] #heuristic b. [1,false] #heuristic c. [1,false]')).toEqual([
    'a b',
    'a c',
  ]);
});

describe('split', () => {
  test('divides a proof, where competing lanes each do all of it', () => {
    const conflicts = (mode) =>
      statsOf(
        `clasp -t3,${mode} --head-start=0 --deterministic --share=no --configuration=trendy instances/random3/175.cnf`,
      );
    const [split, compete] = ['split', 'compete'].map(conflicts);
    expect([split.Result, compete.Result]).toEqual(['UNSATISFIABLE', 'UNSATISFIABLE']);
    expect(split.Lanes.every(({ Conflicts }) => Conflicts > 0)).toBe(true);
    expect(split.Stats.Core.Conflicts).toBeLessThan(0.7 * compete.Stats.Core.Conflicts);
  });

  test('finds all answers, and the optimum', () => {
    expect(new Set(answersIn(regatta('0 -j3,split --head-start=0', queens(8)).stdout)).size).toBe(92);
    const { Result, Models } = statsOf(
      '-j3,split --head-start=0 --verify instances/tour/encoding.lp instances/tour/10.lp',
    );
    expect([Result, Models.Costs]).toEqual(['OPTIMUM FOUND', [394]]);
  });

  test('gives way to cores, with a note', () => {
    expect(regatta('-j2,split --opt-strategy=usc', 'a.').stderr).toContain('the lanes compete');
  });
});

test('the library takes presets and their options', async () => {
  const program = '{a;b}. :- not a, not b. #minimize { 2,a : a; 1,b : b }.';
  const options = { configuration: 'tweety', optStrategy: 'usc,k,4', restarts: 'D,100,0.7' };
  expect(await solve(program, options)).toMatchObject({ status: 'OPTIMUM FOUND' });
});

test('a misspelt preset gets the list of presets', () => {
  expect(regatta('--configuration=trendi', 'a.').stderr).toMatch(/cannot read 'trendi'[^]*\|trendy\|/);
});
