/** Compiles the AssemblyScript into `build/shipped/`, or with checks and the tests' probes into `build/checked/`. */
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';

const MODULES = ['completion', 'solver', 'preprocess'];

const FLAGS = {
  shipped: ['-O3', '--noAssert', '--uncheckedBehavior', 'always'],
  checked: ['--optimizeLevel', '1', '--debug'],
};

const build = process.argv[2] === 'checked' ? 'checked' : 'shipped';
for (const name of MODULES) {
  const probes = build === 'checked' ? [`packages/${name}/test/assembly/index.ts`].filter(existsSync) : [];
  const words = [
    `packages/${name}/assembly/index.ts`,
    ...probes,
    ...FLAGS[build],
    '-o',
    `build/${build}/${name}.wasm`,
  ];
  spawn(process.execPath, ['tools/build/asc.mjs', ...words], { stdio: 'inherit' }).on('exit', (code) => {
    if (code !== 0) process.exitCode = 1;
  });
}
