import type { LaneConfig } from './lane-pool';

/** A run on N threads takes the first N. docs/portfolio.md says how the order was found. */
export const DEFAULT_PORTFOLIO: readonly LaneConfig[] = [
  { name: 'alternating', settings: {} },
  {
    name: 'focused',
    settings: {
      turns: 'focused,plain,focused,targeted,focused,voting',
      bumpReasons: 'no',
      optStrategy: 'bb',
    },
  },
  { name: 'targeted', settings: { turns: 'targeted,voting,targeted,plain', optStrategy: 'lns' } },
  { name: 'stable', settings: { search: 'stable', signDef: 'pos', loops: 'shared', optStrategy: 'usc' } },
  {
    name: 'queue',
    settings: {
      search: 'focused',
      heuristic: 'Vmtf',
      bumpReasons: 'no',
      inprocess: '25',
      vivifyOriginals: 'yes',
      optStrategy: 'bb',
    },
  },
  { name: 'berkmin', settings: { search: 'guide', optStrategy: 'bb' } },
  {
    name: 'luby',
    settings: {
      search: 'stable',
      restarts: '60',
      targetPhases: 'no',
      rephase: 'no',
      saveProgress: '160',
      relaxation: 'no',
      optStrategy: 'usc',
    },
  },
  {
    name: 'random',
    settings: { search: 'targeted', signDef: 'rnd', randFreq: '0.01', loops: 'common', optStrategy: 'both' },
  },
  {
    name: 'patient',
    settings: {
      search: 'stable',
      restarts: '256,1.5',
      vsidsDecay: '0.98',
      signDef: 'neg',
      optHeu: 'yes',
      optStrategy: 'bb',
    },
  },
];
