import { Input } from '@regatta/base/assembly';

/** An endless sequence of numbers of conflicts. */
export interface Schedule {
  next(): f64;
  reset(): void;
}

const enum Kind {
  Never,
  Luby,
  Geometric,
  Arithmetic,
}

/** As `../../src/options/schedule.ts` describes it. */
export class ScheduleOptions {
  private readonly kind: Kind = this.input.choice('kind', 'never luby geometric arithmetic');
  private readonly first: f64 = this.input.number('first');
  private readonly step: f64 = this.input.number('step');
  private readonly length: f64 = this.input.number('length');
  private readonly ceiling: f64 = this.input.number('ceiling');

  constructor(private readonly input: Input) {}

  get isNever(): bool {
    return this.kind === Kind.Never;
  }

  create(): Schedule {
    if (this.length === Infinity) return this.createEndless();
    return new Repeating(this.createEndless(), this.length);
  }

  private createEndless(): Schedule {
    if (this.kind === Kind.Luby) return new Luby(this.first);
    if (this.kind === Kind.Geometric) return new Geometric(this.first, this.step, this.ceiling);
    return new Arithmetic(this.isNever ? Infinity : this.first, this.step);
  }
}

/** 1, 1, 2, 1, 1, 2, 4, … (Luby, Sinclair and Zuckerman), by Knuth's reluctant doubling. */
export class Luby implements Schedule {
  private run: i32 = 1;
  private factor: i32 = 1;

  constructor(private readonly unit: f64) {}

  next(): f64 {
    const interval = this.unit * this.factor;
    if ((this.run & -this.run) === this.factor) {
      this.run++;
      this.factor = 1;
    } else this.factor *= 2;
    return interval;
  }

  reset(): void {
    this.run = this.factor = 1;
  }
}

/** Grows by `growth`, and starts over on passing a limit that grows likewise (Biere). */
class Geometric implements Schedule {
  private inner: f64 = this.first;
  private outer: f64 = this.firstOuter;

  constructor(
    private readonly first: f64,
    private readonly growth: f64,
    private readonly firstOuter: f64,
  ) {}

  next(): f64 {
    const interval = Math.round(this.inner);
    this.inner *= this.growth;
    if (this.inner > this.outer) {
      this.inner = this.first;
      this.outer *= this.growth;
    }
    return interval;
  }

  reset(): void {
    this.inner = this.first;
    this.outer = this.firstOuter;
  }
}

class Arithmetic implements Schedule {
  private count: f64 = 0;

  constructor(
    private readonly first: f64,
    private readonly step: f64,
  ) {}

  next(): f64 {
    return this.first + this.step * this.count++;
  }

  reset(): void {
    this.count = 0;
  }
}

/** Starts another schedule over, after one more of its intervals each time. */
class Repeating implements Schedule {
  private length: f64 = this.firstLength;
  private taken: f64 = 0;

  constructor(
    private readonly inner: Schedule,
    private readonly firstLength: f64,
  ) {}

  next(): f64 {
    if (this.taken === this.length) this.startOver(this.length + 1);
    this.taken++;
    return this.inner.next();
  }

  reset(): void {
    this.startOver(this.firstLength);
  }

  private startOver(length: f64): void {
    this.inner.reset();
    this.length = length;
    this.taken = 0;
  }
}
