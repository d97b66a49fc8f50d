/** The entry point of the thread that a library call runs on. It serves one call after another. */
import { parentPort } from 'node:worker_threads';
import type { Reply, Request } from '../protocol';
import { Call } from './call';

const port = parentPort;
port?.on('message', (request: Request | Reply) => {
  // A reply that came after its call had met a limit is of no use any more.
  if ('input' in request) void new Call(request, port).perform();
});
