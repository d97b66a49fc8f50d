import { UNLIMITED } from '@regatta/base';
import { loadScripts } from '../src';

// The interpreters start with a dynamic import, which jest's module sandbox does not have: Node loads them instead.
function mockWithNode(name) {
  const realProcess = jest.requireActual('node:vm').runInThisContext('process');
  return realProcess.getBuiltinModule('node:module').createRequire(__filename)(name);
}
jest.mock('wasmoon-lua5.1', () => mockWithNode('wasmoon-lua5.1'));
jest.mock('wasmoon', () => mockWithNode('wasmoon'));

export const fun = (name, ...args) => ({ type: 'function', name, args, negated: false });

/** Runs `code` as a script that starts on line 10 of main.lp. */
export async function load(code, context = UNLIMITED, dialect = 3) {
  const printed = [];
  const scripts = await loadScripts([{ dialect, code, location: { file: 'main.lp', line: 10 } }], {
    context,
    print: (text) => printed.push(text),
  });
  return {
    ...scripts,
    call: (name, ...args) => scripts.functions.call(name, args),
    output: () => printed.join(''),
  };
}

/** A function that runs statements with the term `x`, all in one interpreter, and gives the terms that they return. */
export async function evaluator(dialect) {
  const text = dialect === 5 ? 'code.string' : 'code';
  const script = `function run(code, x) return assert(loadstring("local x = ... " .. ${text}))(x) end`;
  const { call } = await load(script, UNLIMITED, dialect);
  return (code, x = 0) => call('run', code, x);
}
