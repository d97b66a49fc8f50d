/** A command takes more options than any one run has a use for. Those that a run passes over get a warning. */
import { flagOf, resolveOptions, type OptionTable, type RunContext, type Settings } from '@regatta/base';
import { TRANSLATION_OPTIONS } from '@regatta/completion';
import { LANGUAGE_OPTIONS } from '@regatta/grounder';
import { CLASPS_SHARING } from '@regatta/portfolio';
import { PREPROCESS_OPTIONS } from '@regatta/preprocess';
import { IDLE_OPTIONS } from './clasp-spellings';
import { GROUND_OUTPUT_OPTIONS, GROUNDING_OPTIONS } from './general';
import { FIXED_STEP_OPTIONS, STEP_OPTIONS } from './steps';
import { optionsOf } from './table';

function keysOf(tables: readonly OptionTable[], except: readonly string[] = []): string[] {
  return tables.flatMap((table) => Object.keys(table)).filter((key) => !except.includes(key));
}

/** `--no-scripts` and `--warn` are not among them: what they ask for holds of any input. */
const textKeys = (): string[] =>
  keysOf([LANGUAGE_OPTIONS, GROUNDING_OPTIONS, FIXED_STEP_OPTIONS, STEP_OPTIONS], ['noScripts', 'warn']);

const solvingKeys = (): string[] =>
  keysOf([optionsOf('solve')], [...keysOf([optionsOf('gringo')]), 'clingo']);

const IDLE_KEYS = {
  'on a formula': () => [...textKeys(), ...keysOf([TRANSLATION_OPTIONS]), 'istats'],
  'on a ground program': textKeys,
  'on a program that has no steps': () => keysOf([FIXED_STEP_OPTIONS, STEP_OPTIONS]),
  'on a program that is solved in one pass': () => keysOf([STEP_OPTIONS]),
  'where a script has control': () => keysOf([FIXED_STEP_OPTIONS, STEP_OPTIONS]),
  'on a formula that has queries': () => keysOf([PREPROCESS_OPTIONS]),
  'when the ground program is only printed': solvingKeys,
  'with --pre': () => [
    ...solvingKeys().filter((key) => key !== 'pre' && !(key in TRANSLATION_OPTIONS)),
    ...keysOf([GROUND_OUTPUT_OPTIONS], ['lparse']),
  ],
};

export function warnOfIdleOptions(
  situation: keyof typeof IDLE_KEYS,
  settings: Settings,
  context: RunContext,
): void {
  const idle = IDLE_KEYS[situation]().filter((key) => settings[key] !== undefined);
  if (idle.length === 0 || !resolveOptions(LANGUAGE_OPTIONS, settings).warn.has('other')) return;
  const flags = idle.map((key) => `--${flagOf(key)}`).join(', ');
  // `-t 4` asks today's clingo for threads.
  const advice =
    settings.text !== undefined && idle.includes('number') ? '; -t is --text, and -j sets the threads' : '';
  context.warn(`% warning: ${flags} ${idle.length === 1 ? 'has' : 'have'} no effect ${situation}${advice}`);
}

/** Of what only tunes clasp's own data structures. */
export function noteClaspsTuning(settings: Settings, context: RunContext): void {
  const idle = [
    ...keysOf([IDLE_OPTIONS]).flatMap((key) => (key in settings ? `--${flagOf(key)}` : [])),
    ...(CLASPS_SHARING.includes(settings.share?.toLowerCase() ?? '') ? [`--share=${settings.share}`] : []),
  ];
  for (const flag of idle)
    context.warn(`% note: ${flag} tunes clasp's own data structures, and has no effect here`);
}
