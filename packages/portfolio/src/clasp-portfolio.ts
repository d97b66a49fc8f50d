/** The lanes of `--configuration=many`: the 16 lines of `clasp --print-portfolio`. */
import type { Settings } from '@regatta/base';
import type { LaneConfig } from './lane-pool';
import { BARE_CLASP, PRESETS } from './presets';

const { frumpy, jumpy, tweety, handy, crafty, trendy } = PRESETS;

const LINES: readonly Settings[] = [
  { ...tweety.search, optStrategy: 'bb,hier' },
  { ...trendy.search, optHeu: 'sign', optStrategy: 'usc,disjoint' },
  { ...frumpy.search, restartOnModel: 'yes', optHeu: 'model' },
  {
    ...crafty.search,
    saveProgress: undefined,
    heuristic: 'Domain',
    domMod: 'neg,opt',
    optStrategy: 'bb,hier',
  },
  { ...jumpy.search, restartOnModel: 'yes', optHeu: 'sign,model', optStrategy: 'bb,inc' },
  handy.search,
  {
    ...frumpy.search,
    saveProgress: undefined,
    signDefDisj: undefined,
    heuristic: 'Berkmin,512',
    delGrow: '1.1,25',
    otfs: '2',
    reverseArcs: '2',
    strengthen: 'recursive',
    initWatches: 'least',
    lookahead: 'atom,10',
  },
  {
    heuristic: 'Vsids',
    reverseArcs: '1',
    otfs: '1',
    localRestarts: 'yes',
    saveProgress: '0',
    contraction: '250',
    counterRestarts: '7,200',
    restarts: 'x,100,1.5',
    delInit: '3.0,800,-1',
    deletion: 'basic,60',
    strengthen: 'local',
    delGrow: '1.0,1.0',
    delGlue: '4',
    delCfl: '+,4000,300,100',
  },
  {
    heuristic: 'Vsids',
    restarts: 'L,256',
    counterRestarts: '3,9973',
    strengthen: 'recursive',
    updateLbd: 'less',
    delGlue: '2',
    otfs: '2',
    deletion: 'ipSort,75,mixed',
    delInit: '20.0,1000,19000',
  },
  { heuristic: 'Berkmin,512', restarts: 'F,16000', lookahead: 'atom,50' },
  { heuristic: 'Vmtf', strengthen: 'no', contraction: '0', restarts: 'x,100,1.3', delInit: '3.0,800,9200' },
  { heuristic: 'Vsids', strengthen: 'recursive', restarts: 'x,100,1.5,15', contraction: '0' },
  {
    heuristic: 'Vsids',
    restarts: 'L,128',
    saveProgress: '0',
    otfs: '1',
    initWatches: 'least',
    contraction: '0',
    optHeu: 'sign,model',
  },
  {
    heuristic: 'Berkmin,512',
    restarts: 'x,100,1.5,6',
    localRestarts: 'yes',
    initWatches: 'least',
    contraction: '0',
  },
  { noLookback: 'yes', heuristic: 'Unit', lookahead: 'atom', deletion: 'no', restarts: 'no' },
  { ...handy.search, loops: undefined },
];

export const CLASP_PORTFOLIO: readonly LaneConfig[] = LINES.map((line, index) => ({
  name: `solver.${index}`,
  settings: { ...BARE_CLASP.search, ...line },
}));
