/** Moves the variables of each conflict to the front of a queue, and picks from there (Ryan; Biere and Fröhlich). */
import { Ints, IntVector, KeySorter, withRoom, zeros } from '@regatta/base/assembly';
import { positive, variableOf } from '@regatta/ir/assembly';
import { Heuristic } from './heuristic';

/** Variable 0 closes the queue to a ring: the front is before it, and the back after it. */
const ENDS = 0;
const MAX_STAMP = 1 << 30;

export class Vmtf extends Heuristic {
  private older: Ints = zeros<i32>(1);
  private newer: Ints = zeros<i32>(1);
  /** Rises towards the front. */
  private stamps: Ints = zeros<i32>(1);
  private stamp: i32 = 0;
  /** All variables nearer the front than this one are assigned. */
  private cursor: i32 = ENDS;
  private variableCount: i32 = 1;
  private readonly sorter: KeySorter = new KeySorter();

  resize(variableCount: i32): void {
    this.older = withRoom(this.older, variableCount);
    this.newer = withRoom(this.newer, variableCount);
    this.stamps = withRoom(this.stamps, variableCount);
    for (let variable = variableCount; variable < this.variableCount; variable++) this.unlink(variable);
    for (let place = variableCount - 1; place >= this.variableCount; place--)
      this.putInFront(this.order.swapped(place, this.variableCount, variableCount));
    this.variableCount = variableCount;
    this.cursor = this.older[ENDS];
  }

  reset(): void {
    const variableCount = this.variableCount;
    this.resize(1);
    this.resize(variableCount);
  }

  /** The variables are all assigned, so the cursor may stay. They keep their order among themselves. */
  override onConflict(involved: IntVector, _decay: f64): void {
    const sorter = this.sorter;
    const variables = involved.data;
    sorter.start(involved.length);
    for (let index = 0; index < involved.length; index++)
      sorter.add(this.stamps[variables[index]], variables[index]);
    sorter.sort();
    for (let index = 0; index < sorter.length; index++) {
      const variable = sorter.itemAt(index);
      this.unlink(variable);
      this.putInFront(variable);
    }
    if (this.stamp > MAX_STAMP) this.restamp();
  }

  override boost(variable: i32, _conflicts: f64): void {
    this.unlink(variable);
    this.putInFront(variable);
    if (this.trail.values[positive(variable)] === 0) this.cursor = variable;
    if (this.stamp > MAX_STAMP) this.restamp();
  }

  onBacktrack(size: i32): void {
    const stamps = this.stamps;
    const literals = this.trail.literals;
    let cursor = this.cursor;
    let stamp = stamps[cursor];
    for (let position = size, end = this.trail.size; position < end; position++) {
      const variable = variableOf(literals[position]);
      if (stamps[variable] <= stamp) continue;
      cursor = variable;
      stamp = stamps[variable];
    }
    this.cursor = cursor;
  }

  /** After it has heard nothing of the search for a while. */
  resume(): void {
    this.cursor = this.older[ENDS];
  }

  pick(): i32 {
    const values = this.trail.values;
    let cursor = this.cursor;
    while (values[positive(cursor)] !== 0) cursor = this.older[cursor];
    return (this.cursor = cursor);
  }

  rank(variable: i32): f64 {
    return this.stamps[variable];
  }

  private unlink(variable: i32): void {
    this.newer[this.older[variable]] = this.newer[variable];
    this.older[this.newer[variable]] = this.older[variable];
  }

  private putInFront(variable: i32): void {
    const front = this.older[ENDS];
    this.older[variable] = front;
    this.newer[variable] = ENDS;
    this.newer[front] = this.older[ENDS] = variable;
    this.stamps[variable] = ++this.stamp;
  }

  private restamp(): void {
    this.stamp = 0;
    for (let variable = this.newer[ENDS]; variable !== ENDS; variable = this.newer[variable]) {
      this.stamps[variable] = ++this.stamp;
    }
  }
}
