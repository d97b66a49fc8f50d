/**
 * The part of the space that a lane searches, as a guiding path of assumptions (Zhang, Bonacina and Hsiang). When a
 * part is done, the last assumption whose other side is still open is flipped. Learnt clauses never rest on the path,
 * so they stay valid and can be shared.
 */
import { Bytes, Ints, IntVector, sliceOf, zeros } from '@regatta/base/assembly';
import { negate, variableOf } from '@regatta/ir/assembly';
import { Assumptions } from '../assumptions';
import { Engine } from '../core/engine';
import { Status } from '../search';
import { Outcome, outcomeOf } from './goal';

export class GuidingPath {
  isDone: bool = false;
  /** Whether a model of the present part is ruled out by a clause, which another lane would lack. */
  hasRecorded: bool = false;
  /** The number of assumptions that belong to the task. */
  private readonly base: i32 = this.assumptions.count;
  /** The indices of the assumptions whose other side is still to be searched, in rising order. */
  private readonly open: IntVector = new IntVector();
  /** By variable, under projection: 1 if it tells models apart. */
  private readonly isProjected: Bytes | null;

  constructor(
    private readonly engine: Engine,
    private readonly assumptions: Assumptions,
    projection: Ints | null,
  ) {
    this.isProjected = projection ? markVariables(projection, engine.trail.variableCount) : null;
  }

  /** Moves on if the search has refuted the path. */
  follow(status: Status): Outcome {
    if (status !== Status.Refuted) return outcomeOf(status);
    this.flipLastOpen(this.engine.trail.level);
    return Outcome.Again;
  }

  /** Moves on from the model on the trail, and from all with the same projection. */
  passModel(): void {
    this.extendToModel();
    this.flipLastOpen(this.assumptions.count);
  }

  split(): Ints | null {
    const open = this.open;
    if (this.isDone || this.hasRecorded || (open.length === 0 && !this.extendByOne())) return null;
    const index = open.data[0];
    open.data.copyWithin(0, 1, open.length--);
    const path = sliceOf(this.assumptions.literals.data, this.base, index + 1);
    path[path.length - 1] = negate(path[path.length - 1]);
    return path;
  }

  adopt(path: Ints): void {
    this.assumptions.dropFrom(this.base);
    this.assumptions.literals.append(path, 0, path.length);
    this.open.clear();
    this.isDone = this.hasRecorded = false;
  }

  /** Whether it tells models apart. */
  counts(literal: i32): bool {
    const isProjected = this.isProjected;
    return !isProjected || isProjected[variableOf(literal)] === 1;
  }

  /** No model is left under the assumptions up to index `last`. */
  private flipLastOpen(last: i32): void {
    const open = this.open;
    while (open.length > 0 && open.last() > last) open.pop();
    this.isDone = open.length === 0;
    if (this.isDone) return;
    const index = open.pop();
    this.assumptions.assumeAt(index, negate(this.assumptions.at(index)));
  }

  /** Makes the path so long that this model, or its projection, is the only one under it. */
  private extendToModel(): void {
    const trail = this.engine.trail;
    let level = this.assumptions.count;
    while (level < trail.level && this.counts(trail.decisionAt(level + 1)))
      this.pushOpen(trail.decisionAt(++level));
    for (let position = trail.endOfLevel(level); position < trail.size; position++) {
      if (this.counts(trail.literals[position])) this.pushOpen(trail.literals[position]);
    }
    this.engine.backtrack(level);
  }

  /** Turns the first literal that the search has chosen for itself into an assumption. */
  private extendByOne(): bool {
    const trail = this.engine.trail;
    const level = this.assumptions.count;
    const start = trail.endOfLevel(level);
    let position = start;
    while (position < trail.size && !this.counts(trail.literals[position])) position++;
    if (position === trail.size) return false;
    const literal = trail.literals[position];
    if (position !== start) this.engine.backtrack(level);
    this.pushOpen(literal);
    return true;
  }

  private pushOpen(literal: i32): void {
    this.open.push(this.assumptions.count);
    this.assumptions.literals.push(literal);
  }
}

function markVariables(literals: Ints, variableCount: i32): Bytes {
  const marks = zeros<u8>(variableCount);
  for (let index = 0; index < literals.length; index++) marks[variableOf(literals[index])] = 1;
  return marks;
}
