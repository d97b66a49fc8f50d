/** An exponential moving average that is a plain one until it has seen `window` values. */
export class MovingAverage {
  value: f64 = 0;
  private count: i32 = 0;

  constructor(private readonly window: i32) {}

  add(sample: f64): void {
    if (this.count < this.window) this.count++;
    this.value += (sample - this.value) / this.count;
  }
}
