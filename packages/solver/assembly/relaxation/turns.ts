/**
 * The relaxation shrinks some searches exponentially and only slows others down, and nothing tells which in
 * advance. So it takes turns with the plain search, and waits ever longer while it is not the one that finds
 * the conflicts, or what it learns from them is not worth their price.
 */
import { Counters } from '../core/counters';

const FIRST_TURN_TICKS: f64 = 1_500_000;
const TURN_GROWTH = 1.25;
/** Each turn starts from the top, and must get to the bottom of a dive. */
const PROMISING_TURN_GROWTH: f64 = 2;
/** A useful relaxation finds at least this share of the conflicts of its turn. */
const USEFUL_SHARE = 0.1;
/** The number of conflicts that a proof needs is taken to grow with this power of their glue. */
const GLUE_POWER: f64 = 8;
/** A pause lasts this many times as long as the turn before it. */
const FIRST_IDLE_PAUSE: f64 = 8;
/** After a turn that leaves room for doubt: it ended before the first conflict, or its conflicts were dear. */
const FIRST_DOUBTFUL_PAUSE: f64 = 3;
const PAUSE_GROWTH: f64 = 3;
const LONGEST_PAUSE: f64 = 100;

const UNSOLVED_PAUSE_GROWTH = 1.2;

export const enum Standing {
  /** It promises much, but has no solution yet. */
  Unsolved,
  /** It has proved the best lower bound there is. */
  Leading,
  Plain,
}

class Work {
  ticks: f64 = 0;
  conflicts: f64 = 0;
  glue: f64 = 0;

  /** The ticks that a proof would take at this pace, up to a factor. */
  forecast(): f64 {
    return (this.ticks / this.conflicts) * Math.pow(this.glue / this.conflicts, GLUE_POWER);
  }
}

export class Turns {
  /** Conflicts that the relaxation has found in this turn. */
  found: i32 = 0;
  /** Whether it has led to a better model in this turn. */
  hasGained: bool = false;
  private isOn: bool = false;
  /** Of the present turn or pause. */
  private work: Work = new Work();
  private length: f64;
  private readonly counted: Work = new Work();
  private plainForecast: f64 = Infinity;
  private pause: f64 = 0;
  private turnTicks: f64 = FIRST_TURN_TICKS;

  constructor(
    private readonly counters: Counters,
    firstPause: f64,
    private readonly usefulPause: f64,
  ) {
    this.length = firstPause;
    this.count(false);
  }

  /** Whether it is the relaxation's turn. The work since the last call counts only if `isRunning`. */
  isDue(isRunning: bool, standing: Standing): bool {
    this.count(isRunning);
    if (this.work.ticks > this.length) this.change(standing);
    return this.isOn && isRunning;
  }

  private count(isRunning: bool): void {
    const counters = this.counters;
    const counted = this.counted;
    if (isRunning) {
      this.work.ticks += counters.ticks - counted.ticks;
      this.work.conflicts += counters.conflicts - counted.conflicts;
      this.work.glue += counters.glue - counted.glue;
    }
    counted.ticks = counters.ticks;
    counted.conflicts = counters.conflicts;
    counted.glue = counters.glue;
  }

  private change(standing: Standing): void {
    if (this.isOn) {
      this.pause = this.nextPause(standing);
      this.length = this.pause * this.turnTicks;
      this.turnTicks *= standing === Standing.Plain ? TURN_GROWTH : PROMISING_TURN_GROWTH;
    } else {
      this.plainForecast = this.work.conflicts > 0 ? this.work.forecast() : Infinity;
      this.length = this.turnTicks;
    }
    this.isOn = !this.isOn;
    this.found = 0;
    this.hasGained = false;
    this.work = new Work();
  }

  private nextPause(standing: Standing): f64 {
    const work = this.work;
    const findsConflicts = this.found > USEFUL_SHARE * work.conflicts;
    if (standing === Standing.Unsolved) return max(this.usefulPause, UNSOLVED_PAUSE_GROWTH * this.pause);
    if (this.hasGained || (findsConflicts && work.forecast() <= this.plainForecast)) return this.usefulPause;
    if (standing === Standing.Leading) return this.usefulPause;
    const least = findsConflicts || work.conflicts === 0 ? FIRST_DOUBTFUL_PAUSE : FIRST_IDLE_PAUSE;
    return min(max(least, PAUSE_GROWTH * this.pause), LONGEST_PAUSE);
  }
}
