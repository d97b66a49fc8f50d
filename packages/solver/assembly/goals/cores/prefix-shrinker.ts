/** Looks for a short start of a core that is a core too (Alviano and Dodaro). */
import { IntVector } from '@regatta/base/assembly';
import { Status } from '../../search';
import { Shrinking } from '../options';
import { CoreShrinker, Trials, Verdict } from './core-shrinker';

export class PrefixShrinker implements CoreShrinker {
  /** A start of this length has passed its trial. */
  private passed: i32 = 0;
  private tried: i32 = 0;
  /** What the next trial adds, while doubling. */
  private stride: i32 = 1;
  private hasEnded: bool = false;

  constructor(
    private readonly trials: Trials,
    private readonly order: Shrinking,
    private readonly literals: IntVector,
  ) {
    // The last assumption is the one that failed, and a core without it would have shown sooner.
    const last = literals.last();
    literals.data.copyWithin(1, 0, literals.length - 1);
    literals.data[0] = last;
  }

  core(): IntVector {
    return this.literals;
  }

  isDone(): bool {
    return this.hasEnded || this.passed + 1 >= this.literals.length;
  }

  run(deadline: f64): Status {
    const trials = this.trials;
    if (trials.verdict !== Verdict.Open) trials.start(this.literals, (this.tried = this.nextLength()));
    const status = trials.run(deadline);
    if (trials.verdict === Verdict.Refuted) this.narrowTo(trials.culprits());
    if (trials.verdict === Verdict.Passed) this.notePassed();
    return status;
  }

  /** More than has passed, and less than the core. */
  private nextLength(): i32 {
    if (this.order === Shrinking.Inverse) return this.literals.length - 1;
    return this.order === Shrinking.Binary
      ? (this.passed + this.literals.length) >> 1
      : this.passed + this.stride;
  }

  private notePassed(): void {
    this.passed = this.tried;
    if (this.order !== Shrinking.Doubling && this.order !== Shrinking.RepeatedDoubling) return;
    this.stride *= 2;
    if (this.passed + this.stride < this.literals.length) return;
    this.stride = 1;
    this.hasEnded = this.order === Shrinking.Doubling;
  }

  private narrowTo(places: IntVector): void {
    const literals = this.literals.data;
    let passed = 0;
    for (let index = 0; index < places.length; index++) {
      literals[index] = literals[places.data[index]];
      passed += i32(places.data[index] < this.passed);
    }
    this.literals.length = places.length;
    this.passed = passed;
    this.hasEnded = this.order !== Shrinking.Inverse && this.order !== Shrinking.Binary;
  }
}
