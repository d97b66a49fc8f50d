import type { RunContext } from '@regatta/base';

/** About a millisecond. */
const TICKS_BETWEEN_CHECKS = 100_000;

/** Counts the work of finding symmetries in ticks, so that a problem always gives the same ones. */
export class Budget {
  ticks = 0;
  private limit: number;
  private nextCheck = 0;

  constructor(
    private readonly total: number,
    private readonly context: RunContext,
  ) {
    this.limit = total;
  }

  /** A new one, of so many times the size. */
  times(factor: number): Budget {
    return new Budget(factor * this.total, this.context);
  }

  /** Gives the next part of the work this share of what is left. */
  allow(share: number): void {
    this.limit = this.ticks + share * (this.total - this.ticks);
  }

  lasts(): boolean {
    if (this.ticks >= this.nextCheck) {
      this.nextCheck = this.ticks + TICKS_BETWEEN_CHECKS;
      this.context.checkLimits();
    }
    return this.ticks < this.limit;
  }
}
