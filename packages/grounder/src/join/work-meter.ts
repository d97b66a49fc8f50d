import type { RunContext } from '@regatta/base';

const WORK_BETWEEN_CHECKS = 4096;

/** Counts units of work, each about one row of a join, and checks the run's limits now and then. */
export class WorkMeter {
  /** Changes whenever a rule is taken up, which is when nested joins look at their tables afresh. */
  epoch = 0;
  /** Stays set until the grounder has paused. */
  isPauseDue = false;
  private allowance = WORK_BETWEEN_CHECKS;
  private checkedWork = 0;

  constructor(readonly context: RunContext) {}

  get spent(): number {
    return this.checkedWork + WORK_BETWEEN_CHECKS - this.allowance;
  }

  spend(work: number): void {
    if ((this.allowance -= work) >= 0) return;
    this.checkedWork = this.spent;
    this.allowance = WORK_BETWEEN_CHECKS;
    this.context.checkLimits();
    this.isPauseDue = this.context.pauses?.isDue() ?? false;
  }
}
