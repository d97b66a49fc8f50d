/** From the reasoning options to the races that a step needs. */
import { RegattaError, resolveOptions, type Settings } from '@regatta/base';
import { SEARCH_OPTIONS, type Task } from '@regatta/solver';
import { REASONING_OPTIONS } from '../options/reasoning';
import type { ConsequenceKind } from './events';

const RECORDING_OPTIONS = {
  solutionRecording: SEARCH_OPTIONS.solutionRecording,
  restartOnModel: SEARCH_OPTIONS.restartOnModel,
};

export interface Reasoning {
  /** Absent if the user did not say. */
  readonly mostAnswers?: number;
  readonly project: boolean;
  readonly consequences?: ConsequenceKind;
  readonly optimisation: 'opt' | 'all' | 'enum' | 'optN' | 'ignore';
  readonly costBound?: readonly bigint[];
  readonly recordsSolutions: boolean;
  readonly recordsDomain: boolean;
}

export interface RacePlan {
  readonly goal: Task['goal'];
  readonly mostAnswers: number;
  readonly neverWorse?: boolean;
  /** Its answers are only a means to the next race. */
  readonly isSilent?: boolean;
  /** Searching it to the end proves its last answer optimal; a later race then keeps to that cost. */
  readonly provesOptimum?: boolean;
}

/** The one value that the given flags agree on. */
export function onlyOne<T>(
  choices: readonly (readonly [flag: string, value: T | false | undefined])[],
): T | undefined {
  const made = choices.flatMap(([flag, value]) => (value ? [{ flag, value }] : []));
  const other = made.find(({ value }) => value !== made[0].value);
  if (other)
    throw new RegattaError('option', `Options '${made[0].flag}' and '${other.flag}' contradict each other`);
  return made[0]?.value;
}

export function reasoningOf(settings: Settings): Reasoning {
  const { number, project, brave, cautious, enumMode, optAll, optIgnore, optMode, optValue } = resolveOptions(
    REASONING_OPTIONS,
    settings,
  );
  const consequences = onlyOne<ConsequenceKind>([
    ['brave', brave && 'brave'],
    ['cautious', cautious && 'cautious'],
    ['enum-mode', (enumMode === 'brave' || enumMode === 'cautious') && enumMode],
  ]);
  const optimisation = onlyOne<Reasoning['optimisation']>([
    ['opt-all', optAll && 'all'],
    ['opt-ignore', optIgnore && 'ignore'],
    ['opt-mode', optMode?.name],
  ]);
  const { solutionRecording, restartOnModel } = resolveOptions(RECORDING_OPTIONS, settings);
  onlyOne([
    ['enum-mode', enumMode === 'bt' && 'backtrack'],
    ['solution-recording', solutionRecording && 'record'],
    ['restart-on-model', restartOnModel && 'record'],
  ]);
  onlyOne([
    ['enum-mode=domRec', enumMode === 'domRec' && 'minimal answers'],
    [project ? 'project' : String(consequences), (project || consequences !== undefined) && 'others'],
  ]);
  return {
    mostAnswers: number === 0 ? Infinity : number,
    project,
    consequences,
    optimisation: optimisation ?? 'opt',
    costBound: onlyOne([
      ['opt-value', optValue],
      ['opt-mode', optMode?.bound],
    ]),
    recordsSolutions: enumMode === 'record',
    recordsDomain: enumMode === 'domRec',
  };
}

/** Each sets one mode, in spellings that contradict each other. */
const RIVAL_KEYS = [
  ['brave', 'cautious'],
  ['optMode', 'optAll', 'optIgnore'],
];

/** A mode that one search chooses takes the place of the run's, however that was spelt. */
export function overridden(settings: Settings, own: Settings): Settings {
  const { enumMode, optMode } = resolveOptions(REASONING_OPTIONS, settings);
  const base = { ...settings };
  if (enumMode === 'brave' || enumMode === 'cautious')
    Object.assign(base, { enumMode: undefined, [enumMode]: 'yes' });
  if (optMode?.bound) Object.assign(base, { optMode: optMode.name, optValue: optMode.bound.join() });
  for (const keys of RIVAL_KEYS) {
    if (keys.some((key) => (own[key] ?? 'no') !== 'no')) for (const key of keys) base[key] = undefined;
  }
  if (resolveOptions(REASONING_OPTIONS, own).optMode?.bound) base.optValue = undefined;
  return { ...base, ...own };
}

export function racesOf(
  { mostAnswers, consequences, optimisation }: Reasoning,
  hasObjective: boolean,
): RacePlan[] {
  const allByDefault = mostAnswers ?? Infinity;
  const toOptimum: RacePlan = { goal: 'optimise', mostAnswers: Infinity, provesOptimum: true };
  const optimises = hasObjective && optimisation !== 'enum';
  if (consequences) {
    const narrowing: RacePlan = { goal: consequences, mostAnswers: allByDefault };
    return optimises ? [{ ...toOptimum, isSilent: true }, narrowing] : [narrowing];
  }
  if (!optimises) return [{ goal: 'enumerate', mostAnswers: mostAnswers ?? 1 }];
  if (optimisation === 'optN') return [toOptimum, { goal: 'enumerate', mostAnswers: allByDefault }];
  if (optimisation === 'opt') return [{ ...toOptimum, mostAnswers: allByDefault }];
  return [{ goal: 'enumerate', mostAnswers: allByDefault, neverWorse: true, provesOptimum: true }];
}

export function taskOf({ goal }: RacePlan, project: boolean, hasSequel: boolean): Task {
  return { goal, project: project && goal === 'enumerate', hasSequel };
}

export function listsModels(races: readonly RacePlan[]): boolean {
  return races.some(({ goal, mostAnswers }) => goal === 'enumerate' && mostAnswers > 1);
}
