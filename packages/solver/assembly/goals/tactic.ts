import { Goal } from './goal';

/** One way to close the gap between an objective's bounds. Several take turns, over the same learnt clauses. */
export interface Tactic extends Goal {
  /** As a `Claimant` of the scheduler does. */
  beginTurn(): f64;
  /** Takes its own assumptions off the search. */
  endTurn(): void;
}

const SHARE_DECAY = 0.7;

/** The share of a tactic that only finds models: the most after a turn that found one, and then ever less. */
export class Merit {
  hasGained: bool = false;
  private share: f64 = this.most / 3;

  constructor(
    private readonly least: f64,
    private readonly most: f64,
  ) {}

  nextShare(): f64 {
    this.share = this.hasGained ? this.most : max(this.least, SHARE_DECAY * this.share);
    this.hasGained = false;
    return this.share;
  }
}
