/** The caller's side of a call: runs the caller's functions, and passes on what the thread produces. */
import { messageOf, RegattaError } from '@regatta/base';
import { CallThread } from './call-thread';
import type { Notice, Reply, Request } from './protocol';
import type { Outcome, ProgramOptions, Term } from './types';
import { termsOf } from './values';

type Produce = Extract<Notice, { type: 'answers' | 'text' }>;

/** The caller's functions. A failure goes to the call's thread, which knows the rule at fault. */
class Functions {
  /** What a function threw. It may be anything, so it stays on this thread. */
  thrown: { cause: unknown } | undefined;

  constructor(private readonly functions: NonNullable<ProgramOptions['functions']> = {}) {}

  async call(name: string, args: readonly Term[]): Promise<Reply> {
    let values;
    try {
      values = await this.functions[name](...args);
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

export async function* converse(
  request: Request,
  options: ProgramOptions,
): AsyncGenerator<Produce, Outcome | undefined> {
  options.signal?.throwIfAborted();
  const functions = new Functions(options.functions);
  const thread = new CallThread(request, options.signal);
  try {
    for (;;) {
      const notice = await thread.next();
      switch (notice.type) {
        case 'done':
          return notice.outcome;
        case 'failed':
          throw Object.assign(
            new RegattaError(notice.kind, notice.message, notice.location),
            functions.thrown,
          );
        case 'message':
          options.onMessage?.(notice.message);
          break;
        case 'call':
          await thread.replyWith(functions.call(notice.name, notice.args));
          break;
        default:
          yield notice;
          if (request.isPaced) thread.reply({ values: [] });
      }
    }
  } finally {
    await thread.close();
  }
}
