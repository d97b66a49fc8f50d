/** Vmtf as Siege has it (Ryan): only the few most active variables of each learnt clause move to the front. */
import { Floats, FloatSorter, IntVector, withRoom, zeros } from '@regatta/base/assembly';
import { variableOf } from '@regatta/ir/assembly';
import { Trail } from '../core/trail';
import { InitialOrder } from './initial-order';
import { Vmtf } from './vmtf';

/** Halves an activity in about 500 conflicts. */
const DECAY = 0.9986;
const MAX_INCREMENT = 1e150;

export class Siege extends Vmtf {
  private activities: Floats = zeros<f64>(0);
  private increment: f64 = 1;
  private readonly byActivity: FloatSorter = new FloatSorter();

  constructor(
    trail: Trail,
    order: InitialOrder,
    private readonly moves: i32,
  ) {
    super(trail, order);
  }

  override resize(variableCount: i32): void {
    super.resize(variableCount);
    this.activities = withRoom(this.activities, variableCount);
  }

  override reset(): void {
    super.reset();
    this.activities.fill(0);
  }

  override onConflict(involved: IntVector, _decay: f64): void {
    for (let index = 0; index < involved.length; index++)
      this.activities[involved.data[index]] += this.increment;
    this.increment /= DECAY;
    if (this.increment <= MAX_INCREMENT) return;
    for (let variable = 0; variable < this.activities.length; variable++)
      this.activities[variable] /= this.increment;
    this.increment = 1;
  }

  override onLearnt(learnt: IntVector): void {
    const variables = this.byActivity.indices;
    variables.clear();
    for (let index = 0; index < learnt.length; index++) variables.push(variableOf(learnt.data[index]));
    this.byActivity.sortRising(this.activities);
    for (let index = max(0, variables.length - this.moves); index < variables.length; index++)
      this.boost(variables.data[index], 1);
  }
}
