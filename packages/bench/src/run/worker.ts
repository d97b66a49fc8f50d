/**
 * Runs are measured by workers, one run at a time in each: checking a large model then delays no other
 * run's clock, and if the coordinator is killed, someone is left to end the solver.
 */
import { measure } from './measure';
import { onStopSignal } from './stop-signals';
import type { Task } from './task';

/** Answers each task that the parent process sends with its result. */
export function serveTasks(): void {
  const stop = new AbortController();
  process.on('disconnect', () => stop.abort());
  onStopSignal(() => process.connected && process.disconnect());
  process.on('message', async (task: Task) => {
    const result = await measure(task, stop.signal);
    if (process.connected) process.send?.(result, () => {});
  });
}
