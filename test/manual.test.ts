/**
 * Runs the manual. On each page, a block with `title=NAME` is saved as that file; in a `console` block, each
 * `$` line is run, and its output must hold the lines below it, in order. `...` stands for anything.
 */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BIN, ENVIRONMENT, ROOT, scratchFolder } from './support/regatta';

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
);

function blocksOf(text) {
  return Array.from(text.matchAll(/^```(.*)\n([^]*?)^```$/gm), ([, info, content]) => ({ info, content }));
}

function patternOf(expectedLines) {
  const pieces = expectedLines.flatMap((line) => line.split('...')).map((piece) => piece.trim());
  return new RegExp(pieces.map((piece) => piece.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('[^]*?'));
}

describe('the types of the library', () => {
  const scratch = scratchFolder();

  test('let every example compile strictly', () => {
    const blocks = PAGES.flatMap((page) => blocksOf(readFileSync(join(ROOT, page), 'utf8')));
    const examples = blocks.flatMap(({ info, content }) => {
      const name = /^[jt]s title=(\S+)/.exec(info)?.[1];
      return name ? [scratch(name, content)] : [];
    });
    const typed = scratch('typed.mts', readFileSync(join(ROOT, 'test/package/typed.mts')));
    for (const name of ['typed.mts', 'same-types.mts', 'types'])
      cpSync(join(ROOT, 'test/released', name), scratch(`released/${name}`), { recursive: true });
    const released = ['released/typed.mts', 'released/same-types.mts'];
    mkdirSync(scratch('node_modules'));
    symlinkSync(ROOT, scratch('node_modules/regatta'));
    const flags = '--noEmit --strict --checkJs --skipDefaultLibCheck --module nodenext'.split(' ');
    const command = [require.resolve('typescript/bin/tsc'), ...flags, ...examples, typed, ...released];
    expect(examples.length).toBeGreaterThan(3);
    expect(spawnSync(process.execPath, command, { cwd: scratch(), encoding: 'utf8' })).toMatchObject({
      status: 0,
      stdout: '',
    });
  });
});

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const scratch = scratchFolder();
  const env = { ...ENVIRONMENT, PATH: `${scratch('node_modules')}/.bin:${process.env.PATH}` };

  beforeAll(() => {
    mkdirSync(scratch('node_modules/.bin'), { recursive: true });
    symlinkSync(BIN, scratch('node_modules/.bin/regatta'));
    symlinkSync(ROOT, scratch('node_modules/regatta'));
    symlinkSync(join(ROOT, 'instances'), scratch('instances'));
  });

  test('links only to files that exist', () => {
    const targets = Array.from(
      text.replace(/```[^]*?```|`.*?`/g, '').matchAll(/\]\((?!https?:|#)([^)#]+)/g),
      ([, path]) => path,
    );
    expect(targets.filter((path) => !existsSync(join(ROOT, dirname(page), path)))).toEqual([]);
  });

  const files = [];
  for (const { info, content } of blocksOf(text)) {
    const name = /title=(\S+)/.exec(info)?.[1];
    if (name) files.push({ name, content });
    for (const session of info === 'console' ? content.split(/^\$ /m).slice(1) : []) {
      const [command, ...expectedLines] = session.trimEnd().split('\n');
      const filesSoFar = [...files];
      test(command, () => {
        for (const file of filesSoFar) scratch(file.name, file.content);
        const { stdout } = spawnSync('sh', ['-c', `exec 2>&1; ${command}`], {
          cwd: scratch(),
          env,
          encoding: 'utf8',
        });
        expect(stdout).toMatch(patternOf(expectedLines));
        if (!expectedLines.join().includes('ERROR')) expect(stdout).not.toMatch(/ERROR|not found/);
      });
    }
  }
});
