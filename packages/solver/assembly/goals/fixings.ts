/**
 * A short search under assumptions that give way: one that turns out false is dropped, and the search goes on. The
 * later ones go first, so the space widens from the end of the list for as long as the conflicts last.
 */
import { IntVector } from '@regatta/base/assembly';
import { TRUE_LITERAL } from '@regatta/ir/assembly';
import { Assumptions } from '../assumptions';
import { Engine } from '../core/engine';
import { Search, Status } from '../search';

/** The conflicts are counted after so much work. */
const SLICE_TICKS: f64 = 3000;

export class Fixings {
  /** How many have given way since `assume`. */
  dropped: i32 = 0;
  /** The number of assumptions that belong to the task. */
  private readonly base: i32 = this.assumptions.count;
  private firstYielding: i32 = 0;
  private lastConflict: f64 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly search: Search,
    private readonly assumptions: Assumptions,
  ) {}

  get isOver(): bool {
    return this.engine.counters.conflicts >= this.lastConflict;
  }

  /** The first `firmCount` literals do not give way, but end the search. */
  assume(literals: IntVector, firmCount: i32, conflicts: f64): void {
    this.assumptions.dropFrom(this.base);
    this.assumptions.literals.appendAll(literals);
    this.engine.counters.spend(literals.length);
    this.firstYielding = this.base + firmCount;
    this.dropped = 0;
    this.allow(conflicts);
  }

  /** From now on. */
  allow(conflicts: f64): void {
    this.lastConflict = this.engine.counters.conflicts + conflicts;
  }

  end(): void {
    this.assumptions.dropFrom(this.base);
    this.allow(0);
  }

  /** `Status.Refuted` is about the task's own assumptions. */
  run(deadline: f64): Status {
    const status = this.search.run(min(deadline, this.engine.counters.ticks + SLICE_TICKS));
    const index = this.engine.trail.level;
    if (status !== Status.Refuted || index < this.base) return status;
    if (index < this.firstYielding) this.end();
    else {
      this.assumptions.literals.data[index] = TRUE_LITERAL;
      this.dropped++;
    }
    return Status.Paused;
  }

  /** Pushes those that stand on the trail without following from the ones before them. */
  listDecided(out: IntVector): void {
    const trail = this.engine.trail;
    for (let level = this.base + 1; level <= min(trail.level, this.assumptions.count); level++) {
      if (trail.decisionAt(level) !== TRUE_LITERAL) out.push(trail.decisionAt(level));
    }
  }
}
