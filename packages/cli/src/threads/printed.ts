import type { Stream } from '../terminal/streams';

/** What a trial has let through. Plain data, so it can cross to the worker that must not print it again. */
export interface Printed {
  outputBytes: number;
  /** Whole, since a worker that is stopped early has other things to say. */
  readonly messages: Uint8Array[];
}

export function notePrinted(printed: Printed, stream: Stream, bytes: Uint8Array): void {
  if (stream === 'output') printed.outputBytes += bytes.length;
  else printed.messages.push(bytes);
}

/** What is new among the next bytes of a run that repeats the trial. Uses `printed` up. */
export function unprinted(printed: Printed, stream: Stream, bytes: Uint8Array): Uint8Array {
  if (stream === 'output') {
    const repeated = Math.min(printed.outputBytes, bytes.length);
    printed.outputBytes -= repeated;
    return bytes.subarray(repeated);
  }
  const [message] = printed.messages;
  if (!message || Buffer.compare(message, bytes) !== 0) return bytes;
  printed.messages.shift();
  return bytes.subarray(bytes.length);
}
