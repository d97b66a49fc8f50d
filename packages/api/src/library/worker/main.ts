/** The entry point of the library's threads under Node. Each serves one line after another. */
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { OWN_THREAD, Word, type Connection } from './connection';
import { serve } from './serve';

/** As a task of the pool, it ends when the caller closes the line. */
export default function connect({ port, words }: Connection): Promise<void> {
  const hear = serve({
    post: (notice) => port.postMessage(notice),
    receive(milliseconds) {
      const seen = Atomics.load(words, Word.Messages);
      const received = receiveMessageOnPort(port);
      if (received) return received.message;
      Atomics.wait(words, Word.Messages, seen, milliseconds);
      return receiveMessageOnPort(port)?.message;
    },
    isStopSent: () => Atomics.load(words, Word.IsStopSent) === 1,
  });
  return new Promise((resolve) => port.on('message', hear).on('close', resolve));
}

if (workerData === OWN_THREAD) parentPort?.on('message', connect);
