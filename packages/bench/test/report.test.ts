import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { regatta } from '../../../test/support/regatta';
import { loadResults, reportSections, runsTable, toCsv, toMarkdown, toText } from '../src';
import { toHtml } from '../src/report/html';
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
