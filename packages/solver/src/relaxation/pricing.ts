/** Chooses what leaves the basis: the worst violation, which for a row is its distance from the point. */
import { type Kernel, NOWHERE } from './kernel';

const FEASIBILITY_TOLERANCE = 1e-6;

export class Pricing {
  /** The choice: a row or, if that is `NOWHERE`, the basic variable at `place`. */
  row = NOWHERE;
  place = NOWHERE;
  violation = FEASIBILITY_TOLERANCE;
  work = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly point: Float64Array,
    private readonly slacks: Float64Array,
  ) {}

  /** Returns false if nothing is violated. */
  choose(values: Int8Array): boolean {
    const { point, slacks } = this;
    const { size, basicAt, slotOf } = this.kernel;
    let worst = FEASIBILITY_TOLERANCE;
    this.row = NOWHERE;
    for (let place = 0; place < size; place++) {
      const variable = basicAt[place];
      const value = values[variable << 1];
      const violation = Math.max(
        (value > 0 ? 1 : 0) - point[variable],
        point[variable] - (value < 0 ? 0 : 1),
      );
      if (!(violation > worst)) continue;
      worst = violation;
      this.place = place;
    }
    for (let row = 0; row < slacks.length; row++) {
      if (!(-slacks[row] > worst) || slotOf[row] !== NOWHERE) continue;
      worst = -slacks[row];
      this.row = row;
    }
    this.work += 2 * size + slacks.length;
    this.violation = worst;
    return worst > FEASIBILITY_TOLERANCE;
  }
}
