import { Input } from '@regatta/base/assembly';

export const enum Strategy {
  BranchAndBound,
  Cores,
  Both,
  Neighbourhoods,
}

export const enum Steps {
  /** Any better model will do. */
  Linear,
  Single,
  Growing,
  Halving,
}

export const enum CoreRelaxation {
  Oll,
  One,
  K,
  Pmres,
}

export const enum Shrinking {
  None,
  /** As `Minimal`, but within a share of the work. */
  Budgeted,
  Minimal,
  Linear,
  Inverse,
  Binary,
  RepeatedDoubling,
  Doubling,
}

/** As `../../src/options/optimisation.ts` completes them. */
export class OptimisationOptions {
  readonly strategy: Strategy = this.input.choice('strategy', 'bb usc both lns');
  readonly steps: Steps = this.input.choice('descent', 'lin hier inc dec');

  readonly relaxation: CoreRelaxation = this.input.choice('relaxation', 'oll one k pmres');
  readonly size: i32 = this.input.integer('size');
  readonly isDisjoint: bool = this.input.flag('disjoint');
  readonly isSuccinct: bool = this.input.flag('succinct');
  readonly stratifies: bool = this.input.flag('stratify');
  readonly shrinking: Shrinking = this.input.choice('shrinking', 'no budgeted min lin inv bin rgs exp');
  readonly trialConflicts: f64 = this.input.number('trialConflicts');

  readonly findsExclusions: bool = this.input.flag('exclusions');
  readonly exhaustsCores: bool = this.input.flag('exhaustion');
  readonly searchesNeighbourhoods: bool = this.input.flag('lns');
  readonly walks: bool = this.input.flag('walk');
  readonly searchesTree: bool = this.input.flag('tree');
  /** In ticks; 0 leaves it to the size of the problem. */
  readonly firstTurn: f64 = this.input.number('firstTurn');

  /** Whether the first value of an objective's literal is the cheap one, and whether every value is. */
  readonly startsCheap: bool = this.input.flag('startsCheap');
  readonly staysCheap: bool = this.input.flag('staysCheap');
  readonly descendsAfterModel: bool = this.input.flag('descendsAfterModel');

  constructor(private readonly input: Input) {}
}
