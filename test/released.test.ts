/** What was released, up to commit 29a83fe, keeps working. The files in `released/` come from those builds: never renew them. */
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArguments, parsePortfolio } from '@regatta/api';
import { loadResults, readSuite } from '@regatta/bench';
import { solve } from '../packages/api/src/library';
import { ENVIRONMENT, regatta, ROOT, scratchFolder } from './support/regatta';

const scratch = scratchFolder();
const released = (name) => join(__dirname, 'released', name);
const textOf = (name) => readFileSync(released(name), 'utf8');
const linesOf = (name) => textOf(name).trimEnd().split('\n');

describe('stored files', () => {
  test.each(['results', 'baseline'])('every field of the %s is read', (folder) => {
    const { plan, results } = loadResults(released(folder));
    const stored = linesOf(`${folder}/results.jsonl`).map((line) => JSON.parse(line));
    expect(plan).toEqual(JSON.parse(textOf(`${folder}/run.json`)));
    expect(new Set(results)).toEqual(new Set(stored));
  });

  test('results with every kind of ending are judged as they were', () => {
    cpSync(released('results'), scratch('results'), { recursive: true });
    expect(regatta(['bench', 'report', scratch('results'), '--format=csv'])).toMatchObject({
      exit: 3,
      stdout: textOf('results.csv'),
    });
  });

  test('a suite expands to the same plan', () => {
    const { version, solvers, ...stored } = JSON.parse(textOf('baseline/run.json'));
    const withAnyBuild = solvers.map((solver) => ({ ...solver, version: expect.any(String) }));
    expect(version).toBe(1);
    expect(readSuite(released('suite.yaml')).plan).toEqual({ ...stored, solvers: withAnyBuild });
  });

  test("a baseline gates today's run of its suite", () => {
    expect(regatta(['bench', 'run', released('suite.yaml'), '-o', scratch('today'), '-j', '2']).exit).toBe(0);
    const gate = ['--threshold=1000%', '--counters=conflicts,ticks', '--time-threshold=20', '--no-times'];
    const json = `--json=${scratch('figures.json')}`;
    const { exit, stdout } = regatta([
      'bench',
      'compare',
      released('baseline'),
      scratch('today'),
      ...gate,
      json,
    ]);
    expect([exit, stdout.match(/\| ticks +\| +4 \|/g).length]).toEqual([0, 4]);
  });

  test.each([
    ['portfolio.txt', 8],
    ['portfolio-29a83fe.txt', 9],
    ['picked.txt', 2],
  ])('%s keeps each lane and option, and runs', (name, count) => {
    const lanes = parsePortfolio(name, textOf(name));
    const stored = linesOf(name).filter((line) => line.startsWith('['));
    expect(lanes.map(({ settings }) => Object.keys(settings).length)).toEqual(
      stored.map((line) => line.split(' --').length - 1),
    );
    const args = [
      `--portfolio=${released(name)}`,
      `-j${count}`,
      '--stats',
      '--outf=2',
      released('instances/prices.opb'),
    ];
    const { Models, Lanes } = JSON.parse(regatta(args).stdout);
    expect([Models.Costs, Lanes.map(({ Name }) => Name)]).toEqual([[3], lanes.map((lane) => lane.name)]);
  });
});

describe('flags', () => {
  const groups = Array.from(textOf('flags.txt').matchAll(/^\[(.*)\]\n([^[]*)/gm), ([, tools, words]) => [
    tools,
    words,
  ]);

  test.each(groups)('those of %s are all read', (tools, words) => {
    for (const tool of tools.split(' ')) {
      const unread = words
        .match(/\S+/g)
        .filter((word) => Object.keys(parseArguments([word], tool).settings).length === 0);
      expect(unread).toEqual([]);
    }
  });

  test.each(['solve', 'gringo', 'clasp', 'clingo', 'iclingo'])(
    'each start that stood for one option of %s still does',
    (tool) => {
      const words = groups.flatMap(([tools, text]) =>
        tools.split(' ').includes(tool) ? (text.match(/(?<!\S)--\S+/g) ?? []) : [],
      );
      const flags = new Map(words.map((word) => [word.split('=')[0], word]));
      const keyOf = (word) => Object.keys(parseArguments([word], tool).settings).join();
      const keys = [...flags].map(([flag, word]) => [flag, keyOf(word)]);
      let count = 0;
      for (const [flag, word] of flags) {
        for (let start = flag.slice(0, -1); start.length > 2; start = start.slice(0, -1)) {
          const meanings = new Set(keys.flatMap(([other, key]) => (other.startsWith(start) ? key : [])));
          if (meanings.size > 1 || flags.has(start) || start === '--mode') continue;
          expect([start, keyOf(word.replace(flag, start))]).toEqual([start, ...meanings]);
          count++;
        }
      }
      expect(count).toBeGreaterThan(50);
    },
  );

  test.each([
    ['run', ['-o, --out', '-j, --jobs', '--slurm', '--sbatch', '--detach']],
    ['pick', ['--lanes', '-o, --out']],
    ['cancel', ['<dir>']],
  ])('bench %s offers %j', (command, flags) => {
    const { stdout } = regatta(['bench', command, '--help']);
    expect(flags.filter((flag) => !stdout.includes(flag))).toEqual([]);
  });
});

describe('the library', () => {
  const { exports, types, options } = JSON.parse(textOf('library.json'));

  test('has its exports, in both kinds of module', () => {
    const code =
      "import('regatta').then((module) => console.log(JSON.stringify([module, require('regatta')].map(Object.keys))))";
    const printed = execFileSync(process.execPath, ['--eval', code], {
      cwd: ROOT,
      env: ENVIRONMENT,
      encoding: 'utf8',
    });
    expect(JSON.parse(printed)).toEqual([expect.arrayContaining(exports), expect.arrayContaining(exports)]);
  });

  test('has its types', () => {
    const [, names] = /^export type \{(.*)\}/m.exec(
      readFileSync(join(ROOT, 'dist/types/index.d.ts'), 'utf8'),
    );
    expect(names.match(/\w+/g)).toEqual(expect.arrayContaining(types));
  });

  test('runs the voting search', async () => {
    for (const options of [{ search: 'voting' }, { turns: 'targeted,voting' }])
      expect((await solve('1 { a; b } 1. :- a.', options)).status).toBe('SATISFIABLE');
  });

  test('knows its options', async () => {
    for (const key of options) await expect(solve('', { [key]: '?' })).rejects.toThrow('invalid value');
  });
});
