/**
 * SIGINT and SIGTERM. Node delivers signals only through the event loop, which the search visits often, but
 * reading and grounding never do. There SIGINT breaks in through `vm`, and SIGTERM is heard by a thread of its
 * own. Short runs do not pay for that thread: until it or the first search starts, SIGTERM keeps its default.
 */
import { Script } from 'node:vm';
import { bundlePath, Stopped } from '@regatta/base';

const WORK = 'regatta.interruptibleWork';
const SHORT_RUN_MILLISECONDS = 400;
/** Work that polls the limits has this long to stop by itself, with a better message. */
const OVERTIME_MILLISECONDS = 300;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export class Interrupts {
  private readonly flag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private isBlocked = false;
  private hasLookout = false;
  private isListening = false;
  private readonly callWork = new Script(`globalThis[Symbol.for('${WORK}')]()`);

  get isInterrupted(): boolean {
    return Atomics.load(this.flag, 0) === 1;
  }

  listen(): void {
    if (this.isListening) return;
    this.isListening = true;
    process.on('SIGINT', this.interrupt).on('SIGTERM', this.interrupt);
  }

  /** Call this now and then, so that the thread for SIGTERM starts when it is needed. */
  patrol(): void {
    if (this.hasLookout || !this.isBlocked || performance.now() < SHORT_RUN_MILLISECONDS) return;
    this.hasLookout = true;
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    // Without the thread, the run is only less prompt to stop.
    new Worker(bundlePath('sigterm-worker.cjs'), { workerData: this.flag, execArgv: [] })
      .on('error', () => {})
      .unref();
  }

  /** Runs `work`; SIGINT or a missed deadline abandons it wherever it is, with `Stopped`. */
  breakable<T>(work: () => T, deadline: number): T {
    const left = Math.ceil(Math.max(0, deadline - performance.now())) + OVERTIME_MILLISECONDS;
    const timeout = left <= LONGEST_TIMEOUT ? left : undefined;
    Reflect.set(globalThis, Symbol.for(WORK), work);
    const wasBlocked = this.isBlocked;
    this.isBlocked = true;
    try {
      return this.callWork.runInThisContext({ breakOnSigint: true, timeout, displayErrors: false }) as T;
    } catch (error) {
      const code = (error as NodeJS.ErrnoException | undefined)?.code;
      if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw new Stopped('time');
      if (code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
      this.interrupt();
      throw new Stopped('interrupt');
    } finally {
      this.isBlocked = wasBlocked;
      Reflect.deleteProperty(globalThis, Symbol.for(WORK));
    }
  }

  private readonly interrupt = (): void => void Atomics.store(this.flag, 0, 1);
}
