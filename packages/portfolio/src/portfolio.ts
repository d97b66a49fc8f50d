/**
 * Races differently configured lanes on one problem. The calling thread is both the referee and the first
 * lane; the others start on workers only once the problem has shown that it is not trivial.
 */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { RegattaError, type RunContext } from '@regatta/base';
import type { Problem } from '@regatta/ir';
import { Fleet, type FleetConfig } from './fleet';
import type { Tally } from './protocol';
import { SLICE_TICKS, SLICES_PER_ROUND } from './racer';
import { Referee } from './referee/referee';
import type { RaceRequest, RaceResult, Simplification } from './referee/request';

/** How long the event loop may have to wait, and with it signals and the news of a dead worker. */
const TURN_MILLISECONDS = 20;
/** How long statistics wait for a lane that does not answer, because it is still loading, say. */
const TALLY_MILLISECONDS = 200;
/** Loading this many words of clauses counts as a slice of the head start. */
const WORDS_PER_SLICE = 20_000;
const REPORTS_PER_TURN = 4;

export interface PortfolioConfig extends FleetConfig {
  /** How many slices the first lane searches alone. With 0 it waits until the workers are ready. */
  readonly headStart: number;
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

export class Portfolio {
  private readonly fleet: Fleet;
  private shown: Int32Array = new Int32Array();
  private winner: number | undefined;
  private slicesSearched = 0;
  private turnEnds = 0;

  constructor(
    private readonly config: PortfolioConfig,
    private readonly context: RunContext,
  ) {
    this.fleet = new Fleet(config, context);
  }

  /** Adds the problem, or its next step, to every lane. */
  async load(problem: Problem): Promise<void> {
    if (problem.clauses.length >= WORDS_PER_SLICE * this.config.headStart) await this.fleet.launch();
    // Steps that are solved at once must not keep the event loop waiting either.
    if (performance.now() >= this.turnEnds) await this.passTurn();
    this.shown = problem.shown;
    this.fleet.load(problem);
    if (this.config.headStart === 0) await this.askForTallies(this.fleet.afloat(), Infinity, this.context);
  }

  forget(learnt: boolean, heuristic: boolean): void {
    if (learnt || heuristic) this.fleet.sendToEveryLane({ type: 'forget', learnt, heuristic });
  }

  /** Rejects with `Stopped` when the context says so; the answers that had arrived by then are passed on. */
  async race(request: RaceRequest): Promise<RaceResult> {
    const { fleet } = this;
    const referee = new Referee(request, this.shown, (lane, order) => fleet.send(lane, order));
    fleet.listener = referee;
    this.winner = undefined;
    try {
      for (const lane of fleet.afloat().reverse()) referee.admit(lane);
      await this.sail(referee, request.simplification);
    } finally {
      fleet.listener = undefined;
      for (const lane of fleet.afloat()) fleet.send(lane, { type: 'rest' });
    }
    if (!referee.isOver && fleet.afloat().length === 0) {
      throw new RegattaError('internal', `the search failed: ${fleet.records[0].fault}`);
    }
    this.winner = referee.winner;
    const result = referee.result();
    const hasNoOther = referee.winner === 0 && referee.winnerHoldsTheRest && fleet.local.isPlainlyExhausted();
    return hasNoOther ? { ...result, isComplete: true } : result;
  }

  /** Keeps every lane from searching while `wait` blocks this thread. */
  haltDuring(wait: () => void): void {
    this.fleet.signals.halt();
    wait();
    this.fleet.signals.liftHalt();
  }

  /** Conflicts so far, as the lanes last mentioned them. */
  get conflicts(): number {
    return this.fleet.records.reduce((sum, { tally }) => sum + (tally?.conflicts ?? 0), 0);
  }

