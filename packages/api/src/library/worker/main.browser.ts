/** The entry point of the library's Web Workers. Each serves one line after another. */
import { resolveOptions } from '@regatta/base';
import { LIMIT_OPTIONS } from '../../options/general';
import type { Message, Notice, Request } from '../protocol';
import { Mailbox, type Connection } from './connection';
import { serve } from './serve';

function refusalOf({ setup, limits }: Request): string | undefined {
  if (resolveOptions(LIMIT_OPTIONS, { ...setup?.settings, ...limits }).memoryLimit)
    return 'memoryLimit needs Node: a browser does not tell how much memory is in use';
  if (setup?.functionNames.length && !crossOriginIsolated)
    return 'in a browser, functions need a cross-origin isolated page; elsewhere, pass their values as facts';
  return undefined;
}

onmessage = ({ data: { port, mailbox: memory } }: MessageEvent<Connection>) => {
  const mailbox = memory && new Mailbox(memory);
  const post = (notice: Notice): void => port.postMessage(notice);
  const hear = serve({
    post,
    receive(milliseconds) {
      const reply = mailbox?.awaitReply(milliseconds);
      return reply && { type: 'reply', reply };
    },
    isStopSent: () => mailbox?.isStopSent ?? false,
  });
  port.onmessage = ({ data: message }: MessageEvent<Message>) => {
    const refusal = message.type === 'request' && refusalOf(message.request);
    if (refusal) post({ type: 'failed', kind: 'option', message: refusal });
    else hear(message);
  };
};
