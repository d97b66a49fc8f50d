/** Keeps the trail and the constraints in step: decides, propagates, explains and backtracks. */
import { closeClause, createArena, FIRST_CLAUSE, Flag, openClause } from './arena';
import { Conflict } from './conflict';
import { Counters } from './counters';
import { payloadOf, Slot, slotOf } from './propagator';
import type { Propagator } from './propagator';
import { Field, Reason, recordOf, Trail } from './trail';
import { UnitPropagation } from './unit-propagation';
import { WatchLists } from './watch-lists';

export interface BacktrackListener {
  /** The levels above `level` are about to go. */
  onBacktrack(level: number): void;
}

const MOST_SPARE_WORDS = 1 << 23;

export class Engine {
  readonly trail = new Trail();
  readonly arena = createArena();
  readonly watches = new WatchLists();
  readonly conflict = new Conflict();
  readonly counters = new Counters();
  /** Whether the constraints are known to have no model. */
  isInconsistent = false;
  listener: BacktrackListener | undefined = undefined;
  private readonly units = new UnitPropagation(
    this.trail,
    this.arena,
    this.watches,
    this.conflict,
    this.counters,
  );
  private readonly slots: (Propagator | undefined)[] = [];
  private propagators: Propagator[] = [];

  constructor() {
    this.resize(1);
  }

  /**
   * Sets room aside for the search of a problem of `size` words, since propagation is faster while its arrays
   * stay where they are. Pages that are never written cost no memory.
   */
  reserve(variableCount: number, size: number): void {
    const spare = Math.min(8 * size * size, MOST_SPARE_WORDS);
    const variables = variableCount + (spare >> 7);
    this.trail.reserve(variables);
    this.watches.reserve(2 * variables, 4 * size + spare);
    this.arena.reserve(2 * size + 2 * spare);
  }

  /** Only at the top level. Before variables go, their clauses must be gone and the trail propagated. */
  resize(variableCount: number): void {
    this.trail.resize(variableCount);
    this.watches.resize(2 * variableCount);
    this.undoFrom(this.trail.size);
  }

  /** Fills a slot, or empties it at the top level, where reasons are never asked for. */
  install(slot: Slot, propagator: Propagator | undefined): void {
    this.slots[slot] = propagator;
    this.propagators = this.slots.filter((installed) => installed !== undefined);
  }

  /** Only at the top level: drops all clauses, and the propagators of the problem. */
  dropConstraints(): void {
    this.arena.length = FIRST_CLAUSE;
    this.watches.clear();
    for (const slot of [Slot.Weights, Slot.LoopFormulas, Slot.UnfoundedSets]) this.install(slot, undefined);
  }

  isInstalled(slot: Slot): boolean {
    return this.slots[slot] !== undefined;
  }

  decide(literal: number): void {
    this.trail.openLevel();
    this.trail.assign(literal, Reason.None, 0);
  }

  /** Makes `literal` true, or raises a conflict and returns false. */
  imply(literal: number, reason: number, detail: number): boolean {
    const value = this.trail.values[literal];
    if (value === 0) this.trail.assign(literal, reason, detail);
    else if (value < 0) this.conflict.raise(literal, reason, detail);
    return value >= 0;
  }

  /** Propagates everything to a fixpoint, or to a conflict and then returns false. */
  propagate(): boolean {
    const { trail, propagators } = this;
    while (this.units.run()) {
      const { size } = trail;
      for (let index = 0; index < propagators.length && trail.size === size; index++) {
        if (!propagators[index].propagate()) return false;
      }
      if (trail.size === size) return true;
    }
    return false;
  }

  backtrack(level: number): void {
    if (level >= this.trail.level) return;
    this.listener?.onBacktrack(level);
    this.retract(level);
  }

  /** Backtracks over trial decisions, which the heuristic knows nothing of. */
  retract(level: number): void {
    if (level >= this.trail.level) return;
    this.undoFrom(this.trail.endOfLevel(level));
    this.trail.shrinkTo(level);
    this.conflict.clear();
  }

  /**
   * The reason of an implied variable as a clause, which includes its true literal. It may be written to
   * the end of the arena: note the arena's length before and restore it after, and read its `data` afresh.
   */
  reasonClause(literal: number): number {
    const { records, values } = this.trail;
    const record = recordOf(literal);
    const reason = records[record | Field.Reason];
    if (reason > Reason.Binary) return reason;
    return this.spellOut(values[literal] > 0 ? literal : literal ^ 1, reason, records[record | Field.Detail]);
  }

  /** The pending conflict as a clause, on the terms of `reasonClause`. */
  conflictClause(): number {
    const { literal, reason, detail } = this.conflict;
    return reason > Reason.Binary ? reason : this.spellOut(literal, reason, detail);
  }

  private spellOut(literal: number, reason: number, detail: number): number {
    const { arena } = this;
    const clause = openClause(arena, Flag.None);
    arena.push(literal);
    if (reason === Reason.Binary) arena.push(detail);
    else this.slots[slotOf(reason)]?.explain(payloadOf(reason), detail, arena);
    closeClause(arena, clause);
    this.counters.ticks += (arena.length - clause) >> 1;
    return clause;
  }

  private undoFrom(size: number): void {
    const { propagators, units } = this;
    for (let index = 0; index < propagators.length; index++) propagators[index].undo(size);
    units.head = Math.min(units.head, size);
  }
}
