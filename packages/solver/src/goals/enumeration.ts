/**
 * Enumerates by backtracking (Gebser, Kaufmann, Neumann and Schaub), in memory linear in the problem. The part of
 * the space being searched is a path of assumptions. When a part is done, the last assumption whose other side is
 * still open is flipped. Learnt clauses never rest on the path, so they stay valid and can be shared.
 */
import { IntVector } from '@regatta/base';
import { TRUE_LITERAL } from '@regatta/ir';
import type { Outcome } from '../lane-contract';
import { Status } from '../search';
import type { Solver } from '../solver';
import { outcomeOf } from './goal';
import type { Goal } from './goal';

export class Enumeration implements Goal {
  /** The number of assumptions that belong to the task. */
  private readonly base: number;
  /** The indices of the assumptions whose other side is still to be searched, in rising order. */
  private readonly open = new IntVector();
  /** By variable, under projection: 1 if it tells models apart. */
  private readonly isProjected: Uint8Array | undefined;
  private readonly literals = new IntVector();
  private isDone = false;
  /** Whether a model of the present part is ruled out by a clause, which another lane would lack. */
  private hasRecorded = false;

  constructor(
    private readonly solver: Solver,
    projection: Int32Array | undefined,
  ) {
    this.base = solver.search.assumptions.length;
    this.isProjected = projection && new Uint8Array(solver.engine.trail.variableCount);
    for (const literal of projection ?? []) if (this.isProjected) this.isProjected[literal >> 1] = 1;
  }

  run(deadline: number): Outcome | undefined {
    if (this.isDone) return 'exhausted';
    const status = this.solver.search.run(deadline);
    if (status !== Status.Refuted) return outcomeOf(status);
    this.flipLastOpen(this.solver.engine.trail.level);
    return undefined;
  }

  passModel(): void {
    const { options, parts, search } = this.solver;
    parts.decider.allowsTargets = false;
    if (options.solutionRecording) return this.recordModel();
    parts.restarter.isEnabled = options.boundedRestarts;
    this.extendPathToModel();
    this.flipLastOpen(search.assumptions.length);
  }

  split(): Int32Array | undefined {
    if (this.isDone || this.hasRecorded || (this.open.length === 0 && !this.extendPathByOne()))
      return undefined;
    const { open } = this;
    const index = open.data[0];
    open.data.copyWithin(0, 1, open.length--);
    const path = this.solver.search.assumptions.data.slice(this.base, index + 1);
    path[path.length - 1] ^= 1;
    return path;
  }

  adopt(path: Int32Array): void {
    const { search, parts } = this.solver;
    search.dropAssumptionsFrom(this.base);
    search.assumptions.append(path, 0, path.length);
    parts.restarter.isEnabled = true;
    this.open.clear();
    this.isDone = this.hasRecorded = false;
  }

  /** No model is left under the assumptions up to index `last`. */
  private flipLastOpen(last: number): void {
    const { open } = this;
    const { search } = this.solver;
    while (open.length > 0 && open.data[open.length - 1] > last) open.length--;
    this.isDone = open.length === 0;
    if (this.isDone) return;
    const index = open.pop();
    search.assumeAt(index, search.assumptions.data[index] ^ 1);
  }

  /** Makes the path so long that this model, or its projection, is the only one under it. */
  private extendPathToModel(): void {
    const { engine, search } = this.solver;
    const { trail } = engine;
    const { assumptions } = search;
    while (assumptions.length < trail.level && this.counts(trail.decisionAt(assumptions.length + 1))) {
      this.pushOpen(trail.decisionAt(assumptions.length + 1));
    }
    const level = assumptions.length;
    for (let position = trail.endOfLevel(level); position < trail.size; position++) {
      if (this.counts(trail.literals[position])) this.pushOpen(trail.literals[position]);
    }
    engine.backtrack(level);
  }

  /** Turns the first literal that the search has chosen for itself into an assumption. */
  private extendPathByOne(): boolean {
    const { engine, search } = this.solver;
    const { trail } = engine;
    const level = search.assumptions.length;
    const start = trail.endOfLevel(level);
    const literal = trail.literals.subarray(start, trail.size).find((candidate) => this.counts(candidate));
    if (literal === undefined) return false;
    if (literal !== trail.literals[start]) engine.backtrack(level);
    this.pushOpen(literal);
    return true;
  }

  /** The clause negates the model's decisions as long as they count, and after that all its literals that do. */
  private recordModel(): void {
    const { engine, parts, search, options } = this.solver;
    const { trail } = engine;
    const { literals } = this;
    literals.clear();
    let level = 0;
    for (; level < trail.level; level++) {
      const decision = trail.decisionAt(level + 1);
      if (decision === TRUE_LITERAL) continue;
      if (level >= search.assumptions.length && !this.counts(decision)) break;
      literals.push(decision ^ 1);
    }
    for (let position = trail.endOfLevel(level); position < trail.size; position++) {
      if (this.counts(trail.literals[position])) literals.push(trail.literals[position] ^ 1);
    }
    if (options.restartOnModel) engine.backtrack(search.assumptions.length);
    parts.store.require(literals);
    engine.counters.tally('Recorded models');
    this.hasRecorded = true;
  }

  private pushOpen(literal: number): void {
    const { assumptions } = this.solver.search;
    this.open.push(assumptions.length);
    assumptions.push(literal);
  }

  private counts(literal: number): boolean {
    return this.isProjected === undefined || this.isProjected[literal >> 1] === 1;
  }
}
