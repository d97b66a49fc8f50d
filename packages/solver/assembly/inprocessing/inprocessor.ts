/** Simplifies the clauses now and then, for a share of the work that the search has done. No step changes the models. */
import { ClauseStore } from '../core/clause-store';
import { Collector } from '../core/collector';
import { Engine } from '../core/engine';
import { Claimant, Scheduler } from '../scheduler';

/** Its turn begins at the propagated top level, and its share is one of the round's budget. */
export interface Technique extends Claimant {
  hasCandidates(): bool;
  /** May leave propagated trial decisions on the trail for its next call, or new facts at the top level. */
  tryNext(): void;
}

/** The turn between two rounds, which conflicts end. */
class Searching implements Technique {
  beginTurn(): f64 {
    return Infinity;
  }

  endTurn(): void {}

  hasCandidates(): bool {
    return false;
  }

  tryNext(): void {}
}

const INTERVAL: f64 = 2000;

export class Inprocessor {
  private readonly searching: Technique = new Searching();
  private readonly turns: Scheduler<Technique> = new Scheduler<Technique>(
    this.engine.counters,
    [this.searching].concat(this.techniques),
    Infinity,
    1,
  );
  private rounds: f64 = 0;
  private nextConflicts: f64 = INTERVAL;
  private ticksAtLastRound: f64 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly collector: Collector,
    private readonly techniques: Technique[],
    private readonly effortPercent: i32,
  ) {}

  isDue(): bool {
    return this.effortPercent > 0 && this.engine.counters.conflicts >= this.nextConflicts;
  }

  isRunning(): bool {
    return this.turns.current !== this.searching;
  }

  /** At the propagated top level. Nothing else may collect clauses until the round has ended. */
  start(): void {
    const counters = this.engine.counters;
    this.turns.turnTicks = ((counters.ticks - this.ticksAtLastRound) * this.effortPercent) / 100;
    this.nextConflicts = counters.conflicts + Math.round(INTERVAL * Math.sqrt(++this.rounds + 1));
    this.changeTurn();
  }

  /** Works on the round until `deadline` or a new fact, from the propagated top level back to the top level. */
  resume(deadline: f64): void {
    const engine = this.engine;
    const technique = this.turns.current;
    if (!technique.hasCandidates() || this.turns.isChangeDue()) return this.changeTurn();
    const facts = engine.trail.size;
    const end = min(deadline, this.turns.turnEnd);
    do technique.tryNext();
    while (
      technique.hasCandidates() &&
      engine.counters.ticks < end &&
      engine.trail.endOfLevel(0) === facts &&
      !engine.isInconsistent
    );
    engine.retract(0);
  }

  /** Ends the round that is running. Only at the top level. */
  finish(): void {
    while (this.isRunning()) this.changeTurn();
  }

  private changeTurn(): void {
    this.turns.change();
    if (this.isRunning()) return;
    this.collector.collect(this.store.firstLearnt);
    this.ticksAtLastRound = this.engine.counters.ticks;
  }
}
