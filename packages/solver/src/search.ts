/** Conflict-driven search under assumptions, in slices of work. */
import { IntVector } from '@regatta/base';
import { Clause, endOf } from './core/arena';
import type { ClauseStore } from './core/clause-store';
import type { Collector } from './core/collector';
import type { Engine } from './core/engine';
import type { Journal } from './core/journal';
import type { Decider } from './decisions/decider';
import type { Lookahead } from './decisions/lookahead';
import type { Inprocessor } from './inprocessing/inprocessor';
import type { Contraction } from './learning/contraction';
import type { ConflictResolver } from './learning/learner';
import type { Reduction } from './learning/reduction';
import type { Configuration } from './options/configuration';
import type { Restarter } from './restarts/restarter';

export const enum Status {
  Paused,
  /** The trail is a model. */
  Model,
  /** The assumption whose index is the present level is false. */
  Refuted,
  /** There is no model, whatever is assumed. */
  Inconsistent,
  /** `--search-limit` is reached. */
  Limit,
}

/** The last word on a complete assignment. */
export interface ModelCheck {
  /** If not, it has added a clause against the assignment, or has worked until `deadline` and wants to go on. */
  accepts(deadline: number): boolean;
}

/** Has the first word where a decision is due. */
export interface Guide {
  /** Returns whether it has taken the step: by deciding, implying, raising a conflict, or working towards one. */
  step(): boolean;
}

export interface SearchParts {
  readonly engine: Engine;
  readonly store: ClauseStore;
  readonly journal: Journal;
  readonly collector: Collector;
  readonly decider: Decider;
  readonly lookahead: Lookahead | undefined;
  readonly resolver: ConflictResolver;
  readonly contraction: Contraction | undefined;
  readonly reduction: Reduction;
  readonly restarter: Restarter;
  readonly inprocessor: Inprocessor;
}

/** Removing satisfied clauses visits them all, so it waits for this many ticks of search for each word. */
const CLEANING_PATIENCE = 20;

export class Search {
  /** Assumption `i` is decided at level `i + 1`. One may be added while no other decision is on the trail. */
  readonly assumptions = new IntVector();
  guide: Guide | undefined = undefined;
  modelCheck: ModelCheck | undefined = undefined;
  private readonly maxConflicts: number;
  private readonly maxRestarts: number;
  private factsAtCleaning = 1;
  private ticksAtCleaning = 0;

  constructor(
    private readonly parts: SearchParts,
    private readonly options: Pick<Configuration, 'searchLimit' | 'reduceOnRestart'>,
  ) {
    const limitOf = (given = -1) => (given < 0 ? Infinity : given);
    this.maxConflicts = limitOf(options.searchLimit?.[0]);
    this.maxRestarts = limitOf(options.searchLimit?.[1]);
  }

  dropAssumptionsFrom(index: number): void {
    this.parts.engine.backtrack(index);
    this.assumptions.length = index;
  }

  /** Makes `literal` assumption `index`. If it was not, the assumptions after it are dropped. */
  assumeAt(index: number, literal: number): void {
    if (index < this.assumptions.length && this.assumptions.data[index] === literal) return;
    this.dropAssumptionsFrom(index);
    this.assumptions.push(literal);
  }

  /** Searches until the lane's ticks reach `deadline`, but for one step at least. */
  run(deadline: number): Status {
    const { engine, journal, lookahead, reduction, restarter, inprocessor } = this.parts;
    const { trail, counters } = engine;
    do {
      if (engine.isInconsistent) return Status.Inconsistent;
      if (!engine.propagate()) {
        this.resolveConflict();
        continue;
      }
      if (trail.level === 0) journal.reportFacts();
      if (inprocessor.isRunning()) inprocessor.resume(deadline);
      else if (trail.level === 0 && this.isCleaningDue()) this.clean();
      else if (trail.level < this.assumptions.length) {
        if (!this.assumeNext()) return Status.Refuted;
      } else if (trail.isComplete()) {
        if (this.modelCheck?.accepts(deadline) ?? true) return Status.Model;
      } else if (counters.conflicts >= this.maxConflicts || counters.restarts >= this.maxRestarts)
        return Status.Limit;
      else if (restarter.isDue()) this.restart();
      else if (reduction.isDue()) this.reduce();
      else if (lookahead?.isDue()) lookahead.step();
      else if (!this.guide?.step()) this.decide();
    } while (counters.ticks < deadline);
    return Status.Paused;
  }

  private resolveConflict(): void {
    const { engine, store, resolver, restarter } = this.parts;
    const { arena, trail } = engine;
    engine.counters.conflicts++;
    if (trail.level === 0) return store.refute();
    const arenaLength = arena.length;
    const conflict = engine.conflictClause();
    // A constraint that was tightened meanwhile may have been false since an earlier level.
    let level = 0;
    for (let index = conflict + Clause.Literals, end = endOf(arena.data, conflict); index < end; index++) {
      level = Math.max(level, trail.levelOf(arena.data[index]));
    }
    engine.backtrack(level);
    if (level > 0) return restarter.onConflict(resolver.resolve(conflict, arenaLength));
    arena.length = arenaLength;
    store.refute();
  }

  /** Passes the assumptions that hold already, and decides the next. Returns false if that one is false. */
  private assumeNext(): boolean {
    const { engine } = this.parts;
    const { trail } = engine;
    const { data, length } = this.assumptions;
    while (trail.level < length && trail.values[data[trail.level]] > 0) trail.openLevel();
    engine.counters.ticks++;
    if (trail.level === length) return true;
    if (trail.values[data[trail.level]] < 0) return false;
    engine.decide(data[trail.level]);
    return true;
  }

  private decide(): void {
    const { engine, decider } = this.parts;
    engine.counters.decisions++;
    engine.counters.ticks += 10;
    engine.decide(decider.next());
  }

  private restart(): void {
    if (this.options.reduceOnRestart) this.reduce();
    this.parts.restarter.restart(this.assumptions.length);
    this.parts.reduction.onRestart();
  }

  private reduce(): void {
    this.parts.contraction?.restoreAbove(0);
    this.parts.reduction.reduce();
  }

  private isCleaningDue(): boolean {
    const { trail, counters, arena, watches } = this.parts.engine;
    const patience = CLEANING_PATIENCE * (arena.length + watches.literalCount);
    return trail.size > this.factsAtCleaning && counters.ticks - this.ticksAtCleaning > patience;
  }

  private clean(): void {
    const { engine, collector } = this.parts;
    collector.applyFacts();
    this.factsAtCleaning = engine.trail.size;
    this.ticksAtCleaning = engine.counters.ticks;
  }
}
