/** A public control's line to its thread. Calls take their turns on it, and one that is stopped leaves it usable. */
import { MisuseError, type Settings } from '@regatta/base';
import { Conversation, type Produce } from './conversation';
import type { ControlCommand, Setup, Yield } from './protocol';
import type { ProgramOptions } from './types';

export interface CallOptions {
  readonly limits?: Settings;
  readonly signal?: AbortSignal;
  readonly isPaced?: boolean;
}

export class ControlLine {
  private readonly conversation: Conversation;
  private queue: Promise<void> = Promise.resolve();
  private callCount = 0;
  private isSetUp = false;
  /** Why no call can be taken now. */
  private refusal: string | undefined;
  private closing: Promise<void> | undefined;

  constructor(
    private readonly setup: Setup,
    private readonly options: ProgramOptions,
  ) {
    this.conversation = new Conversation(options, true);
  }

  /** Those that have come since this was last asked. */
  takeWarnings(): string[] {
    return this.conversation.warnings.splice(0);
  }

  async *call(command: ControlCommand, options: CallOptions = {}): AsyncGenerator<Produce, Yield, undefined> {
    const refusal = this.closing ? 'the control is closed' : this.refusal;
    if (refusal) throw new MisuseError(refusal);
    // A call from an iterator's loop or from a function would wait for the very call that waits for it.
    const isExclusive =
      command.type === 'search' || (command.type === 'groundParts' && this.setup.functionNames.length > 0);
    if (isExclusive) {
      const work = command.type === 'search' ? 'searching' : 'grounding';
      this.refusal = `the control is ${work}: wait for that call to end, or leave its iterator, before the next`;
    }
    const earlier = this.queue;
    let leave = (): void => {};
    this.queue = new Promise((resolve) => (leave = resolve));
    this.callCount++;
    try {
      await earlier;
      return yield* this.perform(command, options);
    } finally {
      if (isExclusive) this.refusal = undefined;
      this.callCount--;
      leave();
    }
  }

  /** Calls that have not ended are broken off. */
  close(): Promise<void> {
    return (this.closing ??= this.end());
  }

  /** For a control that nothing refers to any more, though a call of it may be under way. */
  closeAfterCalls(): void {
    void this.queue.then(() => this.close()).catch(() => {});
  }

  private async *perform(
    command: ControlCommand,
    options: CallOptions,
  ): AsyncGenerator<Produce, Yield, undefined> {
    const { conversation, setup } = this;
    const signals = [options.signal, this.options.signal].filter((signal) => signal !== undefined);
    const throwIfAborted = (): void => signals.forEach((signal) => signal.throwIfAborted());
    const stop = (): void => conversation.stop();
    throwIfAborted();
    for (const signal of signals) signal.addEventListener('abort', stop);
    try {
      await this.setUp();
      throwIfAborted();
      const limits = { ...setup.settings, ...options.limits };
      const result = yield* conversation.ask({ command, limits, isPaced: options.isPaced });
      // Any other call that has got to its end has made its change, and must not seem to have failed.
      if (command.type === 'search') throwIfAborted();
      return result;
    } catch (error) {
      throwIfAborted();
      throw error;
    } finally {
      for (const signal of signals) signal.removeEventListener('abort', stop);
      conversation.stop();
      await conversation.drain();
    }
  }

  private async setUp(): Promise<void> {
    if (!this.isSetUp)
      await finish(this.conversation.ask({ command: { type: 'open' }, setup: this.setup, limits: {} }));
    this.isSetUp = true;
  }

  private async end(): Promise<void> {
    const { conversation } = this;
    if (this.callCount > 0) return conversation.breakOff(new MisuseError('the control was closed'));
    try {
      if (this.isSetUp && !conversation.isBroken)
        await finish(conversation.ask({ command: { type: 'close' }, limits: {} }));
    } finally {
      await conversation.close(conversation.isOver && !conversation.hasMetLimit);
    }
  }
}

/** For a request that produces nothing before its end. */
export async function finish(request: AsyncGenerator<Produce, Yield, undefined>): Promise<Yield> {
  for (;;) {
    const { done, value } = await request.next();
    if (done) return value;
  }
}
