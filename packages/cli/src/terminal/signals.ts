/**
 * SIGINT and SIGTERM. Node delivers signals only through the event loop, which the search visits often, but
 * reading and grounding never do. There SIGINT breaks in through `vm`, and SIGTERM is heard by a thread of its
 * own, the lookout. Short runs do not pay for that: until it or the first search starts, SIGTERM keeps its default.
 */
import { runBreakable, type Stage } from '@regatta/api';
import { bundlePath, Stopped } from '@regatta/base';

/** Work that is shorter than this gets no lookout, which costs about 60 ms of CPU time. */
const LONG_MILLISECONDS = 1500;
/** Later versions of Node keep from a thread the handle that it needs to hear signals. */
const LAST_NODE_WITH_LOOKOUT = 22;

export class Interrupts {
  private readonly flag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  /** When the event loop was left for breakable work, on the clock of `performance.now`. */
  private blockedSince: number | undefined;
  private hasLookout = false;
  private isSearching = false;

  get isInterrupted(): boolean {
    return Atomics.load(this.flag, 0) === 1;
  }

  enter(stage: Stage): void {
    // Preprocessing may be part of a search.
    if (stage !== 'preprocessing') this.isSearching = stage === 'solving';
    if (!this.isSearching) return;
    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      if (!process.listeners(signal).includes(this.interrupt)) process.on(signal, this.interrupt);
    }
  }

  /** Call this now and then, so that long work does not stay deaf to SIGTERM. */
  patrol(): void {
    if (this.hasLookout || this.blockedSince === undefined) return;
    const now = performance.now();
    const isHeldUp = now - this.blockedSince >= LONG_MILLISECONDS;
    if (parseInt(process.versions.node) <= LAST_NODE_WITH_LOOKOUT) {
      if (this.isSearching ? isHeldUp : now >= LONG_MILLISECONDS) this.startLookout();
    } else if (isHeldUp && !this.isSearching) {
      // A step that is still being ground has no answer to lose, and may never end.
      process.off('SIGTERM', this.interrupt);
    }
  }

  /** Runs `work`; SIGINT or a missed deadline abandons it wherever it is, with `Stopped`. */
  breakable<T>(work: () => T, deadline: number): T {
    const outer = this.blockedSince;
    this.blockedSince ??= performance.now();
    try {
      return runBreakable(work, { deadline, onSigint: true });
    } catch (error) {
      if (error instanceof Stopped && error.reason === 'interrupt') this.interrupt();
      throw error;
    } finally {
      this.blockedSince = outer;
    }
  }

  private startLookout(): void {
    this.hasLookout = true;
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    // Without the thread, the run is only less prompt to stop.
    new Worker(bundlePath('sigterm-worker.cjs'), { workerData: this.flag, execArgv: [] })
      .on('error', () => {})
      .unref();
  }

  private readonly interrupt = (): void => void Atomics.store(this.flag, 0, 1);
}
