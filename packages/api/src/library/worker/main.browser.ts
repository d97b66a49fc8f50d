/** The entry point of the library's Web Workers. Each serves one line after another. */
import { resolveOptions } from '@regatta/base';
import { LIMIT_OPTIONS } from '../../options/general';
import type { Message, Notice, Request } from '../protocol';
import { Mailbox, type Connection } from './connection';
import { ReplayingServer } from './replay';
import { serve } from './serve';

const NO_MEMORY_LIMIT = 'memoryLimit needs Node: a browser does not tell how much memory is in use';

function limitsMemory({ setup, limits }: Request): boolean {
  return Boolean(resolveOptions(LIMIT_OPTIONS, { ...setup?.settings, ...limits }).memoryLimit);
}

function serverWith(mailbox: Mailbox, post: (notice: Notice) => void): Pick<ReplayingServer, 'hear'> {
  const receive = (milliseconds: number): Message | undefined => {
    const reply = mailbox.awaitReply(milliseconds);
    return reply && { type: 'reply', reply };
  };
  return { hear: serve({ post, receive, isStopSent: () => mailbox.isStopSent }) };
}

onmessage = ({ data: { port, mailbox } }: MessageEvent<Connection>) => {
  const post = (notice: Notice): void => port.postMessage(notice);
  const server = mailbox ? serverWith(new Mailbox(mailbox), post) : new ReplayingServer(post);
  port.onmessage = ({ data: message }: MessageEvent<Message>) => {
    if (message.type === 'request' && limitsMemory(message.request))
      post({ type: 'failed', kind: 'option', message: NO_MEMORY_LIMIT });
    else server.hear(message);
  };
};
