import type { RunContext } from '@regatta/base';

/** About a millisecond. */
const TICKS_BETWEEN_CHECKS = 100_000;

/** Counts work in ticks, each about one visit to a clause, so that a problem is always simplified alike. */
export class Budget {
  ticks = 0;
  private limit: number;
  private nextCheck = 0;
  private readonly deadline: number;

  constructor(
    private total: number,
    seconds: number,
    readonly context: RunContext,
  ) {
    this.limit = total;
    this.deadline = Date.now() + 1000 * seconds;
  }

  /** Gives the next technique this share of what is left, but no more than `most`. */
  allow(share: number, most: number): void {
    this.limit = this.ticks + Math.min(share * (this.total - this.ticks), most);
  }

  /** Whether the present technique may go on. */
  lasts(): boolean {
    if (this.ticks >= this.nextCheck) {
      this.nextCheck = this.ticks + TICKS_BETWEEN_CHECKS;
      this.context.checkLimits();
      if (Date.now() >= this.deadline) this.total = this.limit = 0;
    }
    return this.ticks < this.limit;
  }
}
