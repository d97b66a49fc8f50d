/** What a synchronous reader and the thread that decompresses for it tell each other. */
import type { MessagePort } from 'node:worker_threads';

export type Compression = 'gzip' | 'xz' | 'bzip2';

export type Report =
  | { readonly kind: 'data'; readonly bytes: Uint8Array }
  /** The reader answers with more compressed bytes, or with none at their end. */
  | { readonly kind: 'hungry' }
  | { readonly kind: 'end' }
  | { readonly kind: 'failure'; readonly problem: string };

/** Places in `Assignment.counters`: how many reports were sent, and how many the reader has taken. */
export const SENT = 0;
export const TAKEN = 1;

export interface Assignment {
  readonly compression: Compression;
  readonly port: MessagePort;
  /** In shared memory, so that each side can sleep until the other moves. */
  readonly counters: Int32Array;
}
