/** Ends work that does not poll its limits, such as a script inside one of Lua's own functions. */
import { Script } from 'node:vm';
import { Stopped } from '@regatta/base';

const WORK = 'regatta.breakableWork';
/** Work that polls the limits has this long to stop by itself, with a better message. */
const OVERTIME_MILLISECONDS = 300;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

let callWork: Script | undefined;

export interface Breaks {
  /** On the clock of `performance.now`; may be infinite. */
  readonly deadline: number;
  readonly onSigint: boolean;
}

/** Runs `work`; a break abandons it wherever it is, with `Stopped`. */
export function runBreakable<T>(work: () => T, { deadline, onSigint }: Breaks): T {
  const left = Math.ceil(Math.max(0, deadline - performance.now())) + OVERTIME_MILLISECONDS;
  const timeout = left <= LONGEST_TIMEOUT ? left : undefined;
  if (timeout === undefined && !onSigint) return work();
  callWork ??= new Script(`globalThis[Symbol.for('${WORK}')]()`);
  Reflect.set(globalThis, Symbol.for(WORK), work);
  try {
    return callWork.runInThisContext({ breakOnSigint: onSigint, timeout, displayErrors: false }) as T;
  } catch (error) {
    const code = (error as NodeJS.ErrnoException | undefined)?.code;
    if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw new Stopped('time');
    throw code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED' ? new Stopped('interrupt') : error;
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for(WORK));
  }
}
