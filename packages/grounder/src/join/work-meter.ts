import type { RunContext } from '@regatta/base';

const WORK_BETWEEN_CHECKS = 4096;

/** Counts units of work, each about one row of a join, and checks the run's limits now and then. */
export class WorkMeter {
  /** Changes whenever a rule is taken up, which is when nested joins look at their tables afresh. */
  epoch = 0;
  private allowance = WORK_BETWEEN_CHECKS;

  constructor(private readonly context: RunContext) {}

  spend(work: number): void {
    if ((this.allowance -= work) >= 0) return;
    this.allowance = WORK_BETWEEN_CHECKS;
    this.context.checkLimits();
  }
}
