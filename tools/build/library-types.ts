/** The library's declarations and its entry for ES modules, which shares the one CommonJS copy. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { transpileDeclaration } from 'typescript';

const LIBRARY = 'packages/api/src/library';
const PUBLIC_SOURCES = {
  index: `${LIBRARY}/index.ts`,
  types: `${LIBRARY}/types.ts`,
  control: `${LIBRARY}/control.ts`,
  'control-types': `${LIBRARY}/control-types.ts`,
  'solver-options': `${LIBRARY}/solver-options.ts`,
  errors: 'packages/base/src/errors.ts',
  gist: 'packages/base/src/gist.ts',
};

export function writeLibraryEntries(): void {
  mkdirSync('dist/types', { recursive: true });
  for (const [name, path] of Object.entries(PUBLIC_SOURCES)) {
    const { outputText } = transpileDeclaration(readFileSync(path, 'utf8'), {});
    writeFileSync(`dist/types/${name}.d.ts`, outputText.replace('@regatta/base', './errors'));
  }
  writeFileSync(
    'dist/index.mjs',
    "import library from './index.cjs';\nexport const { solve, answers, ground, explain, isAtom, Control, MisuseError, RegattaError } = library;\n",
  );
}
