/**
 * The relaxation shrinks some searches exponentially and only slows others down, and nothing tells which in
 * advance. So it takes turns with the plain search, and waits ever longer while it is not the one that finds
 * the conflicts.
 */
import type { Counters } from '../core/counters';

const FIRST_TURN_TICKS = 1_500_000;
const TURN_GROWTH = 1.25;
/** A turn was useful if the relaxation found this share of its conflicts. */
const USEFUL_SHARE = 0.1;
/** A pause lasts this many times as long as the turn before it. */
const FIRST_IDLE_PAUSE = 8;
/** After a turn that ended before the first conflict, and so has shown nothing. */
const UNDECIDED_PAUSE = 3;
const IDLE_PAUSE_GROWTH = 3;
const LONGEST_PAUSE = 100;

export class Turns {
  /** Conflicts that the relaxation has found in this turn. */
  found = 0;
  private isOn = false;
  private ticksLeft: number;
  private lastTicks: number;
  private lastConflicts = 0;
  private conflicts = 0;
  private pause = 0;
  private turnTicks = FIRST_TURN_TICKS;

  constructor(
    private readonly counters: Counters,
    firstPause: number,
    private readonly usefulPause: number,
  ) {
    this.ticksLeft = firstPause;
    this.lastTicks = counters.ticks;
  }

  /** Whether it is the relaxation's turn. The work since the last call counts only if `isRunning`. */
  isDue(isRunning: boolean): boolean {
    const { ticks, conflicts } = this.counters;
    if (isRunning) {
      this.ticksLeft -= ticks - this.lastTicks;
      this.conflicts += conflicts - this.lastConflicts;
    }
    this.lastConflicts = conflicts;
    this.lastTicks = ticks;
    if (this.ticksLeft < 0) this.change();
    return this.isOn && isRunning;
  }

  private change(): void {
    if (this.isOn) {
      const least = this.conflicts === 0 ? UNDECIDED_PAUSE : FIRST_IDLE_PAUSE;
      const idlePause = Math.min(Math.max(least, IDLE_PAUSE_GROWTH * this.pause), LONGEST_PAUSE);
      this.pause = this.found > USEFUL_SHARE * this.conflicts ? this.usefulPause : idlePause;
      this.ticksLeft = this.pause * this.turnTicks;
      this.turnTicks *= TURN_GROWTH;
    } else {
      this.ticksLeft = this.turnTicks;
    }
    this.isOn = !this.isOn;
    this.found = 0;
    this.conflicts = 0;
  }
}
