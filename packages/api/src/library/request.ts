/** From a caller's arguments to what the call's thread is sent. */
import { nearestSpelling, parseOption, RegattaError, type OptionTable, type Settings } from '@regatta/base';
import { PREPROCESS_OPTIONS } from '@regatta/preprocess';
import { LIMIT_OPTIONS } from '../options/general';
import { LIBRARY_PROGRAM_OPTIONS, LIBRARY_SOLVER_OPTIONS } from '../options/library';
import { REASONING_OPTIONS } from '../options/reasoning';
import { FIXED_STEP_OPTIONS, STEP_OPTIONS } from '../options/steps';
import type { GroundFormat } from '../run/ground-job';
import { badValue, objectAt } from './checks';
import type { ControlOptions, Limits, QueryOptions } from './control-types';
import type { Command, Setup } from './protocol';
import type { GivenFormula, GroundOptions, ProgramOptions, FullSolveOptions } from './types';
import { constantsOf, factsOf, snapshotOf } from './values';

const OWN_KEYS = ['facts', 'constants', 'functions', 'allowScripts', 'allowIncludes', 'signal', 'onMessage'];

const { number: models, project, brave, cautious, optMode, optAll, optValue, optIgnore } = REASONING_OPTIONS;
const SOLVE_TABLE = { ...LIBRARY_PROGRAM_OPTIONS, ...LIBRARY_SOLVER_OPTIONS, models };
const QUERY_TABLE = {
  ...LIMIT_OPTIONS,
  models,
  project,
  brave,
  cautious,
  optMode,
  optAll,
  optValue,
  optIgnore,
};
const NOT_FOR_CONTROLS = { ...FIXED_STEP_OPTIONS, ...STEP_OPTIONS, ...PREPROCESS_OPTIONS };

const GROUND_FORMATS = new Map<string, GroundFormat>([
  ['text', 'text'],
  ['lparse', 'smodels'],
  ['aspif', 'intermediate'],
  ['reify', 'reify'],
]);

/** Those for which 0 means no limit. */
const LIMIT_KEYS = ['models', 'timeLimit', 'memoryLimit'];

function unknownOption(key: string, known: readonly string[]): RegattaError {
  const near = nearestSpelling(key, known);
  return new RegattaError('option', `unknown option: ${key}${near ? `\nDid you mean ${near}?` : ''}`);
}

function textOf(key: string, value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return value === Infinity && LIMIT_KEYS.includes(key) ? '0' : String(value);
}

function settingsOf(options: object, table: OptionTable, ownKeys: readonly string[]): Settings {
  const { signal } = objectAt('the options', options) as ProgramOptions;
  if (signal && typeof signal.throwIfAborted !== 'function')
    throw badValue('signal', 'an AbortSignal', signal);
  const given = Object.entries(options).filter(
    ([key, value]) => value !== undefined && !ownKeys.includes(key),
  );
  const entries = given.map(([key, value]) => {
    if (!Object.hasOwn(table, key)) throw unknownOption(key, [...ownKeys, ...Object.keys(table)]);
    const text = textOf(key, value);
    parseOption(key, table[key], text);
    return [key === 'models' ? 'number' : key, text] as const;
  });
  return Object.fromEntries(entries);
}

function setupOf(options: ProgramOptions, table: OptionTable): Setup {
  const settings = settingsOf(options, table, OWN_KEYS);
  const functions = Object.entries(objectAt('functions', options.functions ?? {}));
  for (const [name, value] of functions) {
    if (typeof value !== 'function') throw badValue(`functions.${name}`, 'a function', value);
  }
  const { onMessage } = options;
  if (onMessage && typeof onMessage !== 'function') throw badValue('onMessage', 'a function', onMessage);
  return {
    settings: { ...settings, noScripts: options.allowScripts === true ? 'no' : 'yes' },
    facts: factsOf(options),
    constants: constantsOf(options),
    functionNames: functions.map(([name]) => name),
    allowsIncludes: options.allowIncludes === true,
  };
}

export function solveCall(
  input: string | GivenFormula,
  options: FullSolveOptions,
): { command: Command; setup: Setup } {
  if (typeof input !== 'string') objectAt('the problem (text, or a formula as data)', input);
  return { command: { type: 'solve', input: snapshotOf(input) }, setup: setupOf(options, SOLVE_TABLE) };
}

export function groundCall(input: string, groundOptions: GroundOptions): { command: Command; setup: Setup } {
  const { format: name = 'text', ...options } = objectAt('the options', groundOptions);
  const format = GROUND_FORMATS.get(name);
  if (typeof input !== 'string') throw badValue('the program', 'a string', input);
  if (!format) throw badValue('format', [...GROUND_FORMATS.keys()].join(', '), name);
  return { command: { type: 'ground', input, format }, setup: setupOf(options, LIBRARY_PROGRAM_OPTIONS) };
}

export function controlSetup(options: ControlOptions): Setup {
  const setup = setupOf(options, SOLVE_TABLE);
  const idle = Object.keys(NOT_FOR_CONTROLS).find((key) => setup.settings[key] !== undefined);
  if (idle)
    throw new RegattaError('option', `a control has no use for ${idle}: it is not stepped or preprocessed`);
  return setup;
}

export function limitSettings(limits: Limits): Settings {
  return settingsOf(limits, LIMIT_OPTIONS, ['signal']);
}

export function querySettings(options: QueryOptions): Settings {
  return settingsOf(options, QUERY_TABLE, ['signal', 'assumptions']);
}
