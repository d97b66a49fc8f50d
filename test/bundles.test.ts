/** Applications for Node, bundled by esbuild with no settings, and run far from any `node_modules`. */
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { applicationFolder } from './support/application';
import { ENVIRONMENT, scratchFolder } from './support/regatta';

const application = applicationFolder();
const [deployed, temporary] = [scratchFolder(), scratchFolder()];

const IMPORT = "import { solve, explain, Control } from 'regatta';";
const REQUIRE = "const { solve, explain, Control } = require('regatta');";
const EVERYTHING = `
  const script = (code) => solve(code, { allowScripts: true }).then((result) => result.answers[0].atoms, String);
  const control = new Control();
  await control.add('a.');
  await control.ground();
  return [
    (await solve('{ a; b }.', { models: 0, threads: 2, headStart: 0 })).stats.lanes.length,
    (await explain('a. :- a.')).reasons[0].text,
    (await control.solve()).status,
    await script('#script (lua) function f() return 7 // 2 end #end. p(@f()).'),
    await script('#begin_lua function f() return 4 end #end_lua. p(@f()).'),
    await script('#begin_lua assert(luasql.sqlite3():connect(":memory:")) #end_lua.'),
  ];`;

function run(opening, body, format, TMPDIR = temporary()) {
  const code = `${opening} (async () => { ${body} })().catch(String).then((it) => console.log(JSON.stringify(it)));`;
  const outfile = deployed(format === 'esm' ? 'app.mjs' : 'app.cjs');
  const entryPoints = [application('app.js', code)];
  expect(buildSync({ entryPoints, outfile, format, bundle: true, platform: 'node' }).warnings).toEqual([]);
  const options = { cwd: deployed(), env: { ...ENVIRONMENT, TMPDIR }, encoding: 'utf8', timeout: 100_000 };
  const { stdout, stderr, status } = spawnSync(process.execPath, [outfile], options);
  expect([status, stderr]).toEqual([0, '']);
  return JSON.parse(stdout);
}

test.each([
  ['esm', IMPORT],
  ['cjs', REQUIRE],
])('a bundle in %s works by itself', (format, opening) => {
  const withoutSqlite = expect.stringContaining('mark regatta as external');
  expect(run(opening, EVERYTHING, format)).toEqual([
    2,
    ':- a.',
    'SATISFIABLE',
    ['p(3)'],
    ['p(4)'],
    withoutSqlite,
  ]);
});

const SMALL = "return (await solve('a.')).status";

test('it restores files that were cleared away, and shuns a folder that others can write to', () => {
  run(IMPORT, SMALL, 'cjs');
  const [folder] = readdirSync(temporary());
  rmSync(temporary(`${folder}/solver.wasm`));
  expect(run(IMPORT, SMALL, 'cjs')).toBe('SATISFIABLE');
  expect(readdirSync(temporary())).toEqual([folder]);
  chmodSync(temporary(folder), 0o777);
  temporary(`${folder}/call-worker.cjs`, 'throw new Error("not ours")');
  expect(run(IMPORT, SMALL, 'cjs')).toBe('SATISFIABLE');
});

test('it says so if it cannot unpack', () => {
  expect(run(IMPORT, SMALL, 'esm', deployed('a-file', ''))).toMatch(/^RegattaError: .*set TMPDIR/);
});
