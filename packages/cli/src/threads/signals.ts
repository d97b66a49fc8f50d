/** SIGINT and SIGTERM, as a flag that the run polls on whichever thread it is. Only the main thread hears them. */

const enum Word {
  Signal,
  /** Whether the run is in work that may never look at the flag. */
  IsBlocking,
  Count,
}

const enum Signal {
  None,
  Sent,
  Seen,
}

export class Interrupts {
  onSignal: ((signal: NodeJS.Signals) => void) | undefined;

  constructor(
    readonly words = new Int32Array(new SharedArrayBuffer(Word.Count * Int32Array.BYTES_PER_ELEMENT)),
  ) {}

  /** The main thread must go back to its event loop now and then, which is where Node delivers signals. */
  listen(): void {
    const interrupt = (signal: NodeJS.Signals) => {
      Atomics.compareExchange(this.words, Word.Signal, Signal.None, Signal.Sent);
      this.onSignal?.(signal);
    };
    process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  }

  /** Whether the run is to stop. */
  poll(): boolean {
    if (Atomics.load(this.words, Word.Signal) === Signal.None) return false;
    Atomics.store(this.words, Word.Signal, Signal.Seen);
    return true;
  }

  whileBlocking<T>(work: () => T): T {
    Atomics.add(this.words, Word.IsBlocking, 1);
    try {
      return work();
    } finally {
      Atomics.sub(this.words, Word.IsBlocking, 1);
    }
  }

  /** Whether such work has yet to notice a signal. */
  get isUnheard(): boolean {
    return (
      Atomics.load(this.words, Word.Signal) === Signal.Sent && Atomics.load(this.words, Word.IsBlocking) > 0
    );
  }
}
