/** The configurations of clasp 3.3, as its `--help=3` and `--print-portfolio` list them. */
import type { Settings } from '@regatta/base';

export const PRESET_NAMES = ['frumpy', 'jumpy', 'tweety', 'handy', 'crafty', 'trendy'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

export interface Preset {
  /** The options of a lane. */
  readonly search: Settings;
  /** Those of translation and preprocessing, which all lanes have in common. */
  readonly common: Settings;
}

/** clasp with an empty line for its configuration. */
export const BARE_CLASP: Preset = {
  search: { search: 'clasp' },
  common: { eq: '5', backprop: 'no', transExt: 'no', satPrepro: 'formulas' },
};

function preset(common: Settings, search: Settings): Preset {
  return { search: { ...BARE_CLASP.search, ...search }, common: { ...BARE_CLASP.common, ...common } };
}

export const PRESETS: Readonly<Record<PresetName, Preset>> = {
  frumpy: preset(
    {},
    {
      heuristic: 'Berkmin',
      restarts: 'x,100,1.5',
      deletion: 'basic,75',
      delInit: '3.0,200,40000',
      delMax: '400000',
      delGrow: '1.1',
      contraction: '250',
      loops: 'common',
      saveProgress: '180',
      strengthen: 'local',
      signDefDisj: 'pos',
    },
  ),
  jumpy: preset(
    { satPrepro: '2,iter=20,occ=25,time=240', transExt: 'dynamic' },
    {
      heuristic: 'Vsids',
      restarts: 'L,100',
      deletion: 'basic,75,mixed',
      delInit: '3.0,1000,20000',
      delGrow: '1.1,25,x,100,1.5',
      delCfl: 'x,10000,1.1',
      delGlue: '2',
      updateLbd: 'glucose',
      strengthen: 'recursive',
      otfs: '2',
      saveProgress: '70',
    },
  ),
  tweety: preset(
    { eq: '3', transExt: 'dynamic' },
    {
      heuristic: 'Vsids,92',
      restarts: 'L,60',
      localRestarts: 'yes',
      deletion: 'basic,50',
      delMax: '2000000',
      delEstimate: '1',
      delCfl: '+,2000,100,20',
      delGrow: '0',
      delGlue: '2,0',
      strengthen: 'recursive,all',
      otfs: '2',
      initMoms: 'yes',
      scoreOther: 'all',
      updateLbd: 'less',
      saveProgress: '160',
      initWatches: 'least',
      loops: 'shared',
    },
  ),
  handy: preset(
    { satPrepro: '2,iter=10,occ=25,time=240', transExt: 'dynamic', backprop: 'yes' },
    {
      heuristic: 'Vsids',
      restarts: 'D,100,0.7',
      counterRestarts: '7,1023',
      deletion: 'sort,50,mixed',
      delMax: '200000',
      delInit: '20.0,1000,14000',
      delCfl: '+,4000,600',
      delGlue: '2',
      updateLbd: 'less',
      strengthen: 'recursive',
      otfs: '2',
      saveProgress: '20',
      contraction: '600',
      loops: 'distinct',
      reverseArcs: '2',
    },
  ),
  crafty: preset(
    { satPrepro: '2,iter=10,occ=25,time=240', transExt: 'dynamic', backprop: 'yes' },
    {
      heuristic: 'Vsids',
      restarts: 'x,128,1.5',
      counterRestarts: '3,9973',
      deletion: 'basic,75',
      delInit: '10.0,1000,9000',
      delGrow: '1.1,20.0',
      delCfl: '+,10000,1000',
      delGlue: '2',
      otfs: '2',
      reverseArcs: '1',
      saveProgress: '180',
      contraction: '250',
    },
  ),
  trendy: preset(
    { satPrepro: '2,iter=20,occ=25,time=240', transExt: 'dynamic' },
    {
      heuristic: 'Vsids',
      restarts: 'D,100,0.7',
      counterRestarts: '3,1023',
      deletion: 'basic,50',
      delInit: '3.0,500,19500',
      delGrow: '1.1,20.0,x,100,1.5',
      delCfl: '+,10000,2000',
      delGlue: '2',
      strengthen: 'recursive',
      updateLbd: 'less',
      otfs: '2',
      saveProgress: '75',
      reverseArcs: '2',
      contraction: '250',
      loops: 'common',
    },
  ),
};
