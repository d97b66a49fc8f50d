/** The entry point of the thread that decompresses. */
import { once } from 'node:events';
import { workerData } from 'node:worker_threads';
import { messageOf } from '@regatta/base';
import { DECOMPRESSORS, Unsupported } from './decompressors';
import { type Assignment, type Report, SENT, TAKEN } from './protocol';

/** Bounds the memory that a fast decompressor fills ahead of a slow reader. */
const MOST_UNREAD_REPORTS = 32;

const { compression, port, counters } = workerData as Assignment;

function send(report: Report): void {
  port.postMessage(report);
  const sent = Atomics.add(counters, SENT, 1) + 1;
  Atomics.notify(counters, SENT);
  Atomics.wait(counters, TAKEN, sent - MOST_UNREAD_REPORTS);
}

async function* compressedChunks(): AsyncGenerator<Buffer> {
  for (;;) {
    send({ kind: 'hungry' });
    const [bytes] = (await once(port, 'message')) as [Uint8Array];
    if (bytes.length === 0) return;
    yield Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }
}

function fail(error: unknown): void {
  const problem =
    error instanceof Unsupported
      ? `needs ${error.message}; pipe it through '${compression} -dc'`
      : `is cut off or damaged (${messageOf(error)})`;
  send({ kind: 'failure', problem: `its ${compression} data ${problem}` });
}

// The reader would wait for ever for a thread that had died in silence.
process.on('uncaughtException', fail);
DECOMPRESSORS[compression](compressedChunks(), (bytes) => send({ kind: 'data', bytes })).then(
  () => send({ kind: 'end' }),
  fail,
);
