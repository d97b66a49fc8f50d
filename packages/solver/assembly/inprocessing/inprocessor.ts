/** Simplifies the clauses now and then, for a share of the work that the search has done. No step changes the models. */
import { ClauseStore } from '../core/clause-store';
import { Collector } from '../core/collector';
import { Engine } from '../core/engine';

export interface Technique {
  /** Starts a round, at the propagated top level. */
  schedule(): void;
  hasCandidates(): bool;
  /** May leave propagated trial decisions on the trail for its next call, or new facts at the top level. */
  tryNext(): void;
}

/** A technique, and its part of the effort. */
export class Share {
  constructor(
    readonly technique: Technique,
    readonly part: f64,
  ) {}
}

const INTERVAL: f64 = 2000;

export class Inprocessor {
  private rounds: f64 = 0;
  private nextConflicts: f64 = INTERVAL;
  private ticksAtLastRound: f64 = 0;
  private budget: f64 = 0;
  /** The share that is running; past the last one between rounds. */
  private turn: i32 = this.shares.length;
  private turnEnd: f64 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly collector: Collector,
    private readonly shares: Share[],
    private readonly effortPercent: i32,
  ) {}

  isDue(): bool {
    return this.effortPercent > 0 && this.engine.counters.conflicts >= this.nextConflicts;
  }

  isRunning(): bool {
    return this.turn < this.shares.length;
  }

  /** At the propagated top level. Nothing else may collect clauses until the round has ended. */
  start(): void {
    const counters = this.engine.counters;
    this.budget = ((counters.ticks - this.ticksAtLastRound) * this.effortPercent) / 100;
    this.nextConflicts = counters.conflicts + Math.round(INTERVAL * Math.sqrt(++this.rounds + 1));
    this.turn = 0;
    this.startTurn();
  }

  /** Works on the round until `deadline` or a new fact, from the propagated top level back to the top level. */
  resume(deadline: f64): void {
    const engine = this.engine;
    const technique = this.shares[this.turn].technique;
    if (!technique.hasCandidates() || engine.counters.ticks >= this.turnEnd) {
      this.turn++;
      if (this.isRunning()) this.startTurn();
      else this.finish();
      return;
    }
    const facts = engine.trail.size;
    const end = min(deadline, this.turnEnd);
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
    this.turn = this.shares.length;
    this.collector.collect(this.store.firstLearnt);
    this.ticksAtLastRound = this.engine.counters.ticks;
  }

  private startTurn(): void {
    const share = this.shares[this.turn];
    this.turnEnd = this.engine.counters.ticks + this.budget * share.part;
    share.technique.schedule();
  }
}
