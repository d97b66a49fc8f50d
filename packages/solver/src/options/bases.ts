/** What each kind of search does where the user has not said. */
import type { Settings } from '@regatta/base';

export const FAST_SEARCH: Settings = {
  optStrategy: 'both',
  relaxation: 'auto',
  cuttingPlanes: 'auto',
  watchSums: 'auto',
  heuristic: 'Vsids',
  initMoms: 'no',
  walk: 'yes',
  initWatches: 'first',
  reuseTrail: 'yes',
  saveProgress: '0',
  recursiveStr: 'yes',
  shrink: 'yes',
  bumpReasons: 'yes',
  loops: 'auto',
  contraction: '0',
  inprocess: '10',
  chrono: '100,4000',
};

export const GUIDE_SEARCH: Settings = {
  optStrategy: 'bb',
  relaxation: 'no',
  cuttingPlanes: 'no',
  watchSums: 'no',
  heuristic: 'Berkmin',
  initMoms: 'no',
  walk: 'no',
  initWatches: 'rnd',
  restarts: 'x,100,1.5',
  reuseTrail: 'no',
  saveProgress: 'no',
  deletion: '3,1.1,3',
  recursiveStr: 'no',
  shrink: 'no',
  bumpReasons: 'no',
  loops: 'common',
  contraction: '250',
  chrono: 'no',
  inprocess: '0',
};

/** clasp 3 with an empty line for a configuration. */
export const CLASP_SEARCH: Settings = {
  ...GUIDE_SEARCH,
  heuristic: 'Berkmin,0',
  initMoms: 'yes',
  boundedRestarts: 'yes',
  deletion: 'basic',
  strengthen: 'local',
  updateLbd: 'no',
  contraction: '0',
};

/** As the guide has it, the lookback options have no effect without lookback. */
export const WITHOUT_LOOKBACK: Settings = {
  relaxation: 'no',
  cuttingPlanes: 'no',
  restarts: 'no',
  randProb: 'no',
  targetPhases: 'no',
  rephase: 'no',
  saveProgress: 'no',
  loops: 'no',
  inprocess: '0',
};
