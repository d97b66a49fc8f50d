/** The caller's side of a line: sends requests, runs the caller's functions, and passes on what the thread produces. */
import { messageOf, MisuseError, RegattaError } from '@regatta/base';
import { AnswerReader } from './answer-reader';
import { stopIn } from './progress';
import type { Line, LineListener, Notice, Reply, Request, Yield } from './protocol';
import { QueuedLine } from './queued-line';
import type { Answer, ProgramOptions, Term } from './types';
import { termsOf } from './values';

/** Answers, or a piece of a ground program. */
export type Produce = Answer[] | string;

export class Conversation implements LineListener {
  /** Until somebody takes them. */
  readonly warnings: string[] = [];
  /** Whether the latest request has had its last notice. */
  isOver = true;
  /** Such a request may have left its thread in the middle of a script, or holding much memory. */
  hasMetLimit = false;
  private readonly line: Line;
  private readonly notices: Notice[] = [];
  private fault: { error: unknown } | undefined;
  private wake: (() => void) | undefined;
  private isStopSent = false;
  private closing: Promise<void> | undefined;
  /** What a function threw. It may be anything, so it stays on this thread. */
  private thrown: { cause: unknown } | undefined;

  /** `mayWait` says whether the thread may have to wait for the caller. */
  constructor(
    private readonly options: Pick<ProgramOptions, 'functions' | 'onMessage'>,
    mayWait: boolean,
  ) {
    this.line = new QueuedLine(mayWait, this);
  }

  get isBroken(): boolean {
    return this.fault !== undefined;
  }

  /** If it is left before it has ended, `stop` and `drain` make ready for the next one. */
  async *ask(request: Request): AsyncGenerator<Produce, Yield, undefined> {
    this.send(request);
    const reader = new AnswerReader();
    for (;;) {
      const notice = await this.next();
      switch (notice.type) {
        case 'done':
          return notice;
        case 'failed':
          if (notice.isMisuse) throw new MisuseError(notice.message);
          throw Object.assign(new RegattaError(notice.kind, notice.message, notice.location), this.thrown);
        case 'warning':
        case 'message':
          if (notice.type === 'warning') this.warnings.push(notice.message);
          this.options.onMessage?.(notice.message);
          break;
        case 'call':
          await this.answerCall(notice.name, notice.args);
          break;
        case 'text':
          yield notice.text;
          break;
        case 'answers':
          yield reader.read(notice.batch);
          if (request.isPaced) this.line.post({ type: 'more' });
      }
    }
  }

  /** Asks the thread to end its request soon, in good order. */
  stop(): void {
    if (this.isOver) return;
    this.isStopSent = true;
    this.line.post({ type: 'stop' });
  }

  /** Waits for the request to end, and drops what it still produces. */
  async drain(): Promise<void> {
    while (!this.isOver && !this.fault) await this.news();
    this.notices.length = 0;
  }

  /** Ends the thread wherever it is. Whoever waits for it, now or later, gets `error`. */
  breakOff(error: unknown): Promise<void> {
    this.fault ??= { error };
    this.wake?.();
    return this.close(false);
  }

  close(isReusable: boolean): Promise<void> {
    return (this.closing ??= this.line.close(isReusable && !this.fault));
  }

  onNotice(notice: Notice): void {
    if (notice.type === 'done' || notice.type === 'failed') {
      this.isOver = true;
      this.hasMetLimit ||= stopIn(notice) !== undefined && !this.isStopSent;
    }
    this.notices.push(notice);
    this.wake?.();
  }

  onFault(error: unknown): void {
    void this.breakOff(error);
  }

  private send(request: Request): void {
    if (this.fault) throw this.fault.error;
    this.thrown = undefined;
    this.isStopSent = false;
    this.isOver = false;
    this.line.post({ type: 'request', request });
  }

  private async next(): Promise<Notice> {
    for (;;) {
      if (this.fault) throw this.fault.error;
      const notice = this.notices.shift();
      if (notice) return notice;
      await this.news();
    }
  }

  private async news(): Promise<void> {
    this.line.setAwaited(true);
    await new Promise<void>((resolve) => (this.wake = resolve));
    this.line.setAwaited(false);
  }

  /** A limit or a signal may end the request before the function returns. */
  private async answerCall(name: string, args: readonly Term[]): Promise<void> {
    let reply: Reply | undefined;
    void this.callFunction(name, args).then((given) => {
      reply = given;
      this.wake?.();
    });
    while (!reply && !this.isOver && !this.fault) await this.news();
    if (reply) this.line.post({ type: 'reply', reply });
  }

  /** A failure goes to the thread, which knows the rule at fault. */
  private async callFunction(name: string, args: readonly Term[]): Promise<Reply> {
    let values;
    try {
      values = await (this.options.functions ?? {})[name](...args);
    } catch (cause) {
      this.thrown = { cause };
      return { failure: { kind: 'script', message: `@${name} failed: ${messageOf(cause)}` } };
    }
    try {
      return { values: termsOf(`the result of @${name}`, values) };
    } catch (error) {
      return { failure: { kind: 'input', message: messageOf(error) } };
    }
  }
}

/** Passes on the answers of a request one by one. */
export async function* eachAnswer<End>(
  produce: AsyncGenerator<Produce, End, undefined>,
): AsyncGenerator<Answer, End, undefined> {
  try {
    for (;;) {
      const { done, value } = await produce.next();
      if (done) return value;
      if (typeof value !== 'string') yield* value;
    }
  } finally {
    await produce.return(undefined as End);
  }
}

/** Adds all the answers of a request to its end. */
export async function withAnswers<End>(
  produce: AsyncGenerator<Produce, End, undefined>,
): Promise<End & { answers: Answer[] }> {
  const answers: Answer[] = [];
  for (;;) {
    const { done, value } = await produce.next();
    if (done) return { ...value, answers };
    if (typeof value !== 'string') for (const answer of value) answers.push(answer);
  }
}
