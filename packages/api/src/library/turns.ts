/**
 * Decides when a call may start. A thread takes far longer to start than a small problem takes to solve, so calls
 * first queue for one thread, and the queue gets another only when it has stood for a while.
 */
import { Stopped } from '@regatta/base';

/** About as long as a thread takes to start. */
const PATIENCE_MILLISECONDS = 100;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export class Turn {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private onEnd: (() => void) | undefined) {}

  /** A call that waits long for its caller does no work, and so no longer counts. */
  pause(): void {
    if (this.onEnd) this.timer = setTimeout(() => this.end(), PATIENCE_MILLISECONDS);
  }

  resume(): void {
    clearTimeout(this.timer);
  }

  end(): void {
    const { onEnd } = this;
    this.onEnd = undefined;
    this.resume();
    onEnd?.();
  }
}

export class Turns {
  private width = 1;
  private taken = 0;
  private idleSince = 0;
  private readonly queue = new Set<() => void>();
  private widening: ReturnType<typeof setInterval> | undefined;

  /** After `idleMilliseconds` without a call, the threads are gone. */
  constructor(
    private readonly most: number,
    private readonly idleMilliseconds: number,
  ) {}

  /** Rejects with the signal's reason, or with `Stopped` after `milliseconds`. */
  take(signal: AbortSignal | undefined, milliseconds: number): Promise<Turn> {
    if (this.taken === 0 && performance.now() - this.idleSince > this.idleMilliseconds) this.width = 1;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.queue.delete(enter);
        clearTimeout(timer);
        signal?.removeEventListener('abort', onAbort);
      };
      const enter = (): void => {
        leave();
        this.taken++;
        resolve(new Turn(() => this.giveBack()));
      };
      const giveUp = (reason: unknown): void => {
        leave();
        reject(reason);
        this.admit();
      };
      const onAbort = (): void => giveUp(signal?.reason);
      const timer =
        milliseconds <= LONGEST_TIMEOUT
          ? setTimeout(() => giveUp(new Stopped('time')), milliseconds)
          : undefined;
      signal?.addEventListener('abort', onAbort);
      this.queue.add(enter);
      this.admit();
    });
  }

  private giveBack(): void {
    this.taken--;
    this.idleSince = performance.now();
    this.admit();
  }

  private admit(): void {
    for (const enter of this.queue) {
      if (this.taken >= this.width) break;
      enter();
    }
    if (this.queue.size > 0 && this.width < this.most) {
      this.widening ??= setInterval(() => this.widen(), PATIENCE_MILLISECONDS);
    } else {
      clearInterval(this.widening);
      this.widening = undefined;
    }
  }

  private widen(): void {
    this.width++;
    this.admit();
  }
}
