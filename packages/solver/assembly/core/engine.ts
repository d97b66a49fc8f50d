/** Keeps the trail and the constraints in step: decides, propagates and backtracks. */
import { IntVector } from '@regatta/base/assembly';
import { createArena, FIRST_CLAUSE } from './arena';
import { Conflict } from './conflict';
import { Counters } from './counters';
import { Propagator, Propagators, Slot } from './propagator';
import { Reasons } from './reasons';
import { Reason, Trail } from './trail';
import { UnitPropagation } from './unit-propagation';
import { WatchLists } from './watch-lists';

export interface BacktrackListener {
  /** The levels above `level` are about to go. */
  onBacktrack(level: i32): void;
}

export class Engine {
  readonly trail: Trail = new Trail();
  readonly arena: IntVector = createArena();
  readonly watches: WatchLists = new WatchLists();
  readonly conflict: Conflict = new Conflict();
  readonly counters: Counters = new Counters();
  readonly propagators: Propagators = new Propagators();
  readonly reasons: Reasons = new Reasons(
    this.trail,
    this.arena,
    this.conflict,
    this.propagators,
    this.counters,
  );
  /** Whether the constraints are known to have no model. */
  isInconsistent: bool = false;
  listener: BacktrackListener | null = null;
  private readonly units: UnitPropagation = new UnitPropagation(
    this.trail,
    this.arena,
    this.watches,
    this.conflict,
    this.counters,
  );

  constructor() {
    this.resize(1);
  }

  /** Only at the top level. Before variables go, their clauses must be gone and the trail propagated. */
  resize(variableCount: i32): void {
    this.watches.resize(2 * variableCount);
    this.trail.resize(variableCount);
    this.undoFrom(this.trail.size);
  }

  /** Fills a slot, or empties it at the top level, where reasons are never asked for. */
  install(slot: Slot, propagator: Propagator | null): void {
    this.propagators.install(slot, propagator);
  }

  /** Only at the top level: drops all clauses, and the propagators of the problem. */
  dropConstraints(): void {
    this.arena.length = FIRST_CLAUSE;
    this.watches.clear();
    this.install(Slot.Weights, null);
    this.install(Slot.WatchedSums, null);
    this.install(Slot.Acyclicity, null);
    this.install(Slot.LoopFormulas, null);
    this.install(Slot.UnfoundedSets, null);
  }

  decide(literal: i32): void {
    this.trail.openLevel();
    this.trail.assign(literal, Reason.None, 0);
  }

  /** Makes `literal` true, or raises a conflict and returns false. */
  imply(literal: i32, reason: i32, detail: i32): bool {
    const value = this.trail.values[literal];
    if (value === 0) this.trail.assign(literal, reason, detail);
    else if (value < 0) this.conflict.raise(literal, reason, detail);
    return value >= 0;
  }

  /** Propagates everything to a fixpoint, or to a conflict and then returns false. */
  propagate(): bool {
    const trail = this.trail;
    const installed = this.propagators.installed;
    while (this.units.run()) {
      const size = trail.size;
      for (let index = 0; index < installed.length && trail.size === size; index++) {
        if (!installed[index].propagate()) return false;
      }
      if (trail.size === size) return true;
    }
    return false;
  }

  backtrack(level: i32): void {
    if (level >= this.trail.level) return;
    const listener = this.listener;
    if (listener) listener.onBacktrack(level);
    this.retract(level);
  }

  /** Backtracks over trial decisions, which the heuristic knows nothing of. */
  retract(level: i32): void {
    if (level >= this.trail.level) return;
    this.undoFrom(this.trail.endOfLevel(level));
    this.trail.shrinkTo(level);
    this.conflict.clear();
  }

  private undoFrom(size: i32): void {
    const installed = this.propagators.installed;
    for (let index = 0; index < installed.length; index++) installed[index].undo(size);
    this.units.head = min(this.units.head, size);
  }
}
