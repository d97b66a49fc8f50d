/** Conflict-driven search under assumptions, in slices of work. */
import { Assumptions } from './assumptions';
import { ClauseStore } from './core/clause-store';
import { Engine } from './core/engine';
import { Journal } from './core/journal';
import { Decider } from './decisions/decider';
import { Lookahead } from './decisions/lookahead';
import { Reduction } from './deletion/reduction';
import { Cleaner } from './inprocessing/cleaner';
import { Inprocessor } from './inprocessing/inprocessor';
import { ConflictResolver } from './learning/learner';
import { Options } from './options';
import { Restarter } from './restarts/restarter';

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
  accepts(deadline: f64): bool;
}

/** Has the first word where a decision is due. */
export interface Brancher {
  /** Returns whether it has taken the step: by deciding, implying, raising a conflict, or working towards one. */
  step(): bool;
  /** Whether it promises more than any other way to search. */
  isLeading(): bool;
}

const DECISION_TICKS = 10;

export class Search {
  brancher: Brancher | null = null;
  modelCheck: ModelCheck | null = null;

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly journal: Journal,
    private readonly assumptions: Assumptions,
    private readonly decider: Decider,
    private readonly lookahead: Lookahead,
    public resolver: ConflictResolver,
    private readonly restarter: Restarter,
    private readonly reduction: Reduction,
    private readonly cleaner: Cleaner,
    private readonly inprocessor: Inprocessor,
    private readonly options: Options,
  ) {}

  /** Searches until the lane's ticks reach `deadline`, but for one step at least. */
  run(deadline: f64): Status {
    const engine = this.engine;
    const trail = engine.trail;
    do {
      if (engine.isInconsistent) return Status.Inconsistent;
      if (!engine.propagate()) {
        this.resolveConflict();
        continue;
      }
      if (trail.level === 0) this.journal.reportFacts();
      if (this.inprocessor.isRunning()) this.inprocessor.resume(deadline);
      else if (trail.level === 0 && this.cleaner.isDue()) this.cleaner.clean();
      else if (trail.level < this.assumptions.count) {
        if (!this.assumptions.decideNext()) return Status.Refuted;
      } else if (trail.isComplete()) {
        if (this.isModel(deadline)) return Status.Model;
      } else if (this.hasReachedLimit()) return Status.Limit;
      else if (this.restarter.isDue()) this.restart();
      else if (this.reduction.isDue()) this.reduction.reduce();
      else if (this.lookahead.isDue()) this.lookahead.step();
      else this.branch();
    } while (engine.counters.ticks < deadline);
    return Status.Paused;
  }

  private resolveConflict(): void {
    const engine = this.engine;
    engine.counters.conflicts++;
    if (engine.trail.level === 0) return this.store.refute();
    const conflict = engine.reasons.ofConflict();
    // A constraint that was tightened meanwhile may have been false since an earlier level.
    let level = 0;
    for (let index = conflict.start; index < conflict.end; index++) {
      level = max(level, engine.trail.levelOf(conflict.literals[index]));
    }
    engine.backtrack(level);
    const size = engine.trail.size;
    if (level === 0) this.store.refute();
    else this.restarter.onConflict(this.resolver.resolve(conflict), level, size);
  }

  private isModel(deadline: f64): bool {
    const check = this.modelCheck;
    return !check || check.accepts(deadline);
  }

  private hasReachedLimit(): bool {
    const counters = this.engine.counters;
    return counters.conflicts >= this.options.maxConflicts || counters.restarts >= this.options.maxRestarts;
  }

  private restart(): void {
    this.reduction.onRestart();
    this.restarter.restart(this.assumptions.count);
  }

  private branch(): void {
    const brancher = this.brancher;
    if (brancher && brancher.step()) return;
    this.engine.counters.decisions++;
    this.engine.counters.spend(DECISION_TICKS);
    this.engine.decide(this.decider.next());
  }
}
