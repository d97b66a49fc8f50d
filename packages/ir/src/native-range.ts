import type { RunContext } from '@regatta/base';

export const LARGEST_INT = 0x7fff_ffff;

/** Warns, once, of a number that we write exactly but that clasp and its kin would wrap around or refuse. */
export class NativeRange {
  private hasWarned = false;

  constructor(private readonly context: RunContext) {}

  check(what: string, value: number): void {
    if (Math.abs(value) <= LARGEST_INT || this.hasWarned) return;
    this.hasWarned = true;
    this.context.warn(
      `% warning: ${what} ${value} does not fit the 32 bits of native solvers, ` +
        'which may misread or refuse this output; Regatta reads it exactly',
    );
  }

  checkCosts(priority: number, weights: ArrayLike<number>, length: number): void {
    this.check('the priority', priority);
    for (let index = 0; index < length; index++) this.check('the weight', weights[index]);
  }

  checkHeuristic(bias: number, priority: number): void {
    this.check('the bias', bias);
    this.check('the priority', priority);
  }

  /** An infinite bound stands for none. */
  checkSum(bounds: readonly number[], weights: ArrayLike<number>): void {
    for (const bound of bounds) if (Number.isFinite(bound)) this.checkBody(bound, weights, weights.length);
  }

  /** A solver also adds up the weights of a body. */
  checkBody(bound: number, weights: ArrayLike<number>, length: number): void {
    let total = 0;
    for (let index = 0; index < length; index++) {
      this.check('the weight', weights[index]);
      total += Math.abs(weights[index]);
    }
    this.check('the bound', bound);
    this.check("an aggregate's total weight", total);
  }
}
