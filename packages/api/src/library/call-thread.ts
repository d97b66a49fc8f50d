/**
 * The thread of one library call, seen from the caller's side. A call has its thread to itself, so calls never
 * wait for each other, and ending the thread stops a call wherever it is.
 */
import { Worker } from 'node:worker_threads';
import { bundlePath, messageOf, RegattaError } from '@regatta/base';
import type { Notice, Reply, Request } from './protocol';

const SPARE_MILLISECONDS = 2000;

/** The thread of the latest call waits a moment for the next one, which saves starting and compiling again. */
let spare: { worker: Worker; timer: NodeJS.Timeout } | undefined;

function takeWorker(): Worker {
  const taken = spare;
  spare = undefined;
  clearTimeout(taken?.timer);
  // The caller's own flags, such as a loader or `--eval`, are not meant for our threads.
  return taken?.worker ?? new Worker(bundlePath('call-worker.cjs'), { execArgv: [] });
}

function offerWorker(worker: Worker): void {
  if (spare) return void worker.terminate();
  worker.unref();
  spare = { worker, timer: setTimeout(() => void takeWorker().terminate(), SPARE_MILLISECONDS).unref() };
}

/** Such a call may have left its thread in the middle of a script, or holding much memory. */
function metLimit(notice: Notice): boolean {
  return notice.type === 'done'
    ? notice.outcome?.stopped !== undefined
    : notice.type === 'failed' && notice.kind === 'limit';
}

export class CallThread {
  private readonly worker = takeWorker();
  private readonly notices: Notice[] = [];
  private wake: (() => void) | undefined;
  private interruptWait: ((error: unknown) => void) | undefined;
  private fault: { error: unknown } | undefined;
  private isOver = false;
  private isReusable = false;

  constructor(
    private readonly request: Request,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.worker.on('message', this.onNotice).on('error', this.onError);
    signal?.addEventListener('abort', this.onAbort);
    try {
      this.worker.postMessage(request);
    } catch (error) {
      this.onError(new RegattaError('input', `the problem is not plain data: ${messageOf(error)}`));
    }
  }

  /** Only while someone waits here does the thread keep the process alive. */
  async next(): Promise<Notice> {
    for (;;) {
      if (this.fault) throw this.fault.error;
      const notice = this.notices.shift();
      if (notice) return notice;
      this.worker.ref();
      await this.unlessStopped(new Promise<void>((resolve) => (this.wake = resolve)));
      this.worker.unref();
    }
  }

  /** Settles as `promise` does, or rejects as soon as the call is aborted or its thread dies. */
  private unlessStopped<T>(promise: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.interruptWait = reject;
      promise.then(resolve, reject);
      if (this.fault) reject(this.fault.error);
    });
  }

  /** Replies with `values` when they come, unless a limit ends the call first. */
  async replyWith(values: Promise<Reply>): Promise<void> {
    const ended = new Promise<undefined>((resolve) => (this.wake = () => this.isOver && resolve(undefined)));
    if (this.isOver) this.wake?.();
    this.worker.ref();
    const reply = await this.unlessStopped(Promise.race([values, ended]));
    this.worker.unref();
    if (reply) this.reply(reply);
  }

  reply(reply: Reply): void {
    this.worker.postMessage(reply);
    Atomics.add(this.request.replyBell, 0, 1);
    Atomics.notify(this.request.replyBell, 0);
  }

  async close(): Promise<void> {
    this.signal?.removeEventListener('abort', this.onAbort);
    if (this.isReusable && !this.fault) {
      offerWorker(this.worker.off('message', this.onNotice).off('error', this.onError));
    } else {
      this.worker.ref();
      await this.worker.terminate();
    }
  }

  private stop(error: unknown): void {
    this.fault ??= { error };
    this.interruptWait?.(error);
    void this.worker.terminate();
  }

  private readonly onNotice = (notice: Notice): void => {
    this.isOver = notice.type === 'done' || notice.type === 'failed';
    this.isReusable = this.isOver && !metLimit(notice);
    this.notices.push(notice);
    this.wake?.();
  };

  private readonly onAbort = (): void => this.stop(this.signal?.reason);

  private readonly onError = (error: NodeJS.ErrnoException): void => {
    const kind = error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'limit' : 'internal';
    this.stop(error instanceof RegattaError ? error : new RegattaError(kind, error.message));
  };
}
