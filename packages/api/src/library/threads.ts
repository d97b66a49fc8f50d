/** The library's threads under Node. With `worker/main.ts`, this is all that another platform must replace. */
import { availableParallelism } from 'node:os';
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import type Piscina from 'piscina';
import { bundlePath, messageOf, RegattaError } from '@regatta/base';
import type { Line, LineListener } from './protocol';
import { OWN_THREAD, Word, type Connection } from './worker/connection';

/** How many calls may work at once. A few even on a small machine, so that long ones leave room for short ones. */
export const MOST_CALLS = Math.max(4, availableParallelism());
/** So long a thread waits for another call, which saves starting and compiling again. */
export const IDLE_MILLISECONDS = 2000;

const WORKER_FILE = 'call-worker.cjs';
/** The caller's own flags, such as a loader or `--eval`, are not meant for our threads. */
const NO_FLAGS = { execArgv: [] };

/** Hands a connection to a thread, and returns how to give that back. */
type Lender = (connection: Connection, onFault: (error: unknown) => void) => Line['close'];

let openLines = 0;
let pooledLines = 0;
let pool: Promise<Piscina<Connection>> | undefined;
const spares = new Map<Worker, NodeJS.Timeout>();

async function startPool(): Promise<Piscina<Connection>> {
  const { default: Pool } = await import('piscina');
  const started = new Pool<Connection>({
    ...NO_FLAGS,
    filename: bundlePath(WORKER_FILE),
    minThreads: 0,
    maxThreads: MOST_CALLS,
    idleTimeout: IDLE_MILLISECONDS,
    recordTiming: false,
  });
  // A thread that dies also rejects its task.
  return started.on('error', () => {});
}

function lenderOf(threads: Piscina<Connection>): Lender {
  return (connection, onFault) => {
    const ending = new AbortController();
    // piscina's types for this list name a class that Node's own types lack.
    const options = { transferList: [connection.port], signal: ending.signal } as Parameters<
      typeof threads.run
    >[1];
    pooledLines++;
    const task = threads.run(connection, options).catch(onFault);
    return async (isReusable) => {
      if (!isReusable) ending.abort();
      await task;
      pooledLines--;
    };
  };
}

function takeSpare(worker: Worker): Worker {
  clearTimeout(spares.get(worker));
  spares.delete(worker);
  return worker;
}

/** Not from the pool: a call that waits for its caller would hold a place there, and keep the process alive. */
const lendOwnThread: Lender = (connection, onFault) => {
  const [spare] = spares.keys();
  const worker = spare
    ? takeSpare(spare)
    : new Worker(bundlePath(WORKER_FILE), { ...NO_FLAGS, workerData: OWN_THREAD });
  worker.on('error', onFault).unref();
  worker.postMessage(connection, [connection.port]);
  return async (isReusable) => {
    if (isReusable && spares.size < MOST_CALLS) {
      worker.off('error', onFault);
      spares.set(worker, setTimeout(() => void takeSpare(worker).terminate(), IDLE_MILLISECONDS).unref());
    } else {
      worker.ref();
      await worker.terminate();
    }
  };
};

function faultOf(error: unknown): RegattaError {
  const isOutOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
  return new RegattaError(isOutOfMemory ? 'limit' : 'internal', messageOf(error));
}

/** A caller who makes one call at a time needs no pool, and is spared the time that loading it takes. */
function isPoolDue(): boolean {
  return spares.size === 0 && (openLines > 0 || pool !== undefined);
}

/** Work that `mayWait` for its caller never gets a thread of the pool. */
export async function openLine(mayWait: boolean, listener: LineListener): Promise<Line> {
  const threads = !mayWait && isPoolDue() ? await (pool ??= startPool()) : undefined;
  // A call that has been let past the bound must not queue again in the pool.
  const lend = threads && pooledLines < MOST_CALLS ? lenderOf(threads) : lendOwnThread;
  openLines++;
  const { port1: port, port2 } = new MessageChannel();
  const words = new Int32Array(new SharedArrayBuffer(Word.Count * Int32Array.BYTES_PER_ELEMENT));
  const giveBack = lend({ port: port2 as MessagePort, words }, (error) => listener.onFault(faultOf(error)));
  port.on('message', (notice) => listener.onNotice(notice));
  return {
    post(message) {
      if (message.type === 'request' || message.type === 'stop')
        Atomics.store(words, Word.IsStopSent, Number(message.type === 'stop'));
      port.postMessage(message);
      Atomics.add(words, Word.Messages, 1);
      Atomics.notify(words, Word.Messages);
    },
    setAwaited: (isAwaited) => (isAwaited ? port.ref() : port.unref()),
    close(isReusable) {
      openLines--;
      port.close();
      return giveBack(isReusable);
    },
  };
}
