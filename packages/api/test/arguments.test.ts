import { formatPortfolio, parseArguments, parsePortfolio, splitWords, TOOLS } from '../src';
import { optionsOf } from '../src/options/table';

const parse = (line, tool = 'clingo') => parseArguments(splitWords(line), tool);

test.each([
  ['a.lp 3 - --heur VSIDS', { number: '3', heuristic: 'VSIDS' }, ['a.lp', '-']],
  ['-n0 -j 2 --eq -1', { number: '0', threads: '2', eq: '-1' }, []],
  ['--models=2 --parallel-mode=4', { number: '2', threads: '4' }, []],
  ['--verbose 2 --quiet=1', { verbose: '3', number: '2', quiet: '1' }, []],
  ['-c n=1 --const m=2', { const: 'n=1\nm=2' }, []],
  [`-c 's="a b"'`, { const: 's="a b"' }, []],
  [`'--const=s="a"'`, { const: 's="a"' }, []],
  ['--seed=1 --seed=2 --no-lookback', { seed: '2', noLookback: 'yes' }, []],
  ['--solve-limit umax,5 --opt-bound=3,4', { searchLimit: 'umax,5', optValue: '3,4' }, []],
  ['--sol --opt-heuristic=sign', { solutionRecording: 'yes', optHeu: 'sign' }, []],
  ['--no-backprop --no-walk', { backprop: 'no', walk: 'no' }, []],
  ['--heuristic=Vsids,92 -r L,100', { heuristic: 'Vsids,92', restarts: 'L,100' }, []],
  ['--quiet=1,0,2 --opt-strategy=usc,oll', { quiet: '1,0', optStrategy: 'usc,oll' }, []],
  [
    '--conf=Trendy --init=3 --init-w=least --del=no',
    { configuration: 'Trendy', initialLookahead: '3', initWatches: 'least', deletion: 'no' },
    [],
  ],
  ['--lookahead body --lookahead a.lp', { lookahead: 'atom' }, ['a.lp']],
  ['--deletion=0 --strengthen=off --lookahead=0', { deletion: 'no', strengthen: 'no', lookahead: 'no' }, []],
  ['--solve-limit=no --eq=umax', { searchLimit: '-1', eq: '-1' }, []],
  ['--lookahead body', { lookahead: 'body' }, []],
  ['-f a.lp -- --b 7', { file: 'a.lp' }, ['a.lp', '--b', '7']],
])('reads %s', (line, settings, files) => {
  expect(parse(line)).toEqual({ settings, files });
});

test("clasp's other words for no are taken wherever it takes them", () => {
  const flags =
    `block-restarts contraction counter-restarts del-cfl del-grow del-max deletion lookahead opt-usc-shrink
    rand-freq restarts shuffle strengthen update-lbd`.split(/\s+/);
  const { settings } = parse(flags.map((flag) => `--${flag}=off`).join(' '));
  expect(Object.values(settings)).toEqual(flags.map(() => 'no'));
});

test('-t is --text, but --threads for clasp', () => {
  expect(parse('-t').settings).toEqual({ text: 'yes' });
  expect(parse('-t4', 'clasp').settings).toEqual({ threads: '4' });
});

test.each([
  ['--foo', 'unknown option: foo'],
  ['--constructor', 'unknown option: constructor'],
  ['-Z', 'unknown option: Z'],
  ['--imax=3', 'unknown option: imax\nIt is an option of these commands: solve, iclingo.'],
  ['--mode=gringo', /unknown option: mode\n.*clingo5/],
  ['--vsids-acids', 'unknown option: vsids-acids\nRegatta does not have this option of clasp.'],
  ['--nant --otfs=7 --berk-huang --foo', /nant[^]*berk-huang[^]*foo[^]*'7': invalid value for Option 'otfs'/],
  ['--modles=2', 'Did you mean --models?'],
  ['--no-seed', 'unknown option: no-seed'],
  ['--restarts=D,100', "invalid value for Option 'restarts'"],
  ['-t4', '-j sets the threads'],
  ['--opt-', /ambiguous option: 'opt-' could be:\n {2}opt-all\n/],
  ['--rand-freq=2', "'2': invalid value for Option 'rand-freq'"],
  ['--seed', "'': invalid value for Option 'seed'"],
  ['--threads=0', "invalid value for Option 'threads'"],
])('refuses %s', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test.each(TOOLS)('no two options of %s share a short flag', (tool) => {
  const shorts = Object.values(optionsOf(tool)).flatMap(({ short }) => short ?? []);
  expect(shorts).toEqual([...new Set(shorts)]);
});

describe('a portfolio file', () => {
  test('has a lane on each line', () => {
    const lanes = parsePortfolio('p.txt', '# mine\n\n[a b]: --heu=Vsids -r 256 --opt-heu\n [plain] :\n');
    expect(lanes).toEqual([
      { name: 'a b', settings: { heuristic: 'Vsids', restarts: '256', optHeu: 'yes' } },
      { name: 'plain', settings: {} },
    ]);
    expect(parsePortfolio('again.txt', formatPortfolio(lanes))).toEqual(lanes);
  });

  test("may be written as clasp's are", () => {
    const text = 'first (Tweety): --eq=2 \\\n  --otfs=1\r\n[second](auto):\n';
    expect(parsePortfolio('p.txt', text, true)).toEqual([
      { name: 'first', base: 'tweety', settings: { otfs: '1' }, common: { eq: '2' } },
      { name: 'second', base: 'auto', settings: {}, common: {} },
    ]);
  });

  test.each([
    ['[a](many):', "p.txt:1: 'many' is no base"],
    ['[a]: --configuration=handy', "'[name](tweety): options'"],
    [
      '[a]: --nant\n[b]:\n[c]: --vsids-acids',
      /p.txt:1: unknown option: nant[^]*p.txt:3: unknown option: vsids-acids/,
    ],
    ['[a]:\n--seed=2', "p.txt:2: expected '[name]: options'"],
    ['[a]: --heuristic=x', "p.txt:1: 'x': invalid value"],
    ['[a]: --eq=0', 'p.txt:1: --eq is the same for all lanes'],
    ['[a]: vsids', "p.txt:1: expected an option, not 'vsids'"],
    ['# nothing', 'p.txt: no lane'],
  ])('%j is refused', (text, message) => {
    expect(() => parsePortfolio('p.txt', text)).toThrow(message);
  });
});
