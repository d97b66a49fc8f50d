/** What the caller's side knows of a request, from what passes on its line. */
import { resolveOptions } from '@regatta/base';
import { LIMIT_OPTIONS } from '../options/general';
import { outcomeOf } from './outcome';
import type { Integer } from './types';
import type { Message, Notice, Request } from './protocol';

/** The words of the limit or signal that has cut a request short, if this notice tells of one. */
export function stopIn(notice: Notice): string | undefined {
  if (notice.type === 'done') return notice.outcome?.stopped;
  return notice.type === 'failed' && notice.kind === 'limit' ? notice.message : undefined;
}

export class Progress {
  /** On the clock of `performance.now`, as is `deadline`. */
  readonly askedAt = performance.now();
  readonly deadline: number;
  isOver = false;
  private owedMessages = 0;
  private models = 0;
  private cost: Integer[] | undefined;

  constructor(private readonly request: Request) {
    const { timeLimit } = resolveOptions(LIMIT_OPTIONS, request.limits);
    this.deadline = timeLimit ? this.askedAt + 1000 * timeLimit : Infinity;
  }

  /** Whether the thread can do nothing until the caller speaks. */
  get isWaiting(): boolean {
    return this.isOver || this.owedMessages > 0;
  }

  noteMessage({ type }: Message): void {
    if (type === 'more' || type === 'reply') this.owedMessages--;
  }

  noteNotice(notice: Notice): void {
    if (notice.type === 'done' || notice.type === 'failed') this.isOver = true;
    if (notice.type === 'call' || (notice.type === 'answers' && this.request.isPaced)) this.owedMessages++;
    if (notice.type !== 'answers') return;
    this.models += notice.batch.answers.length;
    this.cost = notice.batch.answers.at(-1)?.cost;
  }

  /** The last notice of a request that is stopped while it has no thread. */
  ending(stopped: string): Notice {
    const { models, cost } = this;
    const { type } = this.request.command;
    if (type !== 'solve' && type !== 'search') return { type: 'failed', kind: 'limit', message: stopped };
    const outcome = outcomeOf({ status: models > 0 ? 'SATISFIABLE' : 'UNKNOWN', answers: models });
    return { type: 'done', outcome: { ...outcome, cost, stopped } };
  }
}
