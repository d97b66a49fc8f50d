import type { RunContext } from '@regatta/base';
import { LARGEST_INT } from './ground-scanner';

/** Warns, once, of a number that we write exactly but that clasp and its kin would wrap around or refuse. */
export class NativeRange {
  private hasWarned = false;

  constructor(private readonly context: RunContext) {}

  check(what: string, value: number): void {
    if (Math.abs(value) <= LARGEST_INT || this.hasWarned) return;
    this.hasWarned = true;
    this.context.warn(
      `% warning: ${what} ${value} does not fit the 32 bits of native solvers, ` +
        "which may misread or refuse this output; 'regatta clasp' reads it exactly",
    );
  }

  /** A solver also adds up the weights of a body. */
  checkBody(bound: number, weights: ArrayLike<number>, length: number): void {
    let total = 0;
    for (let index = 0; index < length; index++) {
      this.check('the weight', weights[index]);
      total += weights[index];
    }
    this.check('the bound', bound);
    this.check("an aggregate's total weight", total);
  }
}
