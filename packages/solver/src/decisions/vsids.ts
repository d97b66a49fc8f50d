/** Picks the variable that took part in most conflicts, recent ones counting more (Moskewicz et al., Eén and Sörensson). */
import type { IntVector } from '@regatta/base';
import { withRoom } from '../containers/arrays';
import { MaxHeap } from '../containers/max-heap';
import type { Trail } from '../core/trail';
import type { Heuristic, Sign } from './heuristic';

const MAX_INCREMENT = 1e150;

export class Vsids implements Heuristic {
  protected scores = new Float64Array(0);
  /** Holds at least the unassigned variables. */
  protected readonly heap = new MaxHeap();
  /** Grows, instead of all scores decaying. */
  protected increment = 1;
  protected variableCount = 1;

  constructor(protected readonly trail: Trail) {}

  resize(variableCount: number): void {
    const { heap } = this;
    heap.reserve(variableCount);
    this.scores = withRoom(this.scores, variableCount).fill(0, variableCount, this.variableCount);
    for (let variable = variableCount; variable < this.variableCount; variable++) {
      if (heap.has(variable)) heap.remove(variable);
    }
    for (let variable = this.variableCount; variable < variableCount; variable++) {
      heap.insert(variable, this.rank(variable));
    }
    this.variableCount = variableCount;
  }

  reset(): void {
    this.scores.fill(0);
    this.increment = 1;
    this.rebuildHeap();
  }

  onConflict(involved: IntVector, decay: number): void {
    const { data, length } = involved;
    for (let index = 0; index < length; index++) this.bump(data[index]);
    this.increment /= decay;
    if (this.increment > MAX_INCREMENT) this.rescale();
  }

  onBacktrack(size: number): void {
    const { heap } = this;
    const { literals, size: end } = this.trail;
    for (let position = size; position < end; position++) {
      const variable = literals[position] >> 1;
      if (!heap.has(variable)) heap.insert(variable, this.rank(variable));
    }
  }

  pick(): number {
    const { heap } = this;
    const { values } = this.trail;
    while (values[heap.top() << 1] !== 0) heap.pop();
    return heap.top();
  }

  rank(variable: number): number {
    return this.scores[variable];
  }

  sign(_variable: number, saved: Sign): Sign {
    return saved;
  }

  protected bump(variable: number): void {
    this.scores[variable] += this.increment;
    if (this.heap.has(variable)) this.heap.raise(variable, this.rank(variable));
  }

  private rescale(): void {
    for (let variable = 0; variable < this.variableCount; variable++) this.scores[variable] /= this.increment;
    this.increment = 1;
    this.rebuildHeap();
  }

  private rebuildHeap(): void {
    const { heap, trail } = this;
    heap.clear();
    for (let variable = 1; variable < this.variableCount; variable++) {
      if (trail.values[variable << 1] === 0) heap.insert(variable, this.rank(variable));
    }
  }
}
