/**
 * Hears SIGTERM while the main thread is too busy to, and raises a shared flag. A worker has no
 * `process.on('SIGTERM')`, so this takes the handle behind that; where Node withholds it, the thread just ends.
 */
import { constants } from 'node:os';
import { workerData } from 'node:worker_threads';

/** After this long the signal is sent again, for a main thread that is stuck where it cannot see the flag. */
const GRACE_MILLISECONDS = 1000;

interface SignalHandle {
  onsignal: () => void;
  start(signal: number): void;
  close(): void;
}

const internals = process as unknown as { binding(name: 'signal_wrap'): { Signal: new () => SignalHandle } };

process.noDeprecation = true;
const handle = new (internals.binding('signal_wrap').Signal)();
handle.onsignal = () => {
  Atomics.store(workerData as Int32Array, 0, 1);
  handle.close();
  setTimeout(() => process.kill(process.pid, 'SIGTERM'), GRACE_MILLISECONDS);
};
handle.start(constants.signals.SIGTERM);
