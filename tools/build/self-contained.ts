/**
 * The library as single ES modules that carry their workers and WebAssembly, for other people's bundlers. Where
 * `name.browser.ts` or `name.bundled.ts` stands beside `name.ts`, it takes its place in that build.
 */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { brotliCompressSync, constants } from 'node:zlib';
import { buildSync, type BuildOptions } from 'esbuild';
import { licenceNotice } from './licences';

type Files = Record<string, string>;

const LIBRARY = 'packages/api/src/library/index.ts';
const BUILT_INS = './tools/build/for-browsers/built-ins.ts';
const BINARIES = ['completion.wasm', 'solver.wasm', 'preprocess.wasm'];
const PISCINA = ['piscina/index.js', 'piscina/worker.js'];
const THREADS = ['call-worker.cjs', 'lane-worker.cjs', 'sqlite-relay.cjs', 'sqlite-process.cjs'];

const FOR_BROWSERS: BuildOptions = {
  platform: 'browser',
  target: 'es2023',
  resolveExtensions: ['.browser.ts', '.ts', '.js'],
  alias: {
    'node:buffer': BUILT_INS,
    'node:path': BUILT_INS,
    'node:util': BUILT_INS,
    'yargs-parser': './node_modules/yargs-parser/browser.js',
  },
};
const FOR_NODE: BuildOptions = { platform: 'node', target: 'node20' };

function bundle(entry: string, options: BuildOptions, files: Files = {}): string {
  const define = { ...options.define, EMBEDDED_FILES: JSON.stringify(files) };
  const common = { bundle: true, minify: true, logLevel: 'warning' } as const;
  return buildSync({ ...common, ...options, entryPoints: [entry], define, write: false }).outputFiles[0].text;
}

function filesOf(names: readonly string[], contentOf: (name: string) => string): Files {
  return Object.fromEntries(names.map((name) => [name, contentOf(name)]));
}

export function writeBrowserBuild(): void {
  const inWorker = { ...FOR_BROWSERS, inject: ['tools/build/for-browsers/globals.ts'] };
  const worker = bundle('packages/api/src/library/worker/main.browser.ts', inWorker, {
    ...filesOf(BINARIES, (name) => readFileSync(`dist/${name}`, 'base64')),
    'lane-worker.cjs': bundle('packages/portfolio/src/worker/main.browser.ts', inWorker),
  });
  const library = bundle(LIBRARY, { ...inWorker, format: 'esm' }, { 'call-worker.cjs': worker });
  writeFileSync(
    'dist/browser.mjs',
    library + licenceNotice('yargs-parser', 'buffer', 'base64-js', 'ieee754'),
  );
}

/** A package that is left out is still given a file, so that Node does not look for it in the folders above. */
const missing = (why: string): string => `throw new Error(${JSON.stringify(why)});`;

function filesForNode(): Record<string, string | Buffer> {
  const files: Record<string, string | Buffer> = {
    'package.json': '{ "type": "commonjs" }',
    'node_modules/@photostructure/sqlite/index.js': missing(
      'it is native code, which no bundle can hold; mark regatta as external',
    ),
  };
  for (const name of [...THREADS, ...PISCINA, ...BINARIES]) files[name] = readFileSync(`dist/${name}`);
  for (const name of ['wasmoon', 'wasmoon-lua5.1']) {
    const folder = `node_modules/${name}`;
    files[`${folder}/index.js`] = bundle(require.resolve(name), FOR_NODE);
    for (const binary of readdirSync(`${folder}/dist`).filter((file) => file.endsWith('.wasm')))
      files[`${folder}/${binary}`] = readFileSync(`${folder}/dist/${binary}`);
  }
  return files;
}

/** Needs the rest of `dist/`. */
export function writeBuildForNodeBundles(): void {
  const contents = filesForNode();
  const params = { [constants.BROTLI_PARAM_QUALITY]: 5 };
  const files = filesOf(Object.keys(contents), (name) =>
    brotliCompressSync(contents[name], { params }).toString('base64'),
  );
  const digest = createHash('sha256').update(JSON.stringify(files)).digest('hex').slice(0, 16);
  const options: BuildOptions = {
    ...FOR_NODE,
    format: 'esm',
    resolveExtensions: ['.bundled.ts', '.ts', '.js'],
    alias: { piscina: './tools/build/for-bundles/piscina.ts' },
    define: { EMBEDDED_DIGEST: JSON.stringify(digest) },
  };
  const notice = licenceNotice('yargs-parser', 'piscina', 'wasmoon', 'wasmoon-lua5.1');
  writeFileSync('dist/bundled.mjs', bundle(LIBRARY, options, files) + notice);
}
