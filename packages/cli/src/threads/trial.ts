/**
 * The main thread hears signals only in its event loop. A worker needs none, but takes longer to start than a small
 * problem takes to solve. So a run starts on the main thread on trial, and grounds with pauses. If it goes too long
 * without one, it is given up and done again on a worker, which leaves out what has been printed already.
 */
import { Stopped, type Pauses } from '@regatta/base';
import type { Stream } from '../terminal/streams';
import { notePrinted, type Printed } from './printed';

const MILLISECONDS_BETWEEN_PAUSES = 100;
/** The more work there is to lose, the longer a signal may wait: this share of it, on top of the patience. */
const SHARE_OF_WORK = 0.25;

export class Trial implements Pauses {
  isGivenUp = false;
  /** What the trial has taken from standard input. */
  readonly input: Uint8Array[] = [];
  readonly printed: Printed = { outputBytes: 0, messages: [] };
  private isPassed = false;
  private heldWrites: (() => void)[] = [];
  private readonly start = performance.now();
  private lastPause = this.start;

  /** `patience` is in milliseconds. A trial that may not pause holds its output back to its end. */
  constructor(
    private readonly patience: number,
    private readonly mayPause: boolean,
  ) {}

  /** Whether the run is to stop, because it has been deaf for too long. */
  poll(): boolean {
    if (this.isPassed) return false;
    const deadline = this.lastPause + this.patience + SHARE_OF_WORK * (this.lastPause - this.start);
    return (this.isGivenUp ||= performance.now() > deadline);
  }

  isDue(): boolean {
    const interval = Math.min(MILLISECONDS_BETWEEN_PAUSES, this.patience / 2);
    return this.mayPause && performance.now() > this.lastPause + interval;
  }

  async take(): Promise<void> {
    this.release();
    await new Promise((resolve) => setImmediate(resolve));
    this.lastPause = performance.now();
  }

  giveUp(): never {
    this.isGivenUp = true;
    throw new Stopped('interrupt');
  }

  /** Lets the run stay on this thread, unless it is too late for that. */
  pass(): void {
    this.isPassed = !this.isGivenUp;
    this.release();
  }

  write(stream: Stream, bytes: Uint8Array, write: (bytes: Uint8Array) => void): void {
    if (this.isPassed) return write(bytes);
    const copy = new Uint8Array(bytes);
    this.heldWrites.push(() => {
      notePrinted(this.printed, stream, copy);
      write(copy);
    });
  }

  noteInput(bytes: Uint8Array): void {
    this.input.push(new Uint8Array(bytes));
  }

  private release(): void {
    if (this.isGivenUp) return;
    const writes = this.heldWrites;
    this.heldWrites = [];
    for (const write of writes) write();
  }
}
