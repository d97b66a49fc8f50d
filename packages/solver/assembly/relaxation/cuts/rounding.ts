/**
 * Mixed-integer rounding (Nemhauser and Wolsey). If whole numbers that are not negative have a weighted sum of at
 * least some bound, that stays true when the weights and the bound are all rounded by this function.
 */
export class Rounding {
  private divisor: i64 = 1;
  private rest: i64 = 0;

  /** Returns the share of the divisor by which the bound exceeds a multiple of it. With 0, nothing is gained. */
  prepare(bound: i64, divisor: i64): f64 {
    this.divisor = divisor;
    this.rest = this.restOf(bound);
    return f64(this.rest) / f64(divisor);
  }

  apply(value: i64): i64 {
    const rest = this.restOf(value);
    return this.rest * ((value - rest) / this.divisor) + min(rest, this.rest);
  }

  private restOf(value: i64): i64 {
    const rest = value % this.divisor;
    return rest < 0 ? rest + this.divisor : rest;
  }
}
