/** A call that begins from nothing and leaves nothing: it queues for a thread, and gives that back at its end. */
import { Conversation, type Produce } from './conversation';
import type { Command, Setup } from './protocol';
import type { Outcome, ProgramOptions } from './types';
import { outcomeOf } from './outcome';

export async function* singleCall(
  command: Command,
  setup: Setup,
  options: ProgramOptions,
  isPaced = false,
): AsyncGenerator<Produce, Outcome, undefined> {
  // Read now: the caller may change its options while the call waits.
  const { signal, functions, onMessage } = options;
  signal?.throwIfAborted();
  const conversation = new Conversation({ functions, onMessage }, isPaced || setup.functionNames.length > 0);
  const onAbort = (): void => void conversation.breakOff(signal?.reason);
  signal?.addEventListener('abort', onAbort);
  try {
    const { outcome = outcomeOf({}) } = yield* conversation.ask({
      command,
      setup,
      limits: setup.settings,
      isPaced,
    });
    return { ...outcome, warnings: conversation.warnings };
  } finally {
    signal?.removeEventListener('abort', onAbort);
    await conversation.close(conversation.isOver && !conversation.hasMetLimit);
  }
}
