/** The library's threads in a browser. */
import { bundlePath, MisuseError, RegattaError } from '@regatta/base';
import type { Line, LineListener, Notice } from './protocol';
import { Mailbox, type Connection } from './worker/connection';

export const MOST_CALLS = Math.max(4, globalThis.navigator?.hardwareConcurrency ?? 0);
/** Longer than under Node, since here calls come at the pace of a person's clicks. */
export const IDLE_MILLISECONDS = 30_000;
/** Without shared memory, a worker that grounds cannot hear a `stop`. After so long it is ended. */
const DEAF_MILLISECONDS = 2000;

const spares = new Map<Worker, ReturnType<typeof setTimeout>>();

function takeSpare(worker: Worker): Worker {
  clearTimeout(spares.get(worker));
  spares.delete(worker);
  return worker;
}

function giveBack(worker: Worker, isReusable: boolean): void {
  worker.onerror = null;
  if (!isReusable || spares.size >= MOST_CALLS) return worker.terminate();
  spares.set(
    worker,
    setTimeout(() => takeSpare(worker).terminate(), IDLE_MILLISECONDS),
  );
}

function faultOf({ message }: ErrorEvent): RegattaError {
  const refusal =
    "the solver's Web Worker did not start: a content security policy must allow worker-src blob:";
  return new RegattaError('internal', message || refusal);
}

/** Every line has a worker to itself, whether or not it may wait. */
export async function openLine(_mayWait: boolean, listener: LineListener): Promise<Line> {
  if (typeof Worker === 'undefined')
    throw new MisuseError('this is the build of regatta for browsers, and there are no Web Workers here');
  const [spare] = spares.keys();
  const worker = spare ? takeSpare(spare) : new Worker(bundlePath('call-worker.cjs'));
  const { port1: port, port2 } = new MessageChannel();
  const mailbox = crossOriginIsolated ? new Mailbox() : undefined;
  let isWorking = false;
  let deafness: ReturnType<typeof setTimeout> | undefined;
  const giveUp = (): void =>
    listener.onFault(
      new RegattaError('limit', 'the control was ended, as it could not be stopped while it grounded'),
    );

  worker.onerror = (event) => listener.onFault(faultOf(event));
  worker.postMessage({ port: port2, mailbox: mailbox?.memory } satisfies Connection, [port2]);
  port.onmessage = ({ data: notice }: MessageEvent<Notice>) => {
    if (notice.type === 'done' || notice.type === 'failed') {
      isWorking = false;
      clearTimeout(deafness);
    }
    listener.onNotice(notice);
  };
  return {
    post(message) {
      if (message.type === 'reply' && mailbox) return mailbox.sendReply(message.reply);
      if (message.type === 'request') mailbox?.clear();
      port.postMessage(message);
      isWorking ||= message.type === 'request';
      if (message.type !== 'stop' || !isWorking) return;
      clearTimeout(deafness);
      if (mailbox) mailbox.sendStop();
      else deafness = setTimeout(giveUp, DEAF_MILLISECONDS);
    },
    // Nothing keeps a page alive.
    setAwaited() {},
    async close(isReusable) {
      clearTimeout(deafness);
      port.close();
      giveBack(worker, isReusable);
    },
  };
}
