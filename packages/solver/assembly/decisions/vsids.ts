/** Picks the variable that took part in most conflicts, recent ones counting more (Moskewicz et al., Eén and Sörensson). */
import { Floats, IntVector, withRoom, zeros } from '@regatta/base/assembly';
import { positive, variableOf } from '@regatta/ir/assembly';
import { Heuristic } from './heuristic';
import { MaxHeap } from './max-heap';

const MAX_INCREMENT = 1e150;

export class Vsids extends Heuristic {
  protected scores: Floats = zeros<f64>(0);
  /** Holds at least the unassigned variables. */
  protected readonly heap: MaxHeap = new MaxHeap();
  /** Grows, instead of all scores decaying. */
  protected increment: f64 = 1;
  protected variableCount: i32 = 1;

  resize(variableCount: i32): void {
    const heap = this.heap;
    heap.reserve(variableCount);
    this.scores = withRoom(this.scores, variableCount).fill(0, variableCount, this.variableCount);
    for (let variable = variableCount; variable < this.variableCount; variable++) {
      if (heap.has(variable)) heap.remove(variable);
    }
    for (let place = this.variableCount; place < variableCount; place++) {
      const variable = this.order.swapped(place, this.variableCount, variableCount);
      heap.insert(variable, this.rank(variable));
    }
    this.variableCount = variableCount;
  }

  reset(): void {
    this.scores.fill(0);
    this.increment = 1;
    this.rebuildHeap();
  }

  override onConflict(involved: IntVector, decay: f64): void {
    this.bumpAll(involved);
    this.increment /= decay;
    if (this.increment > MAX_INCREMENT) this.rescale();
  }

  override boost(variable: i32, conflicts: f64): void {
    this.bump(variable, conflicts * this.increment);
  }

  onBacktrack(size: i32): void {
    const heap = this.heap;
    const literals = this.trail.literals;
    for (let position = size, end = this.trail.size; position < end; position++) {
      const variable = variableOf(literals[position]);
      if (!heap.has(variable)) heap.insert(variable, this.rank(variable));
    }
  }

  /** After it has heard nothing of the search for a while. */
  resume(): void {
    this.rebuildHeap();
  }

  pick(): i32 {
    const heap = this.heap;
    const values = this.trail.values;
    while (values[positive(heap.top())] !== 0) heap.pop();
    return heap.top();
  }

  rank(variable: i32): f64 {
    return this.scores[variable];
  }

  /** Spares a virtual call for each variable, so a class that overrides `bump` overrides this too. */
  protected bumpAll(variables: IntVector): void {
    for (let index = 0; index < variables.length; index++) this.addTo(variables.data[index], this.increment);
  }

  protected bump(variable: i32, amount: f64): void {
    this.addTo(variable, amount);
  }

  @inline private addTo(variable: i32, amount: f64): void {
    const score = (this.scores[variable] += amount);
    if (this.heap.has(variable)) this.heap.raise(variable, score);
  }

  private rescale(): void {
    for (let variable = 0; variable < this.variableCount; variable++) this.scores[variable] /= this.increment;
    this.increment = 1;
    this.rebuildHeap();
  }

  private rebuildHeap(): void {
    this.heap.clear();
    for (let place = 1; place < this.variableCount; place++) {
      const variable = this.order.swapped(place, 1, this.variableCount);
      if (this.trail.values[positive(variable)] === 0) this.heap.insert(variable, this.rank(variable));
    }
  }
}
