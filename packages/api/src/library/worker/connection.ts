/** What `../threads.ts` gives to `main.ts` for each line. */
import type { MessagePort } from 'node:worker_threads';

/** The `workerData` of a thread that is not the pool's. */
export const OWN_THREAD = 'own thread';

/** For a thread that works, and so does not return to its event loop. */
export const enum Word {
  /** Counts what the caller has posted. */
  Messages,
  IsStopSent,
  Count,
}

export interface Connection {
  readonly port: MessagePort;
  readonly words: Int32Array;
}
