/**
 * SIGINT and SIGTERM. Node delivers signals only through the event loop, which the search visits often, but
 * reading and grounding never do. There SIGINT breaks in through `vm`, and SIGTERM is heard by a thread of its
 * own. Short runs do not pay for that thread: until it or the first search starts, SIGTERM keeps its default.
 */
import { runBreakable, type Stage } from '@regatta/api';
import { bundlePath, Stopped } from '@regatta/base';

/** The thread costs about 60 ms of CPU time. */
const LOOKOUT_AFTER_MILLISECONDS = 1500;

export class Interrupts {
  private readonly flag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  /** When the thread for SIGTERM is due, on the clock of `performance.now`. */
  private lookoutTime = Infinity;
  private hasLookout = false;
  private isListening = false;
  private isSearching = false;

  get isInterrupted(): boolean {
    return Atomics.load(this.flag, 0) === 1;
  }

  enter(stage: Stage): void {
    this.isSearching = stage === 'solving';
    if (!this.isSearching || this.isListening) return;
    this.isListening = true;
    process.on('SIGINT', this.interrupt).on('SIGTERM', this.interrupt);
  }

  /** Call this now and then, so that the thread for SIGTERM starts when it is needed. */
  patrol(): void {
    if (this.hasLookout || performance.now() < this.lookoutTime) return;
    this.hasLookout = true;
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    // Without the thread, the run is only less prompt to stop.
    new Worker(bundlePath('sigterm-worker.cjs'), { workerData: this.flag, execArgv: [] })
      .on('error', () => {})
      .unref();
  }

  /** Runs `work`; SIGINT or a missed deadline abandons it wherever it is, with `Stopped`. */
  breakable<T>(work: () => T, deadline: number): T {
    const outerTime = this.lookoutTime;
    // A search hears signals itself, unless one piece of work, such as a script's hook, holds it up for long.
    const since = this.isSearching ? performance.now() : 0;
    this.lookoutTime = Math.min(outerTime, since + LOOKOUT_AFTER_MILLISECONDS);
    try {
      return runBreakable(work, { deadline, onSigint: true });
    } catch (error) {
      if (error instanceof Stopped && error.reason === 'interrupt') this.interrupt();
      throw error;
    } finally {
      this.lookoutTime = outerTime;
    }
  }

  private readonly interrupt = (): void => void Atomics.store(this.flag, 0, 1);
}
