import { Floats } from '@regatta/base/assembly';

/** An endless sequence of conflicts between restarts. */
export interface Schedule {
  next(): f64;
  reset(): void;
}

/** The schedule that the numbers of `--restarts` describe. */
export function scheduleOf(numbers: Floats): Schedule {
  if (numbers[0] === 0) return new Geometric(Infinity, 1, Infinity);
  if (numbers.length === 1) return new Luby(numbers[0]);
  return new Geometric(numbers[0], numbers[1], numbers.length > 2 && numbers[2] > 0 ? numbers[2] : Infinity);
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
