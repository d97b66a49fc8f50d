/** Also lets the host stop the run, by throwing. */
declare function isOutOfTime(): bool;

/** About a millisecond. */
const TICKS_BETWEEN_CHECKS: f64 = 100_000;

/** Counts work in ticks, each about one visit to a clause, so that a problem is always simplified alike. */
export class Budget {
  private ticks: i64 = 0;
  private limit: f64 = this.total;
  private nextCheck: f64 = 0;

  constructor(private total: f64) {}

  spend(ticks: i32): void {
    this.ticks += ticks;
  }

  /** Gives the next technique this share of what is left, but no more than `most`. */
  allow(share: f64, most: f64): void {
    this.limit = f64(this.ticks) + min(share * (this.total - f64(this.ticks)), most);
  }

  /** Gives the next technique this share of the whole budget, however much is left. */
  allowExtra(share: f64): void {
    this.limit = f64(this.ticks) + share * this.total;
  }

  /** What the present technique has left. */
  get left(): f64 {
    return this.limit - f64(this.ticks);
  }

  /** Whether the present technique may go on. */
  lasts(): bool {
    const ticks = f64(this.ticks);
    if (ticks >= this.nextCheck) {
      this.nextCheck = ticks + TICKS_BETWEEN_CHECKS;
      if (isOutOfTime()) this.total = this.limit = 0;
    }
    return ticks < this.limit;
  }
}
