import type { LaneConfig } from './lane-pool';
import { PRESETS } from './presets';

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
  { name: 'trendy', settings: { ...PRESETS.trendy.search, optStrategy: 'lns' } },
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
  { name: 'crafty', settings: { ...PRESETS.crafty.search, optStrategy: 'bb' } },
  {
    name: 'queue',
    settings: {
      search: 'focused',
      heuristic: 'Vmtf',
      bumpReasons: 'no',
      inprocess: '25',
      vivifyOriginals: 'yes',
      optStrategy: 'bb',
      optHeu: 'yes',
    },
  },
  { name: 'berkmin', settings: { search: 'guide', optStrategy: 'bb' } },
  { name: 'stable', settings: { search: 'stable', signDef: 'pos', loops: 'shared', optStrategy: 'usc' } },
  { name: 'voting', settings: { search: 'voting', bumpReasons: 'no', optStrategy: 'both' } },
  { name: 'tweety', settings: { ...PRESETS.tweety.search, optStrategy: 'bb' } },
  { name: 'targeted', settings: { turns: 'targeted,voting,targeted,plain', optStrategy: 'lns' } },
];
