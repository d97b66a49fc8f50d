/**
 * Races differently configured lanes on one problem. The calling thread is both the referee and the first
 * lane; the others start on workers only once the problem has shown that it is not trivial.
 */
import { RegattaError, type RunContext } from '@regatta/base';
import type { Problem } from '@regatta/ir';
import type { Task } from '@regatta/solver';
import { LanePool, type LanePoolConfig } from './lane-pool';
import type { Tally } from './protocol';
import { SLICE_TICKS, SLICES_PER_ROUND } from './lane-driver';
import { Referee } from './referee/referee';
import type { RaceRequest, RaceResult, Simplification } from './referee/request';

/** How long the event loop may have to wait, and with it signals and the news of a dead worker. */
const TURN_MILLISECONDS = 20;
/** How long statistics wait for a lane that does not answer, because it is still loading, say. */
const TALLY_MILLISECONDS = 200;
/** Loading this many words of clauses counts as a slice of the head start. */
const WORDS_PER_SLICE = 20_000;
const REPORTS_PER_TURN = 4;

export interface PortfolioConfig extends LanePoolConfig {
  /** How many slices the first lane searches alone. With 0 it waits until the workers are ready. */
  readonly headStart: number;
  /** Whether the lanes divide the space from the start, where the task allows it. */
  readonly splits?: boolean;
  /** Told the conflicts of all lanes now and then. */
  readonly onConflicts?: (conflicts: number) => void;
}

export interface LaneStatistics {
  readonly name: string;
  /** Absent for a lane that never got to search. */
  readonly tally?: Tally;
  /** Whether it ended the latest race. */
  readonly isWinner: boolean;
  readonly fault?: string;
}

/** What a run needs of its lanes. */
export type Racing = Pick<Portfolio, keyof Portfolio>;

/** Consequences are narrowed together, and a core must be one of the whole space. */
function isDivisible({ goal, assumptions }: Task): boolean {
  return (goal === 'enumerate' || goal === 'optimise') && !assumptions?.length;
}

export class Portfolio {
  private readonly pool: LanePool;
  private shown: Int32Array = new Int32Array();
  private winner: number | undefined;
  private slicesSearched = 0;
  private turnEnds = 0;
  private pause: Promise<void> | undefined;

  constructor(
    private readonly config: PortfolioConfig,
    private readonly context: RunContext,
  ) {
    this.pool = new LanePool(config, context);
  }

  /** Adds the problem, or its next step, to every lane. */
  async load(problem: Problem): Promise<void> {
    if (problem.clauses.length >= WORDS_PER_SLICE * this.config.headStart) await this.pool.addWorkers();
    // Steps that are solved at once must not keep the event loop waiting either.
    if (performance.now() >= this.turnEnds) await this.passTurn();
    this.shown = problem.shown;
    this.pool.load(problem);
    if (this.config.headStart === 0) await this.askForTallies(this.pool.working(), Infinity, this.context);
  }

  forget(learnt: boolean, heuristic: boolean): void {
    if (learnt || heuristic) this.pool.sendToEveryLane({ type: 'forget', learnt, heuristic });
  }

  /** Rejects with `Stopped` when the context says so; the answers that had arrived by then are passed on. */
  async race(given: RaceRequest): Promise<RaceResult> {
    const { pool } = this;
    const request = this.config.splits && isDivisible(given.task) ? this.divided(given) : given;
    const referee = new Referee(request, this.shown, (lane, order) => pool.send(lane, order));
    pool.listener = referee;
    this.winner = undefined;
    try {
      for (const lane of pool.working().reverse()) referee.admit(lane);
      await this.runToEnd(referee, request.simplification);
    } finally {
      pool.listener = undefined;
      for (const lane of pool.working()) pool.send(lane, { type: 'rest' });
      await this.sitOutPause();
    }
    const { fault } = pool.records[0];
    if (fault && !referee.isOver && pool.working().length === 0) {
      throw new RegattaError(fault.kind, `the search failed: ${fault.message}`);
    }
    this.winner = referee.winner;
    const result = referee.result();
    const hasNoOther = referee.holdsTheRest(0) && pool.local.isPlainlyExhausted();
    return hasNoOther ? { ...result, isComplete: true } : result;
  }

  /** While an answer is passed on: no lane searches until `end` settles. Answers found already may still come. */
  pauseUntil(end: Promise<void>): void {
    if (!this.pause) this.pool.signals.halt();
    this.pause = end;
    this.pool.local.endSlice();
  }

  /** Conflicts so far, as the lanes last mentioned them. */
  get conflicts(): number {
    return this.pool.records.reduce((sum, { tally }) => sum + (tally?.conflicts ?? 0), 0);
  }

