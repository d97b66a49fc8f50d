/**
 * SIGINT and SIGTERM. Node delivers signals only through the event loop, which the search visits often, but
 * reading and grounding never do. There SIGINT breaks in through `vm`, and SIGTERM is heard by a thread of its
 * own, the lookout. Short runs do not pay for that: until it starts or a step is ground, SIGTERM keeps its default.
 */
import { runBreakable, type Stage } from '@regatta/api';
import { bundlePath, Stopped } from '@regatta/base';

/** A run that has done its reading and grounding by then gets no lookout, which costs about 60 ms of CPU time. */
const SHORT_RUN_MILLISECONDS = 400;
/** In the other stages a signal can wait for the event loop, unless that is left for so long. */
const HELD_UP_MILLISECONDS = 1500;
/** Later versions of Node keep from a thread the handle that it needs to hear signals. */
const LAST_NODE_WITH_LOOKOUT = 22;

export class Interrupts {
  private readonly flag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  /** When the event loop was left for breakable work, on the clock of `performance.now`. */
  private blockedSince: number | undefined;
  private hasLookout = false;
  private hasSearched = false;
  /** Whether the work at hand may never get to the event loop. */
  private mayNeverEnd = true;

  get isInterrupted(): boolean {
    return Atomics.load(this.flag, 0) === 1;
  }

  enter(stage: Stage): void {
    this.hasSearched ||= stage === 'solving';
    // Later preprocessing is part of a search, or of a series of steps, which may be endless.
    if (stage === 'preprocessing' && this.hasSearched) return;
    this.mayNeverEnd = stage === 'reading' || stage === 'grounding';
    if (this.mayNeverEnd) return;
    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      if (!process.listeners(signal).includes(this.interrupt)) process.on(signal, this.interrupt);
    }
  }

  /** Call this now and then, so that long work does not stay deaf to SIGTERM. */
  patrol(): void {
    if (this.hasLookout || this.blockedSince === undefined) return;
    const now = performance.now();
    const isHeldUp = now - this.blockedSince >= HELD_UP_MILLISECONDS;
    if (parseInt(process.versions.node) <= LAST_NODE_WITH_LOOKOUT) {
      if (this.mayNeverEnd ? now >= SHORT_RUN_MILLISECONDS : isHeldUp) this.startLookout();
    } else if (isHeldUp && this.mayNeverEnd) {
      // A step that is still being ground has no answer to lose.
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
