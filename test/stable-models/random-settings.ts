import type { Random, Settings } from '@regatta/base';
import { PRESETS } from '@regatta/portfolio';
import { withClaspChoices } from '../../packages/solver/test/clasp-choices';
import { withoutContradictions } from '../../packages/solver/test/random-steps';

const SWITCH = ['yes', 'no'];

/** Values that make each option act even on a tiny program. */
export const CHOICES: Record<string, string[]> = withClaspChoices({
  eq: ['0', '1', '2', '-1'],
  backprop: SWITCH,
  transExt: ['all', 'choice', 'weight', 'no', 'no'],
  suppModels: SWITCH,
  satPrepro: ['yes', 'yes', 'no', '1', '2,2', '1,iter=1', '2,occ=3', '2,iter=0', '3,iter=2,frozen=90'],
  breakSymmetries: SWITCH,
  search: ['alternate', 'targeted', 'focused', 'plain', 'voting', 'stable', 'guide', 'clasp'],
  seed: ['2', '3', '4'],
  solutionRecording: SWITCH,
  restartOnModel: SWITCH,
  optStrategy: ['bb', 'usc', 'both', 'lns'],
  optTurn: ['1', '30'],
  optExtras: ['no', 'lns', 'exclusions,exhaustion'],
  cuttingPlanes: ['always', 'always', 'no'],
  watchSums: ['always', 'no'],
  optHeu: SWITCH,
  heuristic: ['Berkmin', 'Vmtf', 'Vsids', 'Unit', 'None', 'Domain'],
  signDef: ['asp', 'pos', 'neg', 'rnd'],
  targetPhases: ['no', 'stable', 'always'],
  lookahead: ['atom', 'body', 'hybrid', 'no'],
  initialLookahead: ['0', '2'],
  randFreq: ['0.3', '1'],
  randProb: ['2,1', 'yes'],
  randWatches: SWITCH,
  noLookback: SWITCH,
  restarts: ['no', '1', '1,1.5', '1,1.2,3'],
  localRestarts: SWITCH,
  boundedRestarts: SWITCH,
  resetRestarts: SWITCH,
  reuseTrail: SWITCH,
  saveProgress: ['0', '2'],
  shuffle: ['1,1'],
  deletion: ['no', '1000,1.1,3'],
  reduceOnRestart: SWITCH,
  estimate: SWITCH,
  strengthen: ['bin', 'tern', 'all', 'no'],
  recursiveStr: SWITCH,
  shrink: SWITCH,
  bumpReasons: SWITCH,
  loops: ['common', 'distinct', 'shared', 'no'],
  contraction: ['0', '1', '2'],
  inprocess: ['0', '1000'],
  chrono: ['1'],
});

/** Those that contradict `fixed` give way. */
export function randomSettings(random: Random, fixed: Settings = {}): Settings {
  const share = random.pick([0.05, 0.2, 0.4]);
  const chosen = Object.entries(CHOICES).filter(() => random.chance(share));
  const settings = Object.fromEntries(chosen.map(([key, values]) => [key, random.pick(values)]));
  const preset = random.chance(0.2) ? random.pick(Object.values(PRESETS)) : undefined;
  return withoutContradictions({ ...fixed, ...preset?.common, ...preset?.search, ...settings, ...fixed });
}