  /** Between races. After a race that was stopped, `isUrgent` leaves out what slow lanes have done of late. */
  async statistics(isUrgent: boolean): Promise<LaneStatistics[]> {
    const patience = isUrgent || !this.config.isDeterministic ? TALLY_MILLISECONDS : Infinity;
    await this.askForTallies(this.pool.working(), patience);
    return this.pool.records.map(({ name, tally, fault }, lane) => {
      return { name, tally, fault: fault?.message, isWinner: lane === this.winner };
    });
  }

  /** Ends the worker threads. */
  close(): Promise<void> {
    return this.pool.close();
  }

  /** A divided race cannot start again, so its problem is simplified at once. */
  private divided({ simplification, ...request }: RaceRequest): RaceRequest {
    const simplified =
      simplification && simplification.dueTicks < Infinity ? simplification.run() : undefined;
    simplified?.onAdopted();
    if (simplified) this.pool.replace(simplified.problem);
    return { ...request, task: { ...request.task, isDivided: true } };
  }

  private async runToEnd(referee: Referee, simplification?: Simplification): Promise<void> {
    const { pool } = this;
    while (!referee.isOver) {
      const ticks = this.slicesSearched * SLICE_TICKS;
      if (simplification && ticks >= simplification.dueTicks && referee.mayRestart) {
        await this.simplify(referee, simplification);
        continue;
      }
      if (!pool.hasWorkers && (referee.isStalled || this.slicesSearched >= this.config.headStart)) {
        await pool.addWorkers();
        for (const lane of pool.working()) if (lane > 0) referee.admit(lane);
      }
      if (referee.isStalled) break;
      if (this.config.isDeterministic) await this.playRound();
      else this.searchFreely();
      if (referee.isOver) break;
      if (this.pause) await this.sitOutPause();
      if (this.isTurnOver) await this.passTurn();
      this.context.checkLimits();
    }
    for (const lane of pool.working()) pool.collect(lane);
  }

  /** The workers search on meanwhile, and so may end the race or begin to enumerate. */
  private async simplify(referee: Referee, simplification: Simplification): Promise<void> {
    const { pool } = this;
    const simplified = simplification.run(() => pool.local.snapshot());
    if (!simplified) return;
    pool.signals.halt();
    // A tally comes after all that a lane has found. One that is still starting up has found nothing.
    const started = pool.working().filter((lane) => pool.signals.hasStarted(lane));
    await this.askForTallies(started, Infinity, this.context);
    if (referee.mayRestart) {
      simplified.onAdopted();
      pool.replace(simplified.problem);
      referee.restart();
    }
    pool.signals.liftHalt();
  }

  private searchFreely(): void {
    const { pool } = this;
    const seen = pool.signals.refereeEvents.read();
    let wasBusy = pool.local.work();
    this.slicesSearched++;
    for (const lane of pool.working()) wasBusy = pool.collect(lane, REPORTS_PER_TURN) || wasBusy;
    if (!wasBusy) this.awaitNews(seen);
  }

  /** Every lane does the same amount of work, and then they are heard in order: no timing shows in the result. */
  private async playRound(): Promise<void> {
    const { pool } = this;
    const marks = pool.records.map(({ mark }) => mark);
    const lanes = pool.working();
    for (const lane of lanes.toReversed()) pool.send(lane, { type: 'round', marks });
    this.slicesSearched += SLICES_PER_ROUND;
    for (const lane of lanes) await this.awaitReply(lane, Infinity, this.context);
  }

  private async askForTallies(lanes: number[], milliseconds: number, context?: RunContext): Promise<void> {
    const deadline = performance.now() + milliseconds;
    for (const lane of lanes) this.pool.send(lane, { type: 'tally' });
    for (const lane of lanes) await this.awaitReply(lane, deadline, context);
  }

  private async awaitReply(lane: number, deadline: number, context?: RunContext): Promise<void> {
    const { refereeEvents } = this.pool.signals;
    for (;;) {
      const seen = refereeEvents.read();
      this.pool.collect(lane);
      if (this.pool.records[lane].awaited === undefined || performance.now() >= deadline) return;
      this.awaitNews(seen);
      if (this.isTurnOver) await this.passTurn();
      context?.checkLimits();
    }
  }

  private awaitNews(seen: number): void {
    if (!this.pool.needsEventLoop) this.pool.signals.refereeEvents.wait(seen, TURN_MILLISECONDS);
  }

  private get isTurnOver(): boolean {
    return performance.now() >= this.turnEnds || this.pool.needsEventLoop;
  }

  private async sitOutPause(): Promise<void> {
    if (!this.pause) return;
    await this.pause;
    this.pause = undefined;
    this.pool.signals.liftHalt();
  }

  private async passTurn(): Promise<void> {
    this.config.onConflicts?.(this.conflicts);
    await new Promise((resolve) => setImmediate(resolve));
    this.turnEnds = performance.now() + TURN_MILLISECONDS;
  }
}