  /** Between races. After a race that was stopped, `isUrgent` leaves out what slow lanes have done of late. */
  async statistics(isUrgent: boolean): Promise<LaneStatistics[]> {
    const patience = isUrgent || !this.config.isDeterministic ? TALLY_MILLISECONDS : Infinity;
    await this.askForTallies(this.fleet.afloat(), patience);
    return this.fleet.records.map(({ name, tally, fault }, lane) => {
      return { name, tally, fault, isWinner: lane === this.winner };
    });
  }

  /** Ends the worker threads. */
  close(): Promise<void> {
    return this.fleet.close();
  }

  private async sail(referee: Referee, simplification?: Simplification): Promise<void> {
    const { fleet } = this;
    while (!referee.isOver) {
      if (simplification && this.slicesSearched * SLICE_TICKS >= simplification.afterTicks) {
        await this.simplify(referee, simplification);
        simplification = undefined;
        continue;
      }
      if (!fleet.isLaunched && (referee.isStalled || this.slicesSearched >= this.config.headStart)) {
        await fleet.launch();
        for (const lane of fleet.afloat()) if (lane > 0) referee.admit(lane);
      }
      if (referee.isStalled) break;
      if (this.config.isDeterministic) await this.playRound();
      else this.searchFreely();
      if (referee.isOver) break;
      if (performance.now() >= this.turnEnds) await this.passTurn();
      this.context.checkLimits();
    }
    for (const lane of fleet.afloat()) fleet.collect(lane);
  }

  /** The workers search on meanwhile, and so may end the race or begin to enumerate. */
  private async simplify(referee: Referee, simplification: Simplification): Promise<void> {
    if (!referee.mayRestart) return;
    const { fleet } = this;
    const { problem, onAdopted } = simplification.run();
    fleet.signals.halt();
    // A tally comes after all that a lane has found. One that is still starting up has found nothing.
    const started = fleet.afloat().filter((lane) => fleet.signals.hasStarted(lane));
    await this.askForTallies(started, Infinity, this.context);
    if (referee.mayRestart) {
      onAdopted();
      fleet.replace(problem);
      referee.restart();
    }
    fleet.signals.liftHalt();
  }

  private searchFreely(): void {
    const { fleet } = this;
    const rings = fleet.signals.refereeBell.rings();
    let wasBusy = fleet.local.work();
    this.slicesSearched++;
    for (const lane of fleet.afloat()) wasBusy = fleet.collect(lane, REPORTS_PER_TURN) || wasBusy;
    if (!wasBusy) fleet.signals.refereeBell.wait(rings, TURN_MILLISECONDS);
  }

  /** Every lane does the same amount of work, and then they are heard in order: no timing shows in the result. */
  private async playRound(): Promise<void> {
    const { fleet } = this;
    const marks = fleet.records.map(({ mark }) => mark);
    const lanes = fleet.afloat();
    for (const lane of lanes.toReversed()) fleet.send(lane, { type: 'round', marks });
    this.slicesSearched += SLICES_PER_ROUND;
    for (const lane of lanes) await this.awaitReply(lane, Infinity, this.context);
  }

  private async askForTallies(lanes: number[], milliseconds: number, context?: RunContext): Promise<void> {
    const deadline = performance.now() + milliseconds;
    for (const lane of lanes) this.fleet.send(lane, { type: 'tally' });
    for (const lane of lanes) await this.awaitReply(lane, deadline, context);
  }

  private async awaitReply(lane: number, deadline: number, context?: RunContext): Promise<void> {
    const { refereeBell } = this.fleet.signals;
    for (;;) {
      const rings = refereeBell.rings();
      this.fleet.collect(lane);
      if (this.fleet.records[lane].awaited === undefined || performance.now() >= deadline) return;
      refereeBell.wait(rings, TURN_MILLISECONDS);
      if (performance.now() >= this.turnEnds) await this.passTurn();
      context?.checkLimits();
    }
  }

  private async passTurn(): Promise<void> {
    this.config.onConflicts?.(this.conflicts);
    await nextTurn();
    this.turnEnds = performance.now() + TURN_MILLISECONDS;
  }
}
