/** Fills in what the user left open, from the search mode. */
import { RegattaError, resolveOptions } from '@regatta/base';
import type { OptionValues, Settings } from '@regatta/base';
import { SEARCH_OPTIONS } from './table';

type Chosen = OptionValues<typeof SEARCH_OPTIONS>;

const FAST_SEARCH = {
  optStrategy: 'both',
  relaxation: 'auto',
  walk: true,
  randWatches: false,
  reuseTrail: true,
  saveProgress: 0,
  recursiveStr: true,
  shrink: true,
  bumpReasons: true,
  loops: 'auto',
  contraction: 0,
  inprocess: 10,
} satisfies Partial<Chosen>;

type ModeDefaults = { [Key in keyof typeof FAST_SEARCH]: NonNullable<Chosen[Key]> };

const GUIDE_DELETION = [3, 1.1, 3];

const GUIDE_SEARCH: ModeDefaults & Partial<Chosen> = {
  optStrategy: 'bb',
  relaxation: 'no',
  heuristic: 'Berkmin',
  walk: false,
  randWatches: true,
  restarts: [100, 1.5],
  reuseTrail: false,
  saveProgress: Infinity,
  deletion: GUIDE_DELETION,
  recursiveStr: false,
  shrink: false,
  bumpReasons: false,
  loops: 'common',
  contraction: 250,
  inprocess: 0,
};

/** As the guide has it, the lookback options have no effect without lookback. */
const WITHOUT_LOOKBACK = {
  optStrategy: 'bb',
  relaxation: 'no',
  restarts: [0],
  randProb: [0, 0],
  targetPhases: 'no',
  rephase: false,
  saveProgress: Infinity,
  loops: 'no',
  inprocess: 0,
} satisfies Partial<Chosen>;

export type Configuration = Chosen &
  ModeDefaults & {
    readonly [Key in 'search' | 'lookahead' | 'boundedRestarts']: NonNullable<Chosen[Key]>;
  } & { readonly alwaysUsesSavedPhases: boolean };

export function configure(settings: Settings): Configuration {
  const chosen = resolveOptions(SEARCH_OPTIONS, settings);
  refuseContradictions(chosen);
  const search =
    chosen.search ??
    (!chosen.turns && chosen.heuristic && chosen.restarts && chosen.deletion ? 'guide' : 'alternate');
  const given = Object.fromEntries(Object.entries(chosen).filter(([, value]) => value !== undefined));
  const merged: Chosen & ModeDefaults = {
    ...chosen,
    ...(search === 'guide' ? GUIDE_SEARCH : FAST_SEARCH),
    ...((chosen.heuristic || chosen.optHeu) && { relaxation: 'no' }),
    ...given,
    ...(chosen.noLookback && WITHOUT_LOOKBACK),
  };
  const heuristic = chosen.noLookback && !chosen.heuristic ? plainHeuristic(chosen) : merged.heuristic;
  const looksAhead = heuristic === 'Unit' || chosen.initialLookahead !== undefined;
  return {
    ...merged,
    search,
    heuristic,
    alwaysUsesSavedPhases: chosen.saveProgress !== undefined,
    lookahead: looksAhead && (chosen.lookahead ?? 'no') === 'no' ? 'atom' : (chosen.lookahead ?? 'no'),
    boundedRestarts: chosen.boundedRestarts ?? !merged.restarts,
    solutionRecording: chosen.solutionRecording || chosen.restartOnModel,
    deletion: completeDeletion(merged.deletion ?? (chosen.estimate ? GUIDE_DELETION : undefined)),
  };
}

/** Throws if the settings are invalid or contradict each other. */
export function checkSearchSettings(settings: Settings): void {
  configure(settings);
}

function plainHeuristic({ lookahead }: Chosen): 'Unit' | 'None' {
  return lookahead === 'no' ? 'None' : 'Unit';
}

function completeDeletion(given: number[] | undefined): number[] | undefined {
  return given?.length ? GUIDE_DELETION.map((usual, index) => given[index] ?? usual) : given;
}

function refuseContradictions(chosen: Chosen): void {
  const refuse = (first: string, second: string) => {
    throw new RegattaError('option', `Options '${first}' and '${second}' contradict each other`);
  };
  if (chosen.noLookback && chosen.optStrategy === 'usc') refuse('no-lookback', 'opt-strategy=usc');
  const restartsByGlue = (chosen.search === 'focused' || chosen.search === 'targeted') && !chosen.restarts;
  if (chosen.localRestarts && restartsByGlue) refuse('local-restarts', `search=${chosen.search}`);
  if (chosen.turns && (chosen.search ?? 'alternate') !== 'alternate')
    refuse('turns', `search=${chosen.search}`);
  if (chosen.estimate && chosen.deletion?.length === 0) refuse('estimate', 'deletion=no');
}
