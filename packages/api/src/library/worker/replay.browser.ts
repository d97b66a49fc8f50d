/**
 * Without shared memory, a worker that grounds cannot wait for the value of a caller's function. So the request is
 * failed there, and begun again when the value has come. On one lane it does the same as before, and what it has
 * told the caller already is held back.
 */
import { resolveOptions } from '@regatta/base';
import { LIMIT_OPTIONS } from '../../options/general';
import type { Message, Notice, Reply, Request } from '../protocol';
import { serve } from './serve';

const NOT_YET: Reply = { failure: { kind: 'internal', message: 'the value has not come yet' } };
const LONGEST_TIMEOUT = 2 ** 31 - 1;

interface Attempt {
  usedReplies: number;
  notices: number;
  unanswered?: Notice;
}

export class ReplayingServer {
  private readonly server = serve({
    post: (notice) => this.pass(notice),
    receive: () => this.nextReply(),
    isStopSent: () => this.isStopSent,
  });
  private request: Request | undefined;
  private startedAt = 0;
  private deadline = Infinity;
  private isStopSent = false;
  private replies: Reply[] = [];
  private toldNotices = 0;
  private attempt: Attempt = { usedReplies: 0, notices: 0 };
  /** Set while a reply is awaited, which the time limit cuts short. */
  private alarm: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly post: (notice: Notice) => void) {}

  hear(message: Message): void {
    if (message.type === 'request') return this.begin(message.request);
    if (message.type === 'stop') this.isStopSent = true;
    if (this.alarm === undefined || message.type === 'more') return this.server(message);
    if (message.type === 'reply') this.replies.push(message.reply);
    this.tryOnce();
  }

  private begin(request: Request): void {
    const { timeLimit } = resolveOptions(LIMIT_OPTIONS, request.limits);
    this.request = request;
    this.startedAt = performance.now() - (request.waitedMilliseconds ?? 0);
    this.deadline = timeLimit ? this.startedAt + 1000 * timeLimit : Infinity;
    this.isStopSent = false;
    this.replies = [];
    this.toldNotices = 0;
    this.tryOnce();
  }

  private tryOnce(): void {
    clearTimeout(this.alarm);
    this.alarm = undefined;
    this.attempt = { usedReplies: 0, notices: 0 };
    const waitedMilliseconds = performance.now() - this.startedAt;
    if (this.request) this.server({ type: 'request', request: { ...this.request, waitedMilliseconds } });
  }

  /** Nothing if the request is to end, which it finds out by itself. */
  private nextReply(): Message | undefined {
    const { attempt } = this;
    const reply = attempt.unanswered ? NOT_YET : this.replies[attempt.usedReplies++];
    return reply && { type: 'reply', reply };
  }

  private pass(notice: Notice): void {
    const { attempt } = this;
    if (notice.type === 'call') {
      const isOver = this.isStopSent || performance.now() >= this.deadline;
      if (attempt.usedReplies === this.replies.length && !isOver) attempt.unanswered ??= notice;
    } else if (notice.type === 'done' || notice.type === 'failed') {
      this.post(attempt.unanswered ?? notice);
      const left = Math.min(this.deadline - performance.now() + 1, LONGEST_TIMEOUT);
      if (attempt.unanswered) this.alarm = setTimeout(() => this.tryOnce(), this.isStopSent ? 0 : left);
    } else if (!attempt.unanswered && ++attempt.notices > this.toldNotices) {
      this.toldNotices++;
      this.post(notice);
    } else if (notice.type === 'answers') queueMicrotask(() => this.server({ type: 'more' }));
  }
}
