/** Ends work that does not poll its limits, such as a script inside one of Lua's own functions. */
import { Script } from 'node:vm';
import { Stopped } from '@regatta/base';

const WORK = 'regatta.breakableWork';
/** Work that polls the limits has this long to stop by itself, with a better message. */
const OVERTIME_MILLISECONDS = 300;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

let callWork: Script | undefined;

/** Runs `work`, and abandons it with `Stopped` soon after `deadline`, which is on the clock of `performance.now`. */
export function runBreakable<T>(work: () => T, deadline: number): T {
  const timeout = Math.ceil(Math.max(0, deadline - performance.now())) + OVERTIME_MILLISECONDS;
  if (timeout > LONGEST_TIMEOUT) return work();
  callWork ??= new Script(`globalThis[Symbol.for('${WORK}')]()`);
  Reflect.set(globalThis, Symbol.for(WORK), work);
  try {
    return callWork.runInThisContext({ timeout, displayErrors: false }) as T;
  } catch (error) {
    const code = (error as NodeJS.ErrnoException | undefined)?.code;
    throw code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new Stopped('time') : error;
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for(WORK));
  }
}
