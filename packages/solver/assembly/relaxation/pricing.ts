/** Chooses what leaves the basis: the worst violation, which for a row is its distance from the point. */
import { Floats, Signs } from '@regatta/base/assembly';
import { positive } from '@regatta/ir/assembly';
import { Kernel, NOWHERE } from './kernel';

const FEASIBILITY_TOLERANCE = 1e-6;

export class Pricing {
  /** The choice: a row or, if that is `NOWHERE`, the basic variable at `place`. */
  row: i32 = NOWHERE;
  place: i32 = NOWHERE;
  violation: f64 = FEASIBILITY_TOLERANCE;
  work: f64 = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly point: Floats,
    private readonly slacks: Floats,
  ) {}

  /** Returns false if nothing is violated. */
  choose(values: Signs): bool {
    const kernel = this.kernel;
    const point = this.point;
    const slacks = this.slacks;
    let worst = FEASIBILITY_TOLERANCE;
    this.row = NOWHERE;
    for (let place = 0; place < kernel.size; place++) {
      const variable = kernel.basicAt[place];
      const value = values[positive(variable)];
      const violation = max(f64(value > 0) - point[variable], point[variable] - f64(value >= 0));
      if (!(violation > worst)) continue;
      worst = violation;
      this.place = place;
    }
    for (let row = 0, count = slacks.length; row < count; row++) {
      if (!(-slacks[row] > worst) || kernel.slotOf[row] !== NOWHERE) continue;
      worst = -slacks[row];
      this.row = row;
    }
    this.work += 2 * kernel.size + slacks.length;
    this.violation = worst;
    return worst > FEASIBILITY_TOLERANCE;
  }
}
