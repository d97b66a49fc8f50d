/** From a caller's arguments to what the call's thread is sent. */
import { nearestSpelling, parseOption, RegattaError, type OptionTable, type Settings } from '@regatta/base';
import { LIBRARY_PROGRAM_OPTIONS, LIBRARY_SOLVER_OPTIONS } from '../options/library';
import { REASONING_OPTIONS } from '../options/reasoning';
import type { GroundFormat } from '../run/ground-job';
import { badValue, objectAt } from './checks';
import type { Request } from './protocol';
import type { FormulaData, GroundOptions, ProgramOptions, SolveOptions } from './types';
import { constantsOf, factsOf } from './values';

const OWN_KEYS = ['facts', 'constants', 'functions', 'allowScripts', 'allowIncludes', 'signal', 'onMessage'];

const GROUND_FORMATS = new Map<string, GroundFormat>([
  ['text', 'text'],
  ['lparse', 'smodels'],
  ['aspif', 'intermediate'],
  ['reify', 'reify'],
]);

/** Those for which 0 means no limit. */
const LIMIT_KEYS = ['models', 'timeLimit', 'memoryLimit'];

function unknownOption(key: string, table: OptionTable): RegattaError {
  const near = nearestSpelling(key, [...OWN_KEYS, ...Object.keys(table)]);
  return new RegattaError('option', `unknown option: ${key}${near ? `\nDid you mean ${near}?` : ''}`);
}

function textOf(key: string, value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return value === Infinity && LIMIT_KEYS.includes(key) ? '0' : String(value);
}

function settingsOf(options: ProgramOptions, table: OptionTable): Settings {
  const given = Object.entries(options).filter(
    ([key, value]) => value !== undefined && !OWN_KEYS.includes(key),
  );
  const entries = given.map(([key, value]) => {
    if (!Object.hasOwn(table, key)) throw unknownOption(key, table);
    const text = textOf(key, value);
    parseOption(key, table[key], text);
    return [key === 'models' ? 'number' : key, text] as const;
  });
  return { ...Object.fromEntries(entries), noScripts: options.allowScripts === true ? 'no' : 'yes' };
}

function requestOf(input: string | FormulaData, options: ProgramOptions, table: OptionTable): Request {
  const functions = Object.entries(objectAt('functions', options.functions ?? {}));
  for (const [name, value] of functions) {
    if (typeof value !== 'function') throw badValue(`functions.${name}`, 'a function', value);
  }
  const { signal, onMessage } = options;
  if (signal && typeof signal.throwIfAborted !== 'function')
    throw badValue('signal', 'an AbortSignal', signal);
  if (onMessage && typeof onMessage !== 'function') throw badValue('onMessage', 'a function', onMessage);
  return {
    input,
    settings: settingsOf(options, table),
    facts: factsOf(options),
    constants: constantsOf(options),
    functionNames: functions.map(([name]) => name),
    allowsIncludes: options.allowIncludes === true,
    isPaced: false,
    replyBell: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
  };
}

export function solveRequest(input: string | FormulaData, options: SolveOptions): Request {
  if (typeof input !== 'string') objectAt('the problem (text, or a formula as data)', input);
  const table = { ...LIBRARY_PROGRAM_OPTIONS, ...LIBRARY_SOLVER_OPTIONS, models: REASONING_OPTIONS.number };
  return requestOf(input, objectAt('the options', options), table);
}

export function groundRequest(program: string, groundOptions: GroundOptions): Request {
  const { format = 'text', ...options } = objectAt('the options', groundOptions);
  const groundFormat = GROUND_FORMATS.get(format);
  if (typeof program !== 'string') throw badValue('the program', 'a string', program);
  if (!groundFormat) throw badValue('format', [...GROUND_FORMATS.keys()].join(', '), format);
  return { ...requestOf(program, options, LIBRARY_PROGRAM_OPTIONS), groundFormat };
}
