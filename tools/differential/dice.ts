import { Random } from '@regatta/base';

/** Something to make, and how often, relative to the others. */
export type Choice<Result> = readonly [weight: number, make: () => Result];

export class Dice extends Random {
  oneOf<Result>(...choices: Choice<Result>[]): Result {
    let rest = this.next() * choices.reduce((sum, [weight]) => sum + weight, 0);
    const [, make] = choices.find(([weight]) => (rest -= weight) < 0) ?? choices[0];
    return make();
  }

  several<Result>(least: number, most: number, make: () => Result): Result[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}
