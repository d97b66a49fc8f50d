import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { regatta } from '../../../test/support/regatta';
import { loadResults, reportSections, runsTable, toCsv, toMarkdown, toText } from '../src';
import { toHtml } from '../src/report/html';
import { shortNames } from '../src/report/short-names';
import { boardOf } from './boards';
import { bench, SATISFIABLE, scratch, startBench, write } from './scratch';

const FIXTURES = join(__dirname, 'fixtures/v1');
const fixture = (name) => readFileSync(join(FIXTURES, name), 'utf8');

function folderWithResults() {
  const folder = scratch({ 'a.cnf': SATISFIABLE });
  cpSync(join(FIXTURES, 'results'), join(folder, 'out'), { recursive: true });
  return folder;
}

describe('names stay text', () => {
  const named = (name) => boardOf({ [name]: { [name]: 1 } }, { name });

  test('in CSV', () => {
    expect(toCsv(runsTable(named('=cmd|"x",y'))).split('\n')[1]).toMatch(/^("'=cmd\|""x"",y",){3}solved/);
  });

  test('in Markdown', () => {
    const markdown = toMarkdown(reportSections(named('<b>|[a](b)\n*')));
    expect(markdown).toContain('| &lt;b&gt;\\|\\[a\\](b)\\\\x0a\\* |');
    expect(markdown).not.toContain('<b>');
  });

  test('in a terminal', () => {
    expect(toText(reportSections(named('\x1b[2J')))).not.toContain('\x1b');
  });

  test('in HTML', () => {
    const name = '</script><!--<img src=x>$&';
    const [, json] = /id="data">(.*)<\/script>/.exec(toHtml(named(name)));
    expect(json).not.toContain('<');
    expect(JSON.parse(json).solvers).toEqual([name]);
  });
});

test('names lose what their family says, unless they would then be the same', () => {
  const instance = (family, files, constants = []) => ({
    name: [...files, ...constants].join(' '),
    family,
    files,
    constants,
  });
  const names = shortNames([
    instance('tsp', ['long/tsp/encoding.lp', 'long/tsp/my file.lp'], ['n=1']),
    instance('tsp', ['long/tsp/old.lp', 'long/tsp/9.lp']),
    instance('tsp', ['long/tsp/new.lp', 'long/tsp/9.lp']),
    instance('sat', ['long/2020/a.cnf']),
    instance('sat', ['long/2021/a.cnf']),
    instance('other', ['long/other/a.cnf']),
  ]);
  expect([...names.values()].sort()).toEqual([
    '2020/a.cnf',
    '2021/a.cnf',
    'a.cnf',
    'my file.lp n=1',
    'new.lp 9.lp',
    'old.lp 9.lp',
  ]);
});

describe('analysis', () => {
  const times = (timeOn) => Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`f/${i}`, timeOn(i)]));
  const rowsOf = (table, title) =>
    reportSections(boardOf(table)).find(({ heading }) => heading === title)?.table.rows;

  test('close solvers share their ranks, and a clear loser has its own', () => {
    const table = {
      even: times((i) => 1 + 2 * (i % 2)),
      odd: times((i) => 3.1 - 2 * (i % 2)),
      slow: times((i) => 3 + 4 * (i % 2)),
    };
    expect(rowsOf(table, 'Uncertainty')).toEqual([
      ['1', 'even', '1 to 2', '', ''],
      ['2', 'odd', '1 to 2', '1.04', expect.stringMatching(/^0\.6\d to 1\.6\d$/)],
      ['3', 'slow', '3', '2.00', '2.00 to 2.00'],
    ]);
  });

  test('each option of a whole matrix is credited with its own effect', () => {
    const table = { 'm a=x b=1': 1, 'm a=x b=2': 1, 'm a=y b=1': 5, 'm a=y b=2': 5 };
    const solvers = Object.entries(table).map(([name, seconds]) => [name, times(() => seconds)]);
    expect(rowsOf(Object.fromEntries(solvers), 'Options of m')).toEqual([
      ['a', 'x', '12.0', '1.00', '', ''],
      ['a', 'y', '12.0', '5.00', '3.00', '3.00 to 3.00'],
      ['b', '1', '12.0', '3.00', '', ''],
      ['b', '2', '12.0', '3.00', '1.00', '1.00 to 1.00'],
    ]);
    expect(rowsOf(Object.fromEntries(solvers.slice(1)), 'Options of m')).toBeUndefined();
  });
});

describe('results of version 1', () => {
  test('give the same report', () => {
    const folder = folderWithResults();
    expect(bench(folder, 'report', 'out')).toMatchObject({ exit: 0, stdout: fixture('report.txt') });
    expect(readFileSync(join(folder, 'out/report.csv'), 'utf8')).toBe(fixture('report.csv'));
  });

  test('are reported to a reader that has left', async () => {
    const { child, exit } = startBench(folderWithResults(), 'report', 'out');
    child.stdout.destroy();
    expect(await exit).toBe(0);
  });

  test('serve as a baseline', () => {
    expect(bench(folderWithResults(), 'compare', join(FIXTURES, 'results'), 'out').exit).toBe(0);
  });

  test('give the same portfolio file, which Regatta runs', () => {
    const folder = folderWithResults();
    expect(bench(folder, 'pick', 'out', '--lanes', '2').exit).toBe(0);
    expect(readFileSync(join(folder, 'out/portfolio.txt'), 'utf8')).toBe(fixture('portfolio.txt'));
    const solved = regatta('--portfolio=out/portfolio.txt --threads=2 a.cnf', '', folder);
    expect(solved).toMatchObject({ exit: 0, stdout: expect.stringContaining('s SATISFIABLE') });
  });
});

test.each([
  ['run.json', '{"version":2}', 'format version 2'],
  ['run.json', '{"version":1}', 'run.json: this is damaged'],
  ['results.jsonl', '\n{"version":1,"solv\n', 'results.jsonl:2: this is damaged'],
])('%s holding %j is refused', (name, content, message) => {
  const out = join(folderWithResults(), 'out');
  write(out, { [name]: content });
  expect(() => loadResults(out)).toThrow(message);
});
