/** Bundles the command line and the worker threads into `dist/`. */
import { existsSync } from 'node:fs';
import { buildSync } from 'esbuild';

const ENTRY_POINTS: Record<string, string> = {
  regatta: 'packages/cli/src/main.ts',
  'lane-worker': 'packages/portfolio/src/worker/main.ts',
  'decompress-worker': 'packages/input/src/compression/worker.ts',
};

buildSync({
  entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, path]) => existsSync(path))),
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // Inlines constants and enums across files, which the hot loops rely on.
  minifySyntax: true,
  supported: { 'dynamic-import': false },
  logLevel: 'warning',
});
