/** Simplifies the clauses now and then, for a share of the work that the search has done. No step changes the models. */
import type { ClauseStore } from '../core/clause-store';
import type { Collector } from '../core/collector';
import type { Engine } from '../core/engine';

export interface Technique {
  /** Starts a round, at the propagated top level. */
  schedule(): void;
  hasCandidates(): boolean;
  /** May leave propagated trial decisions on the trail for its next call, or new facts at the top level. */
  tryNext(): void;
}

/** A technique, and its part of the effort. */
export type Share = readonly [technique: Technique, part: number];

const INTERVAL = 2000;

export class Inprocessor {
  private rounds = 0;
  private nextConflicts = INTERVAL;
  private ticksAtLastRound = 0;
  private budget = 0;
  /** The techniques that the present round has not finished, the running one last. */
  private waiting: Share[] = [];
  private turnEnd = 0;

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly collector: Collector,
    private readonly shares: readonly Share[],
    private readonly effortPercent: number,
  ) {}

  isDue(): boolean {
    return this.effortPercent > 0 && this.engine.counters.conflicts >= this.nextConflicts;
  }

  isRunning(): boolean {
    return this.waiting.length > 0;
  }

  /** At the propagated top level. Nothing else may collect clauses until the round has ended. */
  start(): void {
    const { ticks, conflicts } = this.engine.counters;
    this.budget = ((ticks - this.ticksAtLastRound) * this.effortPercent) / 100;
    this.nextConflicts = conflicts + Math.round(INTERVAL * Math.sqrt(++this.rounds + 1));
    this.waiting = this.shares.toReversed();
    this.startTurn();
  }

  /** Works on the round until `deadline` or a new fact, from the propagated top level back to the top level. */
  resume(deadline: number): void {
    const { engine } = this;
    const { counters, trail } = engine;
    const [technique] = this.waiting[this.waiting.length - 1];
    if (!technique.hasCandidates() || counters.ticks >= this.turnEnd) {
      this.waiting.pop();
      return this.isRunning() ? this.startTurn() : this.finish();
    }
    const facts = trail.size;
    const end = Math.min(deadline, this.turnEnd);
    do technique.tryNext();
    while (
      technique.hasCandidates() &&
      counters.ticks < end &&
      trail.endOfLevel(0) === facts &&
      !engine.isInconsistent
    );
    engine.retract(0);
  }

  /** Ends the round, if one is running. Only at the top level. */
  finish(): void {
    this.waiting = [];
    this.collector.collect(this.store.firstLearnt);
    this.ticksAtLastRound = this.engine.counters.ticks;
  }

  private startTurn(): void {
    const [technique, part] = this.waiting[this.waiting.length - 1];
    this.turnEnd = this.engine.counters.ticks + this.budget * part;
    technique.schedule();
  }
}
