import { messageOf, Stopped } from '@regatta/base';
import type { HostValue } from '../stack';

/** The results of `work`, or `nil` and a message, which is how Lua's libraries report a failure. */
export function orProblem(work: () => HostValue[]): HostValue[] {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Stopped) throw thrown;
    return [undefined, messageOf(thrown)];
  }
}
