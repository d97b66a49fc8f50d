/**
 * Gives out turns. Nothing tells in advance which way of working suits a problem, so the ways take turns in rounds,
 * which start short and grow. Turns are measured in ticks, so that a way with dear conflicts starves no other.
 */
import { Counters } from './core/counters';

export interface Claimant {
  /** Returns the share of a full turn that it wants. With 0 it passes, and the turn has not begun. */
  beginTurn(): f64;
  endTurn(): void;
}

export class Scheduler<Kind extends Claimant> {
  /** Whose turn it is. */
  current: Kind = this.claimants[0];
  /** In the lane's ticks. */
  turnEnd: f64 = Infinity;
  private index: i32 = 0;

  /** The first of the `claimants` begins, with a full turn of `turnTicks`, and never passes. Turns grow by `growth` a round. */
  constructor(
    private readonly counters: Counters,
    private readonly claimants: Kind[],
    public turnTicks: f64,
    private readonly growth: f64,
  ) {
    this.current.beginTurn();
    if (claimants.length > 1) this.turnEnd = counters.ticks + turnTicks;
  }

  isChangeDue(): bool {
    return this.counters.ticks >= this.turnEnd;
  }

  /** Ends the present turn, due or not, and begins the next. */
  change(): void {
    this.current.endTurn();
    let share: f64;
    do {
      this.index = (this.index + 1) % this.claimants.length;
      if (this.index === 0) this.turnTicks *= this.growth;
      this.current = this.claimants[this.index];
      share = this.current.beginTurn();
    } while (share === 0);
    this.turnEnd = this.counters.ticks + share * this.turnTicks;
  }
}
