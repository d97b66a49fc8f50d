import { positive, variableOf } from '@regatta/ir/assembly';
import { Heuristic } from './heuristic';

/** Picks the first unassigned variable. */
export class StaticOrder extends Heuristic {
  /** All variables before this place in the order are assigned. */
  private cursor: i32 = 1;

  resize(_variableCount: i32): void {
    this.reset();
  }

  reset(): void {
    this.cursor = 1;
  }

  onBacktrack(size: i32): void {
    for (let position = size; position < this.trail.size; position++) {
      this.cursor = min(this.cursor, this.swapped(variableOf(this.trail.literals[position])));
    }
  }

  pick(): i32 {
    while (this.trail.values[positive(this.swapped(this.cursor))] !== 0) this.cursor++;
    return this.swapped(this.cursor);
  }

  rank(variable: i32): f64 {
    return -this.swapped(variable);
  }

  private swapped(place: i32): i32 {
    return this.order.swapped(place, 1, this.trail.variableCount);
  }
}
