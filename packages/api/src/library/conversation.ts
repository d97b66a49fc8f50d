/** The caller's side of a call: runs the caller's functions, and passes on what the thread produces. */
import { messageOf, RegattaError } from '@regatta/base';
import { CallThread } from './call-thread';
import type { Notice, Request } from './protocol';
import type { Outcome, ProgramOptions, Term } from './types';
import { termsOf } from './values';

type Produce = Extract<Notice, { type: 'answers' | 'text' }>;

async function callFunction(
  { functions = {} }: ProgramOptions,
  name: string,
  args: readonly Term[],
): Promise<Term[]> {
  let values;
  try {
    values = await functions[name](...args);
  } catch (cause) {
    throw Object.assign(new RegattaError('script', `@${name} failed: ${messageOf(cause)}`), { cause });
  }
  return termsOf(`the result of @${name}`, values);
}

export async function* converse(
  request: Request,
  options: ProgramOptions,
): AsyncGenerator<Produce, Outcome | undefined> {
  options.signal?.throwIfAborted();
  const thread = new CallThread(request, options.signal);
  try {
    for (;;) {
      const notice = await thread.next();
      switch (notice.type) {
        case 'done':
          return notice.outcome;
        case 'failed':
          throw new RegattaError(notice.kind, notice.message, notice.location);
        case 'message':
          options.onMessage?.(notice.message);
          break;
        case 'call':
          await thread.replyWith(callFunction(options, notice.name, notice.args));
          break;
        default:
          yield notice;
          if (request.isPaced) thread.reply([]);
      }
    }
  } finally {
    await thread.close();
  }
}
