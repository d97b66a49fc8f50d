/** Runs one race: turns the lanes' reports into answers and orders, and knows when it is over. No threads here. */
import { compareCosts } from '@regatta/solver';
import type { Found, Order, SearchReport } from '../protocol';
import { judgeFor, type Judge } from './judges';
import type { RaceRequest, RaceResult } from './request';
import { WorkQueue, type Dispatch } from './work-queue';

export class Referee {
  isOver = false;
  /** The lane that ended the race. */
  winner: number | undefined;
  private readonly judge: Judge;
  private readonly work: WorkQueue;
  private readonly lanes = new Set<number>();
  private answers = 0;
  private isCalledOff = false;
  private isComplete = false;
  /** Whether an answer came after the last one wanted. Other lanes may have learnt clauses that exclude it. */
  private hasSurplus = false;
  private setback: RaceResult['gaveUp'];
  private core: Int32Array | undefined;
  private upperBound: readonly number[] | undefined;
  private lowerBound: readonly number[] | undefined;

  constructor(
    private readonly request: RaceRequest,
    shown: Int32Array,
    private readonly dispatch: Dispatch,
  ) {
    this.judge = judgeFor(request, shown);
    this.work = new WorkQueue(dispatch);
  }

  /** Whether no lane is searching, although the race is not decided. */
  get isStalled(): boolean {
    return !this.isOver && this.work.busyCount === 0;
  }

  /** Whether the race ended on a count of answers, with all that is left of the space in the hands of `lane`. */
  holdsTheRest(lane: number): boolean {
    const { work } = this;
    // Until an enumeration is divided, each lane has the whole space, and stops at its first model.
    if (this.request.task.goal === 'enumerate' && !work.isDivided)
      return this.hasEnough && this.lanes.has(lane);
    const isShared = work.isDivided && (work.busyCount > 1 || work.hasSpareParts || work.hasGap);
    return this.winner === lane && this.hasEnough && !isShared && !this.hasSurplus;
  }

  /** An enumeration cannot start again once it has an answer, for it would list that twice. */
  get mayRestart(): boolean {
    return !this.isOver && (this.request.task.goal !== 'enumerate' || this.answers === 0);
  }

  /** Starts the task anew on every lane. All that they have reported must have been heard. */
  restart(): void {
    for (const lane of [...this.lanes]) this.admit(lane);
  }

  result(): RaceResult {
    const isDecided = this.isComplete || this.hasEnough;
    return {
      answers: this.answers,
      isComplete: this.isComplete,
      core: this.answers === 0 ? this.core : undefined,
      gaveUp: isDecided ? undefined : this.setback,
    };
  }

  admit(lane: number): void {
    const { task, costBound, wantsModels } = this.request;
    // Consequences are read from the models, and an optimisation searches around the best.
    const needsModels = task.goal !== 'enumerate';
    const orders: Order[] = [{ type: 'begin', task, wantsModels: wantsModels || needsModels }];
    if (costBound) orders.push({ type: 'upperBound', costs: costBound, inclusive: true });
    if (this.lowerBound) orders.push({ type: 'lowerBound', costs: this.lowerBound });
    this.lanes.add(lane);
    for (const order of [...orders, ...this.judge.briefing()]) this.dispatch(lane, order);
    if (task.isDivided && !this.work.isDivided) this.work.divide(lane);
    else this.work.add(lane, task.goal === 'enumerate');
  }

  dismiss(lane: number, cause: NonNullable<RaceResult['gaveUp']>): void {
    if (!this.lanes.delete(lane)) return;
    this.setback ??= cause;
    this.work.remove(lane);
  }

  /** Reports still count once the race is over: a proof of optimality may arrive before the model it rests on. */
  hear(lane: number, report: SearchReport): void {
    if (!this.work.isCurrent(lane, report.workId)) return;
    switch (report.type) {
      case 'models':
        return this.hearModels(lane, report.found);
      case 'part':
        return this.work.receivePart(lane, report.path);
      case 'lowerBound':
        return this.hearLowerBound(lane, report.costs);
      case 'exhausted':
        return this.hearExhausted(lane, report.core);
      case 'searchLimit':
        return this.dismiss(lane, 'searchLimit');
    }
  }

  private get hasEnough(): boolean {
    return this.isCalledOff || this.answers >= this.request.mostAnswers;
  }

  private hearModels(lane: number, models: readonly Found[]): void {
    this.work.noteYield(lane);
    for (const found of models) {
      const ruling = this.judge.rule(found);
      if (!ruling) continue;
      if (this.hasEnough) {
        this.isComplete = false;
        this.hasSurplus = true;
        return;
      }
      this.answers++;
      this.upperBound = found.costs;
      this.isCalledOff = this.request.onAnswer(ruling.answer) === false;
      if (this.hasEnough) this.finish(lane);
      else if (ruling.news) this.tellAll(ruling.news);
    }
    const { goal } = this.request.task;
    if (goal === 'optimise') this.finishIfBoundsMeet(lane);
    else if (goal === 'enumerate' && !this.isOver && !this.work.isDivided) this.work.divide(lane);
  }

  private hearLowerBound(lane: number, costs: readonly number[]): void {
    if (this.isOver || this.request.task.goal !== 'optimise') return;
    if (this.lowerBound && compareCosts(costs, this.lowerBound) <= 0) return;
    this.lowerBound = costs;
    this.finishIfBoundsMeet(lane);
    if (this.isOver) return;
    this.request.onLowerBound?.(costs);
    this.tellAll({ type: 'lowerBound', costs });
  }

  private hearExhausted(lane: number, core: Int32Array | undefined): void {
    const { work } = this;
    if (this.isOver) return;
    if (work.isDivided) {
      work.release(lane);
      if (work.busyCount > 0) return;
    }
    this.isComplete = !work.hasGap;
    this.core = core;
    this.finish(lane);
  }

  private finishIfBoundsMeet(lane: number): void {
    if (!this.upperBound || !this.lowerBound || compareCosts(this.lowerBound, this.upperBound) < 0) return;
    this.isComplete = true;
    this.finish(lane);
  }

  private finish(lane: number): void {
    if (this.isOver) return;
    this.isOver = true;
    this.winner = lane;
    this.tellAll({ type: 'rest' });
  }

  private tellAll(order: Order): void {
    for (const lane of this.lanes) this.dispatch(lane, order);
  }
}
