import type { LaneConfig } from './fleet';

/** A run on N threads takes the first N. docs/portfolio.md says how the order was found. */
export const DEFAULT_PORTFOLIO: readonly LaneConfig[] = [
  { name: 'stable', settings: { search: 'stable', optStrategy: 'bb' } },
  { name: 'focused', settings: { search: 'focused', optStrategy: 'usc' } },
  { name: 'berkmin', settings: { search: 'guide', optStrategy: 'bb' } },
  {
    name: 'agile-vsids',
    settings: { search: 'focused', heuristic: 'Vsids', vsidsDecay: '0.85', optStrategy: 'both' },
  },
  {
    name: 'luby',
    settings: { heuristic: 'Vsids', restarts: '100', signDef: 'pos', optStrategy: 'bb', optHeu: 'yes' },
  },
  { name: 'target', settings: { search: 'alternate', targetPhases: 'always', optStrategy: 'usc' } },
  {
    name: 'vmtf-lean',
    settings: { heuristic: 'Vmtf', restarts: '100,1.5,1000', deletion: '5,1.05,1', optStrategy: 'bb' },
  },
  {
    name: 'random',
    settings: { search: 'stable', signDef: 'rnd', randFreq: '0.01', rephase: 'no', optStrategy: 'both' },
  },
];
