/** Bundles the command line, the library and their worker threads into `dist/`, beside what `build-wasm.ts` made. */
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { buildSync, type BuildOptions } from 'esbuild';
import { dependencies, optionalDependencies } from '../package.json';
import { prepareForLauncher } from './build/code-cache';
import { writeLibraryEntries } from './build/library-types';
import { licenceNotice } from './build/licences';
import { writeBrowserBuild, writeBuildForNodeBundles } from './build/self-contained';

/** Our own bundle of piscina, which loads in half the time of its dozen files. */
const PISCINA = './piscina/index.js';

const FOR_NODE: BuildOptions = {
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  // What only some runs need is loaded by those runs; the argument parser, which all need, is bundled.
  external: [...Object.keys({ ...dependencies, ...optionalDependencies }), PISCINA].filter(
    (name) => name !== 'yargs-parser',
  ),
  alias: { piscina: PISCINA },
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // Inlines constants and enums across files, which the hot loops rely on. Names stay, for profiles.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 120,
  supported: { 'dynamic-import': false },
  logLevel: 'warning',
};

rmSync('dist', { recursive: true, force: true });

buildSync({
  ...FOR_NODE,
  entryPoints: {
    regatta: 'packages/cli/src/launchers/regatta.ts',
    'job-worker': 'packages/cli/src/launchers/job-worker.ts',
    index: 'packages/api/src/library/index.ts',
    'lane-worker': 'packages/portfolio/src/worker/main.ts',
    'decompress-worker': 'packages/input/src/compression/worker.ts',
    'sqlite-relay': 'packages/lua/src/sqlite/relay.ts',
    'sqlite-process': 'packages/lua/src/sqlite/process.ts',
  },
});

buildSync({
  ...FOR_NODE,
  entryPoints: {
    'call-worker': 'packages/api/src/library/worker/main.ts',
    bench: 'packages/cli/src/bench/main.ts',
    'bench-worker': 'packages/bench/src/worker-main.ts',
  },
  footer: { js: licenceNotice('yargs-parser') },
});

buildSync({
  ...FOR_NODE,
  entryPoints: { cli: 'packages/cli/src/main.ts' },
  inject: ['tools/build/clock.ts'],
  footer: { js: licenceNotice('yargs-parser') },
});

// piscina finds its threads' script beside its own.
buildSync({
  entryPoints: { index: require.resolve('piscina'), worker: 'node_modules/piscina/dist/worker.js' },
  outdir: 'dist/piscina',
  bundle: true,
  // For thread priorities, which we never ask for.
  external: ['@napi-rs/nice'],
  platform: 'node',
  minify: true,
  footer: { js: licenceNotice('piscina') },
  logLevel: 'warning',
});

// The script and the style that `regatta bench report` puts inside its page.
buildSync({
  entryPoints: { 'bench-page': 'packages/bench/page/main.ts' },
  outdir: 'dist',
  bundle: true,
  minify: true,
  banner: { js: licenceNotice('@observablehq/plot', 'd3') },
  target: 'es2022',
  logLevel: 'warning',
});

cpSync('build/shipped', 'dist', { recursive: true });
chmodSync('dist/regatta.cjs', 0o755);
writeLibraryEntries();
writeBrowserBuild();
writeBuildForNodeBundles();
prepareForLauncher();
