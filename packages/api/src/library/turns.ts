/**
 * Decides when a call may start. A thread takes far longer to start than a small problem takes to solve, so calls
 * first queue for one thread, and the queue gets another only when it has stood for a while. At the bound, a call
 * that waits for its caller or never ends loses its turn, so that the queue always moves in the end.
 */

const PATROL_MILLISECONDS = 10;
/** About as long as a thread takes to start. */
export const PATIENCE_MILLISECONDS = 100;
/** A queue that stands for so long at the bound may be behind calls that wait for one of its own to end. */
const JAM_MILLISECONDS = 500;

/** Its times are on the clock of `performance.now`. */
export interface TurnTaker {
  /** From then on a queue that stands must let it start, turn or not. */
  readonly dueAt: number;
  /** From then on it has waited too long for its caller to keep a turn that is wanted. */
  readonly idleAt: number;
  start(): void;
  /** It has lost its turn by being idle. */
  standAside(): void;
}

export class Turns {
  private width = 1;
  /** Both are in the order of arrival. */
  private readonly queue = new Set<TurnTaker>();
  private readonly holders = new Set<TurnTaker>();
  /** When a turn last came free, or the queue formed. */
  private movedAt = 0;
  private grownAt = 0;
  private patrols: ReturnType<typeof setInterval> | undefined;

  /** After `idleMilliseconds` without a call, the threads are gone. */
  constructor(
    private readonly most: number,
    private readonly idleMilliseconds: number,
  ) {}

  join(taker: TurnTaker): void {
    const now = performance.now();
    if (this.holders.size === 0 && now - this.movedAt > this.idleMilliseconds) this.width = 1;
    if (this.queue.size === 0) this.movedAt = this.grownAt = now;
    this.queue.add(taker);
    this.admit();
    this.dismissIdlers(now);
  }

  leave(taker: TurnTaker): void {
    this.queue.delete(taker);
    if (this.holders.delete(taker)) this.movedAt = performance.now();
    this.admit();
  }

  private admit(): void {
    for (const taker of this.queue) {
      if (this.holders.size >= this.width) break;
      this.holders.add(taker);
      this.start(taker);
    }
    if (this.queue.size > 0) this.patrols ??= setInterval(() => this.patrol(), PATROL_MILLISECONDS);
    else {
      clearInterval(this.patrols);
      this.patrols = undefined;
    }
  }

  private start(taker: TurnTaker): void {
    this.queue.delete(taker);
    taker.start();
  }

  private patrol(): void {
    const now = performance.now();
    this.dismissIdlers(now);
    this.grow(now);
    if (now - this.movedAt >= PATIENCE_MILLISECONDS)
      for (const taker of this.queue) if (taker.dueAt <= now) this.start(taker);
    this.admit();
  }

  /** Where calls idle, more may start at once, so that the next need not wait for this. */
  private dismissIdlers(now: number): void {
    for (const holder of this.holders) {
      if (this.queue.size === 0) return;
      if (holder.idleAt > now) continue;
      holder.standAside();
      this.width = Math.min(this.width + 1, this.most);
      this.leave(holder);
    }
  }

  private grow(now: number): void {
    const [oldest] = this.holders;
    if (this.queue.size === 0 || now - this.grownAt < PATIENCE_MILLISECONDS) return;
    if (this.width < this.most) this.width++;
    else if (now - Math.max(this.movedAt, this.grownAt) >= JAM_MILLISECONDS) this.holders.delete(oldest);
    else return;
    this.grownAt = now;
  }
}
