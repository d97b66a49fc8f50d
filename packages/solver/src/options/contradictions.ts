/** Options that cannot both have their effect. */
import { flagOf, RegattaError, type OptionValues } from '@regatta/base';
import { LIMIT_KEYS } from './deletion';
import type { SEARCH_OPTIONS } from './table';

/** `recordsDomain` stands for `--enum-mode=domRec`. */
export function refuseContradictions(
  chosen: OptionValues<typeof SEARCH_OPTIONS>,
  recordsDomain: boolean,
): void {
  const refuse = (first: string, second: string) => {
    throw new RegattaError('option', `Options '${first}' and '${second}' contradict each other`);
  };
  const { search, restarts, heuristic, deletion, optStrategy } = chosen;
  if (chosen.noLookback && optStrategy?.name === 'usc') refuse('no-lookback', 'opt-strategy=usc');
  if (chosen.turns && (search ?? 'alternate') !== 'alternate') refuse('turns', `search=${search}`);
  if (chosen.vivifyOriginals && chosen.inprocess === 0) refuse('vivify-originals', 'inprocess=0');

  const restartsByGlue = (search === 'focused' || search === 'targeted') && !restarts;
  if (chosen.localRestarts && restartsByGlue) refuse('local-restarts', `search=${search}`);
  if (chosen.localRestarts && restarts?.kind === 'dynamic') refuse('local-restarts', 'restarts=D');

  if (chosen.estimate && deletion?.algorithm === 'no') refuse('estimate', 'deletion=no');
  for (const key of LIMIT_KEYS.filter((key) => chosen[key] !== undefined)) {
    if (deletion?.algorithm === 'no') refuse(flagOf(key), 'deletion=no');
    const isAmongNumbers = key === 'delInit' || key === 'delGrow';
    if (deletion?.algorithm === 'guide' && isAmongNumbers) refuse(flagOf(key), 'deletion=N1,N2,N3');
  }

  const rival = heuristic && heuristic.name !== 'Domain' && `heuristic=${heuristic.name}`;
  if (rival && (chosen.domMod?.modifier ?? 'no') !== 'no') refuse('dom-mod', rival);
  // The answers are minimal only if the heuristic has its way.
  const isRandom = chosen.randFreq > 0 || chosen.randProb.every((count) => count > 0);
  const spoiler =
    rival || (chosen.signFix && 'sign-fix') || ((chosen.relaxation ?? 'no') !== 'no' && 'relaxation');
  if (recordsDomain && spoiler) refuse('enum-mode=domRec', spoiler);
  if (recordsDomain && isRandom) refuse('enum-mode=domRec', chosen.randFreq > 0 ? 'rand-freq' : 'rand-prob');
}
