/** Fills in what the user left open, from the kind of search, to give what `../../assembly/options.ts` reads. */
import { resolveOptions, type OptionValues, type Settings } from '@regatta/base';
import { CLASP_SEARCH, FAST_SEARCH, GUIDE_SEARCH, WITHOUT_LOOKBACK } from './bases';
import { refuseContradictions } from './contradictions';
import { completeDeletion } from './deletion';
import { modesOf } from './modes';
import { completeOptimisation } from './optimisation';
import { SEARCH_OPTIONS } from './table';

type Chosen = OptionValues<typeof SEARCH_OPTIONS>;
type Search = NonNullable<Chosen['search']>;

const USUAL_BERKMIN_CLAUSES = 512;
const CLASPS_VMTF_MOVES = 8;

/** Beside the search options, `settings` may have `enumMode: 'domRec'`. */
export function configure(settings: Settings) {
  const chosen = resolveOptions(SEARCH_OPTIONS, settings);
  const recordsDomain = settings.enumMode?.toLowerCase() === 'domrec';
  refuseContradictions(chosen, recordsDomain);
  const search = searchOf(chosen);
  const given = Object.fromEntries(Object.entries(settings).filter(([, text]) => text !== undefined));
  const merged = resolveOptions(SEARCH_OPTIONS, {
    ...(search === 'clasp' ? CLASP_SEARCH : search === 'guide' ? GUIDE_SEARCH : FAST_SEARCH),
    ...impliedBy(chosen, recordsDomain),
    ...given,
    ...(chosen.noLookback && WITHOUT_LOOKBACK),
    ...(chosen.noLookback && chosen.optStrategy?.name !== 'bb' && { optStrategy: 'bb' }),
  });
  const decisions = completeDecisions(merged, search === 'clasp');
  const freedoms = {
    alwaysUsesSavedPhases: chosen.saveProgress !== undefined,
    mayUseQueue: !chosen.heuristic && !chosen.vsidsDecay && decisions.heuristic === 'Vsids',
  };
  return {
    ...merged,
    ...decisions,
    search,
    modes: modesOf({ ...merged, ...decisions, search }, freedoms),
    recordsDomain,
    solutionRecording: chosen.solutionRecording || chosen.restartOnModel || recordsDomain,
    boundedRestarts: merged.boundedRestarts ?? !merged.restarts,
    hasRestartSchedule: merged.restarts !== undefined && merged.restarts.kind !== 'dynamic',
    hasDynamicRestarts: merged.restarts?.kind === 'dynamic',
    blockRestarts: { window: 0, factor: 1.4, first: 10_000, ...merged.blockRestarts },
    counterRestarts: { period: 0, bump: 9973, ...merged.counterRestarts },
    strengthen: { bumps: false, ...merged.strengthen },
    recursiveStr: chosen.recursiveStr ?? chosen.strengthen.isRecursive ?? merged.recursiveStr,
    updateLbd: { rule: 'tiers', protectedGlue: 0, ...merged.updateLbd },
    deletion: completeDeletion(merged),
    optimisation: completeOptimisation(merged, search),
  };
}

/** Throws if the settings are invalid or contradict each other. */
export function checkSearchSettings(settings: Settings): void {
  configure(settings);
}

/** Whether the settings ask for clasp's search, by name or by spelling it out. */
export function isClaspsSearch(settings: Settings): boolean {
  const { search, turns, heuristic, restarts, deletion } = SEARCH_OPTIONS;
  return searchOf(resolveOptions({ search, turns, heuristic, restarts, deletion }, settings)) === 'clasp';
}

function searchOf({
  search,
  turns,
  heuristic,
  restarts,
  deletion,
}: Pick<Chosen, 'search' | 'turns' | 'heuristic' | 'restarts' | 'deletion'>): Search {
  if (search) return search;
  if (turns || !heuristic || !restarts || !deletion) return 'alternate';
  return deletion.algorithm === 'basic' || deletion.algorithm === 'sort' ? 'clasp' : 'guide';
}

/** The defaults that other options change. */
function impliedBy(chosen: Chosen, recordsDomain: boolean): Settings {
  const needsDomain = recordsDomain || (chosen.domMod?.modifier ?? 'no') !== 'no';
  const isSteered = chosen.heuristic || needsDomain || chosen.optHeu.sign || chosen.optHeu.model;
  const hasOwnLimits = (chosen.delInit ?? chosen.delGrow) !== undefined;
  return {
    ...(isSteered && { relaxation: 'no' }),
    ...(chosen.noLookback && { heuristic: chosen.lookahead?.scope === 'no' ? 'None' : 'Unit' }),
    ...(needsDomain && { heuristic: 'Domain' }),
    ...(chosen.vivifyOriginals && { inprocess: FAST_SEARCH.inprocess }),
    ...(hasOwnLimits && { deletion: 'basic' }),
  };
}

function completeDecisions(merged: Chosen, isClasps: boolean) {
  const { name = 'Vsids', parameter } = merged.heuristic ?? {};
  const { scope = 'no', limit } = merged.lookahead ?? {};
  const looksAhead = name === 'Unit' || merged.initialLookahead !== undefined;
  const decays = (name === 'Vsids' || name === 'Domain') && parameter;
  const isClaspsBerkmin = isClasps && name === 'Berkmin';
  const usualScoring = isClaspsBerkmin ? 'multiset' : isClasps ? 'min' : 'set';
  const { randWatches, domMod } = merged;
  return {
    heuristic: name,
    berkminClauses: parameter ?? (isClasps ? 0 : USUAL_BERKMIN_CLAUSES),
    vmtfMoves: parameter || (isClasps ? CLASPS_VMTF_MOVES : 0),
    vsidsDecay: merged.vsidsDecay ?? (decays ? Number(`0.${parameter}`) : undefined),
    scoreRes: merged.scoreRes === 'auto' ? usualScoring : merged.scoreRes,
    scoreOther: merged.scoreOther === 'auto' ? (isClaspsBerkmin ? 'loop' : 'no') : merged.scoreOther,
    domMod: { modifier: domMod?.modifier ?? 'no', ...domMod?.picks },
    lookahead: looksAhead && scope === 'no' ? 'atom' : scope,
    initialLookahead: merged.initialLookahead ?? limit,
    initWatches: randWatches === undefined ? merged.initWatches : randWatches ? 'rnd' : 'first',
  };
}
