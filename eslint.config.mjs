import { readdirSync, readFileSync } from 'node:fs';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const packages = new URL('packages/', import.meta.url);

/** A package may import the packages that its package.json lists, and only through their index. */
function boundaryOf(name) {
  const { dependencies = {} } = JSON.parse(readFileSync(new URL(`${name}/package.json`, packages), 'utf8'));
  const allowed = Object.keys(dependencies).map((dependency) => `!${dependency}`);
  const patterns = [
    { group: ['@regatta/*', ...allowed], message: `It is not a dependency of ${name}.` },
    { regex: '^@regatta/[^/]+/|\\.\\./[^/]+/src/', message: 'Packages meet only at their index.' },
  ];
  return { files: [`packages/${name}/src/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default [
  { ignores: ['dist', '.nx'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['**/test/**'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  ...readdirSync(packages).map(boundaryOf),
];
