import { Input, Ints } from '@regatta/base/assembly';

export const enum GoalName {
  Enumerate,
  Optimise,
  Brave,
  Cautious,
}

/** As `../../src/lane-contract.ts` describes it. */
export class Task {
  readonly goal: GoalName;
  readonly project: bool;
  readonly hasSequel: bool;
  readonly isDivided: bool;
  readonly assumptions: Ints;

  constructor(input: Input) {
    this.goal = input.choice('goal', 'enumerate optimise brave cautious');
    this.project = input.flag('project');
    this.hasSequel = input.flag('hasSequel');
    this.isDivided = input.number('isDivided', 0) !== 0;
    this.assumptions = input.ints('assumptions');
  }
}
