/** Moves the variables of each conflict to the front of a queue, and picks from there (Ryan; Biere and Fröhlich). */
import type { IntVector } from '@regatta/base';
import { withRoom } from '../containers/arrays';
import { KeySorter } from '../containers/key-sorter';
import type { Trail } from '../core/trail';
import type { Heuristic, Sign } from './heuristic';

/** Variable 0 closes the queue to a ring: the front is before it, and the back after it. */
const ENDS = 0;
const MAX_STAMP = 2 ** 30;

export class Vmtf implements Heuristic {
  private older = new Int32Array(1);
  private newer = new Int32Array(1);
  /** Rises towards the front. */
  private stamps = new Int32Array(1);
  private stamp = 0;
  /** All variables nearer the front than this one are assigned. */
  private cursor = ENDS;
  private variableCount = 1;
  private readonly sorter = new KeySorter();

  constructor(private readonly trail: Trail) {}

  resize(variableCount: number): void {
    this.older = withRoom(this.older, variableCount);
    this.newer = withRoom(this.newer, variableCount);
    this.stamps = withRoom(this.stamps, variableCount);
    for (let variable = variableCount; variable < this.variableCount; variable++) this.unlink(variable);
    for (let variable = variableCount - 1; variable >= this.variableCount; variable--)
      this.putInFront(variable);
    this.variableCount = variableCount;
    this.cursor = this.older[ENDS];
  }

  reset(): void {
    const { variableCount } = this;
    this.resize(1);
    this.resize(variableCount);
  }

  /** The variables are all assigned, so the cursor may stay. They keep their order among themselves. */
  onConflict(involved: IntVector): void {
    const { sorter, stamps } = this;
    const { data, length } = involved;
    sorter.start(length);
    for (let index = 0; index < length; index++) sorter.add(stamps[data[index]], data[index]);
    sorter.sort();
    for (let index = 0; index < length; index++) {
      const variable = sorter.itemAt(index);
      this.unlink(variable);
      this.putInFront(variable);
    }
    if (this.stamp > MAX_STAMP) this.restamp();
  }

  onBacktrack(size: number): void {
    const { stamps } = this;
    const { literals, size: end } = this.trail;
    let { cursor } = this;
    let stamp = stamps[cursor];
    for (let position = size; position < end; position++) {
      const variable = literals[position] >> 1;
      if (stamps[variable] <= stamp) continue;
      cursor = variable;
      stamp = stamps[variable];
    }
    this.cursor = cursor;
  }

  pick(): number {
    const { older } = this;
    const { values } = this.trail;
    let { cursor } = this;
    while (values[cursor << 1] !== 0) cursor = older[cursor];
    return (this.cursor = cursor);
  }

  rank(variable: number): number {
    return this.stamps[variable];
  }

  sign(_variable: number, saved: Sign): Sign {
    return saved;
  }

  private unlink(variable: number): void {
    const { older, newer } = this;
    newer[older[variable]] = newer[variable];
    older[newer[variable]] = older[variable];
  }

  private putInFront(variable: number): void {
    const { older, newer } = this;
    const front = older[ENDS];
    older[variable] = front;
    newer[variable] = ENDS;
    newer[front] = older[ENDS] = variable;
    this.stamps[variable] = ++this.stamp;
  }

  private restamp(): void {
    this.stamp = 0;
    for (let variable = this.newer[ENDS]; variable !== ENDS; variable = this.newer[variable]) {
      this.stamps[variable] = ++this.stamp;
    }
  }
}
