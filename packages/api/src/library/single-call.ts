/** A call that begins from nothing and leaves nothing: it queues for a thread, and gives that back at its end. */
import { RegattaError, resolveOptions, Stopped } from '@regatta/base';
import { LIMIT_OPTIONS } from '../options/general';
import { Conversation, type Produce } from './conversation';
import type { Command, Setup } from './protocol';
import { IDLE_MILLISECONDS, MOST_CALLS } from './threads';
import { Turns } from './turns';
import type { Outcome, ProgramOptions } from './types';
import { outcomeOf } from './outcome';

const turns = new Turns(MOST_CALLS, IDLE_MILLISECONDS);

export async function* singleCall(
  command: Command,
  setup: Setup,
  options: ProgramOptions,
  isPaced = false,
): AsyncGenerator<Produce, Outcome, undefined> {
  // Read now: the caller may change its options while the call waits.
  const { signal, functions, onMessage } = options;
  const { timeLimit } = resolveOptions(LIMIT_OPTIONS, setup.settings);
  const calledAt = performance.now();
  signal?.throwIfAborted();
  let turn;
  try {
    turn = await turns.take(signal, timeLimit ? 1000 * timeLimit : Infinity);
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    if (command.type === 'ground') throw new RegattaError('limit', error.message);
    return { ...outcomeOf({ stop: error }), warnings: [] };
  }
  const conversation = new Conversation(
    { functions, onMessage },
    isPaced || setup.functionNames.length > 0,
    turn,
  );
  const onAbort = (): void => void conversation.breakOff(signal?.reason);
  signal?.addEventListener('abort', onAbort);
  try {
    signal?.throwIfAborted();
    const waitedMilliseconds = performance.now() - calledAt;
    const request = { command, setup, limits: setup.settings, waitedMilliseconds, isPaced };
    const { outcome = outcomeOf({}) } = yield* conversation.ask(request);
    return { ...outcome, warnings: conversation.warnings };
  } finally {
    signal?.removeEventListener('abort', onAbort);
    await conversation.close(conversation.isOver && !conversation.hasMetLimit);
  }
}
