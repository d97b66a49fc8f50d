/**
 * Reading and grounding never return to the event loop, so on the main thread they are deaf to signals. A worker
 * thread is not, but takes longer to start than a small problem takes to solve. So a run starts on the main thread
 * on trial, with its output held back. Unless it is read and grounded in time, it is given up and done on a worker.
 */
import { Stopped } from '@regatta/base';

export class Trial {
  isGivenUp = false;
  /** What the trial has taken from standard input. */
  readonly input: Uint8Array[] = [];
  private heldWrites: (() => void)[] | undefined = [];
  private readonly deadline: number;

  constructor(milliseconds: number) {
    this.deadline = performance.now() + milliseconds;
  }

  /** Whether the run is to stop, because it has taken too long. */
  poll(): boolean {
    if (this.heldWrites && performance.now() > this.deadline) this.isGivenUp = true;
    return this.isGivenUp;
  }

  giveUp(): never {
    this.isGivenUp = true;
    throw new Stopped('interrupt');
  }

  /** Lets the run stay on this thread, unless it is too late for that. */
  pass(): void {
    if (this.isGivenUp) return;
    const writes = this.heldWrites ?? [];
    this.heldWrites = undefined;
    for (const write of writes) write();
  }

  write(bytes: Uint8Array, write: (bytes: Uint8Array) => void): void {
    if (!this.heldWrites) return write(bytes);
    const copy = Buffer.from(bytes);
    this.heldWrites.push(() => write(copy));
  }

  noteInput(bytes: Uint8Array): void {
    this.input.push(new Uint8Array(bytes));
  }
}
