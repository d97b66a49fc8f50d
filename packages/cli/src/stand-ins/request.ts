/** From a stand-in's words to the job that any other command would run. */
import {
  MODE_OPTIONS,
  STAND_IN_ANSWER_OPTIONS,
  STAND_IN_GROUND_OPTIONS,
  STAND_IN_OPTIONS,
} from '@regatta/api';
import { groundFormatOf, type GroundFormat, type Job, type StandIn } from '@regatta/api';
import { RegattaError, resolveOptions, type OptionValues } from '@regatta/base';
import { NATIVE_NAMES, type NativeName } from './identity';

const OPTIONS = {
  ...STAND_IN_OPTIONS,
  ...STAND_IN_GROUND_OPTIONS,
  ...STAND_IN_ANSWER_OPTIONS,
  ...MODE_OPTIONS,
};

const MOST_VERBOSE = 3;

export interface Request {
  readonly name: NativeName;
  /** The tool that it behaves as. */
  readonly mode: NativeName;
  readonly options: OptionValues<typeof OPTIONS>;
  /** Present if the ground program is printed instead of being solved. */
  readonly format?: GroundFormat;
  readonly job: Job;
}

/** `given` holds the settings as they were typed. */
export function requestOf(standIn: StandIn, given: Job): Request {
  const name = NATIVE_NAMES[standIn];
  const options = resolveOptions(OPTIONS, given.settings);
  const mode = name === 'clingo' ? options.mode : name;
  const asked = groundFormatOf(given.settings);
  if (asked && mode === 'clasp')
    throw new RegattaError('option', "'--output' and '--text' cannot be used with '--mode=clasp'");
  if (asked !== 'reify' && (options.reifySccs || options.reifySteps))
    throw new RegattaError('option', "'--reify-sccs' and '--reify-steps' need '--output=reify'");
  const isForTheRun = ([key]: [string, unknown]) => !(key in OPTIONS) || key.startsWith('reify');
  const settings = {
    ...Object.fromEntries(Object.entries(given.settings).filter(isForTheRun)),
    verbose: String(options.verbose < 2 ? 0 : Math.min(options.verbose, MOST_VERBOSE)),
  };
  return {
    name,
    mode,
    options,
    format: asked === 'reify' ? 'reify5' : (asked ?? (mode === 'gringo' ? 'intermediate' : undefined)),
    job: {
      ...given,
      settings,
      expects: mode === 'clasp' ? 'ground' : 'program or aspif',
      dialect: '5',
      printsSteps: !options.singleShot,
    },
  };
}
