import type { Pausable } from '@regatta/base';
import type { Host } from './job';

/** Does `work` with the pauses that the host asks for. `blocking` runs each stretch between two of them. */
export async function withPauses<Result>(
  work: Pausable<Result>,
  host: Host,
  blocking: Host['blocking'] = (stretch) => host.blocking(stretch),
): Promise<Result> {
  const { pauses } = host.context;
  const stretch = () => {
    let progress = work.next();
    while (!progress.done && !pauses?.isDue()) progress = work.next();
    return progress;
  };
  for (;;) {
    const progress = blocking(stretch);
    if (progress.done) return progress.value;
    await pauses?.take();
    try {
      host.context.checkLimits();
    } catch (error) {
      // The work itself can say what was stopped.
      work.throw(error);
    }
  }
}
