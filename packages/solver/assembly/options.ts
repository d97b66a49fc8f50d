/** A lane's configuration, as `../src/options` has completed it. What the user left open is infinite or null. */
import { ABSENT, Floats, Input } from '@regatta/base/assembly';
import { DomainDefaults } from './decisions/domain-defaults';
import { DeletionOptions } from './deletion/options';
import { OptimisationOptions } from './goals/options';
import { GlueUpdate } from './learning/clause-uses';
import { BlockingOptions } from './restarts/blocking';
import { CounterImplicationOptions } from './restarts/counter-implication';
import { DynamicOptions } from './restarts/dynamic';
import { ScheduleOptions } from './restarts/schedules';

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

export const enum Scoring {
  Least,
  Set,
  Multiset,
}

export const enum OtherScoring {
  None,
  Loops,
  All,
}

export const enum WatchChoice {
  First,
  Random,
  Least,
}

export const enum RestartsAfterModel {
  GoOn,
  Repeat,
  Disable,
}

export const enum MethodUse {
  Never,
  WherePaying,
  Always,
}

export class ModeOptions {
  /** Without `--restarts`: the unit of Luby's sequence, or 0 to restart by glue. */
  readonly lubyUnit: f64 = this.input.number('lubyUnit');
  /** The share of a score that outlives a conflict. */
  readonly decay: f64 = this.input.number('decay');
  readonly usesSavedPhases: bool = this.input.flag('usesSavedPhases');
  readonly followsVotes: bool = this.input.flag('followsVotes');
  readonly fallsBackOnVotes: bool = this.input.flag('fallsBackOnVotes');
  readonly followsTargets: bool = this.input.flag('followsTargets');
  readonly usesQueue: bool = this.input.flag('usesQueue');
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
  readonly recordsDomain: bool = this.input.flag('recordsDomain');
  readonly optimisation: OptimisationOptions = new OptimisationOptions(this.input.part('optimisation'));
  readonly relaxation: MethodUse = this.input.choice('relaxation', 'no auto always');
  readonly cuttingPlanes: MethodUse = this.input.choice('cuttingPlanes', 'no auto always');
  readonly sumWatching: MethodUse = this.input.choice('watchSums', 'no auto always');

  readonly heuristic: HeuristicName = this.input.choice('heuristic', 'Vsids Berkmin Vmtf Unit None Domain');
  /** 0 for all. */
  readonly berkminClauses: i32 = this.input.integer('berkminClauses');
  /** 0 moves all variables of a conflict. */
  readonly vmtfMoves: i32 = this.input.integer('vmtfMoves');
  readonly domainDefaults: DomainDefaults = new DomainDefaults(this.input.part('domMod'));
  readonly initMoms: bool = this.input.flag('initMoms');
  readonly scoring: Scoring = this.input.choice('scoreRes', 'min set multiset');
  readonly otherScoring: OtherScoring = this.input.choice('scoreOther', 'no loop all');
  readonly signDef: FirstSign = this.input.choice('signDef', 'asp pos neg rnd');
  readonly hasDisjunctSign: bool = this.input.lengthOf('signDefDisj') !== ABSENT;
  readonly signDefDisj: FirstSign = this.input.choice('signDefDisj', 'asp pos neg rnd');
  readonly signFix: bool = this.input.flag('signFix');
  readonly walk: bool = this.input.flag('walk');
  readonly lookahead: LookaheadScope = this.input.choice('lookahead', 'no atom body hybrid');
  readonly initialLookahead: f64 = this.input.number('initialLookahead', Infinity);
  readonly randFreq: f64 = this.input.number('randFreq');
  readonly randProb: Floats = this.input.floats('randProb');
  readonly initWatches: WatchChoice = this.input.choice('initWatches', 'first rnd least');

  readonly noLookback: bool = this.input.flag('noLookback');
  readonly restartSchedule: ScheduleOptions | null = this.input.flag('hasRestartSchedule')
    ? new ScheduleOptions(this.input.part('restarts'))
    : null;
  readonly dynamicRestarts: DynamicOptions | null = this.input.flag('hasDynamicRestarts')
    ? new DynamicOptions(this.input.part('restarts'))
    : null;
  /** If not, each mode has its own. */
  readonly hasGivenRestarts: bool = this.restartSchedule !== null || this.dynamicRestarts !== null;
  readonly blocking: BlockingOptions = new BlockingOptions(this.input.part('blockRestarts'));
  readonly counterImplication: CounterImplicationOptions = new CounterImplicationOptions(
    this.input.part('counterRestarts'),
  );
  readonly restartMargin: f64 = this.input.number('restartMargin');
  readonly localRestarts: bool = this.input.flag('localRestarts');
  readonly boundedRestarts: bool = this.input.flag('boundedRestarts');
  readonly afterModel: RestartsAfterModel = this.input.choice('resetRestarts', 'no repeat disable');
  readonly reuseTrail: bool = this.input.flag('reuseTrail');
  readonly saveProgress: f64 = this.input.number('saveProgress');
  readonly shuffle: Floats = this.input.floats('shuffle');

  readonly deletion: DeletionOptions = new DeletionOptions(this.input.part('deletion'));
  readonly strengthen: Strengthening = this.input.part('strengthen').choice('antecedents', 'no bin tern all');
  readonly recursiveStr: bool = this.input.flag('recursiveStr');
  readonly strengtheningBumps: bool = this.input.part('strengthen').flag('bumps');
  readonly otfs: i32 = this.input.integer('otfs');
  readonly reverseArcs: i32 = this.input.integer('reverseArcs');
  readonly glueUpdate: GlueUpdate = new GlueUpdate(this.input.part('updateLbd'));
  readonly chronoLevels: f64 = this.input.part('chrono').number('levels');
  readonly chronoLiterals: f64 = this.input.part('chrono').number('literals');
  readonly shrink: bool = this.input.flag('shrink');
  readonly bumpReasons: bool = this.input.flag('bumpReasons');
  readonly loops: LoopLearning = this.input.choice('loops', 'auto common distinct shared no');
  readonly contraction: i32 = this.input.integer('contraction');
  readonly vivifiesOriginals: bool = this.input.flag('vivifyOriginals');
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
