/** Bundles the command line, the library and their worker threads into `dist/`. */
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { dependencies } from '../package.json';
import { writeCodeCache } from './build/code-cache';
import { writeLibraryEntries } from './build/library-types';

const ENTRY_POINTS: Record<string, string> = {
  regatta: 'packages/cli/src/launcher.ts',
  cli: 'packages/cli/src/main.ts',
  index: 'packages/api/src/library/index.ts',
  'call-worker': 'packages/api/src/library/worker/main.ts',
  'lane-worker': 'packages/portfolio/src/worker/main.ts',
  'decompress-worker': 'packages/input/src/compression/worker.ts',
  bench: 'packages/cli/src/bench/main.ts',
  'bench-worker': 'packages/bench/src/worker-main.ts',
};

/** The ISC licence asks for its text in every copy. */
function licenceNotice(...libraries: string[]): string {
  const texts = libraries.map((name) => `${name}\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);
  return `/*\n${texts.join('\n')}*/`;
}

rmSync('dist', { recursive: true, force: true });

buildSync({
  entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, path]) => existsSync(path))),
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  // What only some runs need is loaded by those runs; the argument parser, which all need, is bundled.
  external: Object.keys(dependencies).filter((name) => name !== 'yargs-parser'),
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // Inlines constants and enums across files, which the hot loops rely on.
  minifySyntax: true,
  supported: { 'dynamic-import': false },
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

chmodSync('dist/regatta.cjs', 0o755);
writeLibraryEntries();
writeCodeCache();
