/**
 * SIGINT and SIGTERM. Node delivers signals only through the event loop, which the search visits often, but
 * reading and grounding never do. There SIGINT breaks in through `vm`, and SIGTERM keeps its default, ending
 * the process at once, until the first search begins: before that there is no answer to lose.
 */
import { Script } from 'node:vm';
import { Stopped } from '@regatta/base';

const WORK = 'regatta.interruptibleWork';

export class Interrupts {
  isInterrupted = false;
  private isListening = false;
  private readonly callWork = new Script(`globalThis[Symbol.for('${WORK}')]()`);

  listen(): void {
    if (this.isListening) return;
    this.isListening = true;
    const interrupt = (): void => void (this.isInterrupted = true);
    process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  }

  /** Runs `work`; SIGINT abandons it wherever it is, with `Stopped`. */
  breakable<T>(work: () => T): T {
    Reflect.set(globalThis, Symbol.for(WORK), work);
    try {
      return this.callWork.runInThisContext({ breakOnSigint: true, displayErrors: false }) as T;
    } catch (error) {
      if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED')
        throw error;
      this.isInterrupted = true;
      throw new Stopped('interrupt');
    } finally {
      Reflect.deleteProperty(globalThis, Symbol.for(WORK));
    }
  }
}
