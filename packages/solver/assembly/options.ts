/** A lane's configuration, as `../src/options` has completed it. What the user left open is infinite or null. */
import { ABSENT, Floats, Input } from '@regatta/base/assembly';

export const enum HeuristicName {
  Vsids,
  Berkmin,
  Vmtf,
  Unit,
  None,
  Domain,
}

export const enum FirstSign {
  Asp,
  Positive,
  Negative,
  Random,
}

export const enum LookaheadScope {
  None,
  Atoms,
  Bodies,
  Hybrid,
}

export const enum Strengthening {
  None,
  Binary,
  Ternary,
  All,
}

export const enum LoopLearning {
  Auto,
  Common,
  Distinct,
  Shared,
  None,
}

export const enum Strategy {
  BranchAndBound,
  Cores,
  Both,
}

export const enum RelaxationUse {
  Never,
  InTurns,
  Always,
}

export class ModeOptions {
  /** Without `--restarts`: the unit of Luby's sequence, or 0 to restart by glue. */
  readonly lubyUnit: f64 = this.input.number('lubyUnit');
  /** The share of a score that outlives a conflict. */
  readonly decay: f64 = this.input.number('decay');
  readonly usesSavedPhases: bool = this.input.flag('usesSavedPhases');
  readonly followsVotes: bool = this.input.flag('followsVotes');
  readonly followsTargets: bool = this.input.flag('followsTargets');
  readonly rephases: bool = this.input.flag('rephases');

  constructor(private readonly input: Input) {}
}

export class Options {
  readonly seed: u32 = u32(this.input.number('seed'));
  readonly modes: ModeOptions[] = readModes(this.input);
  readonly maxConflicts: f64 = readLimit(this.input, 0);
  readonly maxRestarts: f64 = readLimit(this.input, 1);
  readonly solutionRecording: bool = this.input.flag('solutionRecording');
  readonly restartOnModel: bool = this.input.flag('restartOnModel');
  readonly optStrategy: Strategy = this.input.choice('optStrategy', 'bb usc both');
  readonly relaxation: RelaxationUse = this.input.choice('relaxation', 'no auto always');
  readonly optHeu: bool = this.input.flag('optHeu');

  readonly heuristic: HeuristicName = this.input.choice('heuristic', 'Vsids Berkmin Vmtf Unit None Domain');
  readonly signDef: FirstSign = this.input.choice('signDef', 'asp pos neg rnd');
  readonly walk: bool = this.input.flag('walk');
  readonly lookahead: LookaheadScope = this.input.choice('lookahead', 'no atom body hybrid');
  readonly initialLookahead: f64 = this.input.number('initialLookahead', Infinity);
  readonly randFreq: f64 = this.input.number('randFreq');
  readonly randProb: Floats = this.input.floats('randProb');
  readonly randWatches: bool = this.input.flag('randWatches');

  readonly noLookback: bool = this.input.flag('noLookback');
  readonly restarts: Floats | null = readIfGiven(this.input, 'restarts');
  readonly restartMargin: f64 = this.input.number('restartMargin');
  readonly localRestarts: bool = this.input.flag('localRestarts');
  readonly boundedRestarts: bool = this.input.flag('boundedRestarts');
  readonly resetRestarts: bool = this.input.flag('resetRestarts');
  readonly reuseTrail: bool = this.input.flag('reuseTrail');
  readonly saveProgress: f64 = this.input.number('saveProgress');
  readonly shuffle: Floats = this.input.floats('shuffle');
  /** Empty for no deletion at all. */
  readonly deletion: Floats | null = readIfGiven(this.input, 'deletion');
  readonly reduceOnRestart: bool = this.input.flag('reduceOnRestart');
  readonly estimate: bool = this.input.flag('estimate');
  readonly strengthen: Strengthening = this.input.choice('strengthen', 'no bin tern all');
  readonly recursiveStr: bool = this.input.flag('recursiveStr');
  readonly shrink: bool = this.input.flag('shrink');
  readonly bumpReasons: bool = this.input.flag('bumpReasons');
  readonly loops: LoopLearning = this.input.choice('loops', 'auto common distinct shared no');
  readonly contraction: i32 = this.input.integer('contraction');
  readonly inprocess: i32 = this.input.integer('inprocess');

  constructor(private readonly input: Input) {}
}

function readModes(input: Input): ModeOptions[] {
  const modes: ModeOptions[] = [];
  for (let index = 0, count = input.lengthOf('modes'); index < count; index++)
    modes.push(new ModeOptions(input.part(`modes.${index}`)));
  return modes;
}

function readIfGiven(input: Input, name: string): Floats | null {
  return input.lengthOf(name) === ABSENT ? null : input.floats(name);
}

function readLimit(input: Input, index: i32): f64 {
  const limits = readIfGiven(input, 'searchLimit');
  return limits && index < limits.length && limits[index] >= 0 ? limits[index] : Infinity;
}
