/**
 * A line that queues for a thread. While it waits for its caller and others queue, it gives up its turn. If enough
 * such lines hold threads already, it gives its thread back too, and later does its work again on another. Like one
 * who rents skis, it does so only until that has cost about as much as keeping a thread.
 */
import { messageOf, Stopped } from '@regatta/base';
import { Progress, stopIn } from './progress';
import type { Line, LineListener, Message, Notice } from './protocol';
import { IDLE_MILLISECONDS, MOST_CALLS, openLine } from './threads';
import { isRepeatable, Transcript } from './transcript';
import { PATIENCE_MILLISECONDS, Turns, type TurnTaker } from './turns';

/** All the work, first and repeated, after which a line keeps its thread. It leaves room for starting one. */
const RENT_MILLISECONDS = 1000;
/** How long a line that can give its thread back may be idle before it loses its turn. */
const IDLING_MILLISECONDS = 10;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

const turns = new Turns(MOST_CALLS, IDLE_MILLISECONDS);
/** Those that have a thread but no turn, and could do without it. */
const bystanders = new Set<QueuedLine>();

export class QueuedLine implements Line, TurnTaker {
  private readonly transcript = new Transcript();
  /** There from the start of a turn, while `thread` may take a moment longer. */
  private opening: Promise<Line> | undefined;
  private thread: Line | undefined;
  private progress: Progress | undefined;
  private isRepeatable = false;
  private workMilliseconds = 0;
  /** When the thread last began to work, or to wait. */
  private changedAt = 0;
  private isAwaited = false;
  private alarm: ReturnType<typeof setTimeout> | undefined;

  /** `mayWait` says whether the thread may have to wait for the caller. */
  constructor(
    private readonly mayWait: boolean,
    private readonly listener: LineListener,
  ) {}

  /** Half of a time limit is kept for the work. */
  get dueAt(): number {
    return this.progress ? (this.progress.askedAt + this.progress.deadline) / 2 : Infinity;
  }

  get idleAt(): number {
    if (!this.isWaiting) return Infinity;
    return this.changedAt + (this.isMovable ? IDLING_MILLISECONDS : PATIENCE_MILLISECONDS);
  }

  post(message: Message): void {
    if (message.type === 'stop') return this.stop();
    if (message.type === 'request') {
      const { command, setup } = message.request;
      if (command.type === 'close' && !this.opening) return this.listener.onNotice({ type: 'done' });
      if (setup) this.isRepeatable = this.mayWait && isRepeatable(setup);
      this.progress = new Progress(message.request);
    } else if (this.progress?.isOver) return;
    this.progress?.noteMessage(message);
    this.transcript.addMessage(message);
    if (this.opening) this.sendDueMessages();
    else turns.join(this);
  }

  /** Until a thread has caught up, the time limit is kept here. */
  setAwaited(isAwaited: boolean): void {
    this.isAwaited = isAwaited;
    this.thread?.setAwaited(isAwaited);
    clearTimeout(this.alarm);
    if (!isAwaited || this.isInStep || this.progress?.isOver !== false) return;
    const left = this.progress.deadline - performance.now();
    if (left <= LONGEST_TIMEOUT)
      this.alarm = setTimeout(
        () => this.isInStep || this.withdraw(new Stopped('time').message),
        Math.max(left, 0),
      );
  }

  /** A line that is left while it waits has nothing under way that could spoil its thread. */
  async close(isReusable: boolean): Promise<void> {
    clearTimeout(this.alarm);
    await this.giveThreadBack(isReusable || (this.isRepeatable && this.isWaiting && !this.progress?.isOver));
    turns.leave(this);
  }

  start(): void {
    const { listener } = this;
    const opening: Promise<Line> = (this.opening = openLine(this.mayWait, {
      onNotice: (notice) => this.opening === opening && this.hear(notice),
      onFault: (error) => this.opening === opening && listener.onFault(error),
    }));
    opening.then(
      (thread) => {
        if (this.opening !== opening) return;
        this.thread = thread;
        thread.setAwaited(this.isAwaited);
        this.transcript.rewind();
        this.sendDueMessages();
      },
      (error: unknown) => listener.onFault(error),
    );
  }

  standAside(): void {
    if (!this.isMovable) return;
    if (bystanders.size < MOST_CALLS) return void bystanders.add(this);
    this.workMilliseconds += IDLING_MILLISECONDS;
    void this.giveThreadBack(true);
    this.setAwaited(this.isAwaited);
  }

  /** Whether there is a thread that knows all that the caller does. */
  private get isInStep(): boolean {
    return this.thread !== undefined && this.transcript.isCaughtUp;
  }

  private get isWaiting(): boolean {
    return this.isInStep && this.progress?.isWaiting === true;
  }

  private get isMovable(): boolean {
    return this.isRepeatable && this.workMilliseconds < RENT_MILLISECONDS;
  }

  private sendDueMessages(): void {
    const { thread, progress } = this;
    if (!thread || !progress) return;
    try {
      for (const message of this.transcript.dueMessages()) {
        this.changedAt = performance.now();
        const waitedMilliseconds = this.changedAt - progress.askedAt;
        thread.post(
          message.type === 'request'
            ? { ...message, request: { ...message.request, waitedMilliseconds } }
            : message,
        );
      }
    } catch (error) {
      this.transcript.dropLatestRequest();
      this.tell({
        type: 'failed',
        kind: 'input',
        message: `the problem is not plain data: ${messageOf(error)}`,
      });
    }
  }

  private hear(notice: Notice): void {
    const { transcript } = this;
    const now = performance.now();
    this.workMilliseconds += now - this.changedAt;
    this.changedAt = now;
    const stopped = stopIn(notice);
    if (!transcript.isCaughtUp) return stopped === undefined ? this.catchUp(notice) : this.cutShort(stopped);
    // Where a limit strikes is a matter of timing.
    if (stopped !== undefined) this.isRepeatable = false;
    if (this.isMovable) transcript.addNotice(notice);
    else transcript.forgetPassed();
    this.tell(notice);
  }

  private catchUp(notice: Notice): void {
    try {
      this.transcript.passOver(notice);
    } catch (error) {
      return this.listener.onFault(error);
    }
    this.sendDueMessages();
  }

  private tell(notice: Notice): void {
    this.progress?.noteNotice(notice);
    this.listener.onNotice(notice);
  }

  private stop(): void {
    if (!this.isInStep) return this.withdraw(new Stopped('interrupt').message);
    this.isRepeatable = false;
    this.thread?.post({ type: 'stop' });
  }

  /** A thread that is still repeating earlier requests goes on, or no call with a short limit would ever get its turn. */
  private withdraw(stopped: string): void {
    if (!this.thread || !this.transcript.isInThePast) return this.cutShort(stopped);
    if (this.progress?.isOver !== false) return;
    this.transcript.dropLatestRequest();
    this.tell(this.progress.ending(stopped));
  }

  /** Ends a request that no thread is in step with. */
  private cutShort(stopped: string): void {
    if (this.progress?.isOver !== false) return;
    void this.giveThreadBack(this.thread === undefined);
    turns.leave(this);
    this.transcript.dropLatestRequest();
    this.tell(this.progress.ending(stopped));
  }

  private async giveThreadBack(isReusable: boolean): Promise<void> {
    const { opening, thread } = this;
    this.opening = this.thread = undefined;
    bystanders.delete(this);
    if (isReusable && this.progress?.isOver === false) thread?.post({ type: 'stop' });
    await (thread ?? (await opening?.catch(() => undefined)))?.close(isReusable);
  }
}
