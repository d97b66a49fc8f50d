/**
 * A linear method shrinks some searches exponentially and only slows others down, and nothing tells which in advance.
 * So each takes turns with the plain search, and waits ever longer while it is not the one that finds the conflicts,
 * or what it learns from them is not worth their price. All shares here are numbers of ticks.
 */
import { Counters } from '../core/counters';
import { Claimant, Scheduler } from '../scheduler';

const TURN_GROWTH = 1.25;
/** Each turn starts from the top, and must get to the bottom of a dive. */
const PROMISING_TURN_GROWTH: f64 = 2;
/** The number of conflicts that a proof needs is taken to grow with this power of their glue. */
const GLUE_POWER: f64 = 8;
/** A pause lasts this many times as long as the turn before it. */
const FIRST_IDLE_PAUSE: f64 = 8;
/** After a turn that leaves room for doubt: it ended before the first conflict, or its conflicts were dear. */
const FIRST_DOUBTFUL_PAUSE: f64 = 3;
const PAUSE_GROWTH: f64 = 3;
const LONGEST_PAUSE: f64 = 100;

const UNSOLVED_PAUSE_GROWTH = 1.2;
/** Long enough to measure its pace by. */
const SHORTEST_PLAIN_TURN: f64 = 100_000;

export const enum Standing {
  /** It promises much, but has no solution yet. */
  Unsolved,
  /** It has proved the best lower bound there is. */
  Leading,
  Plain,
}

export interface Method {
  /** Before each of its turns. Returns false if it finds that it can never be of use. */
  prepare(): bool;
  /** The number of conflicts so far that only it could have found, or have learnt so much from. */
  finds(): f64;
  /** The number of times so far that a better model has come of it. */
  gains(): f64;
  standing(): Standing;
}

class Work {
  ticks: f64 = 0;
  conflicts: f64 = 0;
  glue: f64 = 0;

  /** The ticks that a proof would take at this pace, up to a factor. */
  forecast(): f64 {
    if (this.conflicts === 0) return Infinity;
    return (this.ticks / this.conflicts) * Math.pow(this.glue / this.conflicts, GLUE_POWER);
  }
}

abstract class Turn implements Claimant {
  /** Of its present or last turn. */
  work: Work = new Work();

  abstract beginTurn(): f64;
  abstract endTurn(): void;
}

export class MethodTurn extends Turn {
  isOn: bool = false;
  /** That of the plain search's last turn. */
  plainForecast: f64 = Infinity;
  private pause: f64 = 0;
  private earlierFinds: f64 = 0;
  private earlierGains: f64 = 0;

  constructor(
    private readonly method: Method,
    /** The ticks of other turns before its next. */
    public wait: f64,
    private turnTicks: f64,
    /** If it is useful, it finds at least this share of the conflicts of its turn, and then pauses only so long. */
    private readonly usefulShare: f64,
    private readonly usefulPause: f64,
  ) {
    super();
  }

  beginTurn(): f64 {
    if (this.wait <= 0 && !this.method.prepare()) this.wait = Infinity;
    if (this.wait > 0) return 0;
    this.isOn = true;
    this.earlierGains = this.method.gains();
    this.earlierFinds = this.method.finds();
    this.work = new Work();
    return this.turnTicks;
  }

  endTurn(): void {
    const standing = this.method.standing();
    this.isOn = false;
    this.pause = this.nextPause(standing);
    this.wait = this.pause * this.turnTicks;
    this.turnTicks *= standing === Standing.Plain ? TURN_GROWTH : PROMISING_TURN_GROWTH;
  }

  private nextPause(standing: Standing): f64 {
    const work = this.work;
    const findsConflicts = this.method.finds() - this.earlierFinds > this.usefulShare * work.conflicts;
    if (standing === Standing.Unsolved) return max(this.usefulPause, UNSOLVED_PAUSE_GROWTH * this.pause);
    const hasGained = this.method.gains() > this.earlierGains;
    if (hasGained || (findsConflicts && work.forecast() <= this.plainForecast)) return this.usefulPause;
    if (standing === Standing.Leading) return this.usefulPause;
    const least = findsConflicts || work.conflicts === 0 ? FIRST_DOUBTFUL_PAUSE : FIRST_IDLE_PAUSE;
    return min(max(least, PAUSE_GROWTH * this.pause), LONGEST_PAUSE);
  }
}

/** Lasts until a method has waited long enough. */
class PlainTurn extends Turn {
  constructor(private readonly methods: MethodTurn[]) {
    super();
  }

  beginTurn(): f64 {
    let length = Infinity;
    for (let index = 0; index < this.methods.length; index++) length = min(length, this.methods[index].wait);
    this.work = new Work();
    return max(length, SHORTEST_PLAIN_TURN);
  }

  endTurn(): void {
    if (this.work.conflicts === 0) return;
    for (let index = 0; index < this.methods.length; index++)
      this.methods[index].plainForecast = this.work.forecast();
  }
}

export class Turns {
  /** Stands still while the methods may not run. */
  private readonly clock: Counters;
  private readonly counted: Work = new Work();
  private readonly scheduler: Scheduler<Turn>;

  constructor(
    private readonly counters: Counters,
    private readonly methods: MethodTurn[],
  ) {
    const turns: Turn[] = [new PlainTurn(methods)];
    for (let index = 0; index < methods.length; index++) turns.push(methods[index]);
    const clock = (this.clock = new Counters());
    this.scheduler = new Scheduler<Turn>(clock, turns, 1, 1);
    this.advance(false);
  }

  /** The work since the last call counts only if `isRunning`. */
  advance(isRunning: bool): void {
    const counters = this.counters;
    const counted = this.counted;
    const work = this.scheduler.current.work;
    if (isRunning) {
      this.clock.ticks += counters.ticks - counted.ticks;
      work.ticks += counters.ticks - counted.ticks;
      work.conflicts += counters.conflicts - counted.conflicts;
      work.glue += counters.glue - counted.glue;
    }
    counted.ticks = counters.ticks;
    counted.conflicts = counters.conflicts;
    counted.glue = counters.glue;
    if (!this.scheduler.isChangeDue()) return;
    for (let index = 0; index < this.methods.length; index++) this.methods[index].wait -= work.ticks;
    this.scheduler.change();
  }
}
