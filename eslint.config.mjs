import { readdirSync, readFileSync } from 'node:fs';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const packages = new URL('packages/', import.meta.url);

/** What may not follow a package's name, in TypeScript and in AssemblyScript. */
const PAST_INDEX = { src: '/', assembly: '($|/(?!assembly$))' };

/** A package may import the packages that its package.json lists, and only through their index. */
function boundaryOf(name, folder) {
  const { dependencies = {} } = JSON.parse(readFileSync(new URL(`${name}/package.json`, packages), 'utf8'));
  const allowed = Object.keys(dependencies).map((dependency) => `!${dependency}`);
  const patterns = [
    { group: ['@regatta/*', ...allowed], message: `It is not a dependency of ${name}.` },
    {
      regex: `^@regatta/[^/]+${PAST_INDEX[folder]}|\\.\\./[^/]+/${folder}/`,
      message: 'Packages meet only at their index.',
    },
  ];
  return {
    files: [`packages/${name}/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default [
  { ignores: ['dist', 'build', '.nx'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['**/test/**'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  // AssemblyScript wants every parameter of a method that it implements.
  {
    files: ['**/assembly/**', 'packages/base/runtime/**'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  ...readdirSync(packages).flatMap((name) => [boundaryOf(name, 'src'), boundaryOf(name, 'assembly')]),
];
